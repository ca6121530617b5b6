import type { Fields } from '../engine/emmet/fields';
import type { Continuation } from '../engine/predict/line';
import type { Candidate } from '../engine/predict/names/match';
import type { Place } from '../engine/text/place';
import type { Preview } from './loop';
import type { Edit, Press, Reply, VimCompletionOptions } from './protocol';
import type { Settings } from './settings/settings';
import type { SnippetHost } from './snippet-host';
import type { WordHost } from './word-host';

/** What a step may ask of the world outside. */
export interface Host extends WordHost, SnippetHost {
  place(): Promise<Place>;
  /** Whether one of the Vim patterns matches the text that ends at the cursor, or the text that starts there. */
  matchesAtCursor(ending: readonly string[], starting: readonly string[]): Promise<boolean>;
  /** Whether one of Vim's own completions could find anything here. */
  hasVimCompletion?(options: VimCompletionOptions): Promise<boolean>;
  /** Whether another buffer is excluded, or a file of secrets. */
  hasPrivateBuffer?(): Promise<boolean>;
}

/** The words that Tab cycles through. The position after the last word is the typed text. */
export interface Ring {
  typed: string;
  words: readonly string[];
  position: number;
  /** Whether it started at the typed text, since no word was sure. */
  isHeldBack?: boolean;
}

/** Text before the cursor, and what took its place. */
export type Change = Pick<Edit, 'remove' | 'insert'>;

/** A fuzzy word that the user accepted, by typing on or leaving Insert mode. */
export interface Kept {
  typed: string;
  /** As it was inserted. */
  word: string;
  candidate: Candidate;
  /** Whether the user asked for it with a second Tab, so that it says more than our own guess. */
  isChoice: boolean;
}

/** Our last completion. */
export interface Completion {
  step: string;
  /** `Press.before` as it was typed. */
  before: string;
  ring?: Ring;
  /** The candidates behind the ring's words, from the fuzzy step. */
  candidates?: readonly Candidate[];
  /** Whether the typed text is itself a word of some source. */
  isKnownWord?: boolean;
  /** Whether the first word leaves little doubt. */
  isSure?: boolean;
  /** Unknown where the editor or another plugin made it. */
  change?: Change;
  /** From the line's key: what it went on with, the closers that it moved across, and Tab's word if it began with that. */
  continuation?: Continuation;
  crossed?: string;
  firstWord?: Kept;
  /** What it put after the cursor. */
  tail: string;
  /** Whether it ran keys or another plugin, so that only Vim's undo knows what changed. */
  isOpaque: boolean;
  isTakenBack: boolean;
  hasCycled: boolean;
}

/** The question that every step is asked. */
export interface Context {
  press: Press;
  settings: Settings;
  host: Host;
  /** Set only while it is the last thing that happened. */
  last: Completion | undefined;
  /** The empty places of the last Emmet expansion that had any. */
  fields?: Fields;
  /** For the line's key: the preview, as it is on the screen or would be. */
  preview?: Preview;
  /** True once nobody wants the answer, as when the next key has come. Long work looks between its slices. */
  isAbandoned?(): boolean;
}

export interface Outcome {
  reply: Reply;
  /** Set by a step that completes something. */
  completion?: Pick<
    Completion,
    'ring' | 'candidates' | 'isKnownWord' | 'isSure' | 'change' | 'continuation' | 'crossed' | 'firstWord'
  >;
  /** Set if a preview has left out the words after the first, so that a press has to look again. */
  isPartial?: boolean;
  /** Set by a step that goes on with the last completion. */
  amends?: Partial<Completion>;
  /** Replaces `Context.fields` from the next press on. */
  fields?: Fields;
}

export interface Step {
  name: string;
  /** Undefined leaves the press to the next step. It changes nothing: the preview asks too. */
  run(context: Context): Outcome | undefined | Promise<Outcome | undefined>;
}
