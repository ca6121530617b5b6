import type { CustomMethod } from '../engine/matching/custom-methods';
import type { Candidate, OtherBuffer } from '../engine/ranking/query';
import type { SnippetTables } from '../engine/snippets/tables';
import type { WordIndex } from '../engine/words/word-index';
import type { Press, Reply } from './protocol';
import type { Settings } from './settings/settings';

/** What a step may ask of the world outside. */
export interface Host {
  /** The buffer's words, and the cursor's row among the index's lines. */
  buffer(): Promise<{ index: WordIndex; row: number }>;
  otherBuffers(): OtherBuffer[];
  /** The language server's names, or none if it is absent, fails or is late. */
  serverWords(typed: string): Promise<ReadonlySet<string>>;
  customMethods(): readonly CustomMethod[];
  favouredWords(): readonly string[];
  learnedWord(typed: string): string | undefined;
  snippets(filetypes: readonly string[]): SnippetTables[];
  /** Whether coc's snippet manager works in this buffer. */
  runsBodies(): boolean;
  hasCocSnippet(): Promise<boolean>;
  isSnippetLive(): Promise<boolean>;
  /** Whether one of the Vim patterns matches the text that ends at the cursor, or the text that starts there. */
  matchesAtCursor(ending: readonly string[], starting: readonly string[]): Promise<boolean>;
  /** emmet-vim's expansion, with `${cursor}` in each empty place. */
  expandWithEmmetVim(abbreviation: string, syntax: string): Promise<string>;
  tell(message: string): void;
}

/** The words that Tab cycles through. The position after the last word is the typed text. */
export interface Ring {
  typed: string;
  words: readonly string[];
  position: number;
}

/** Our last completion. */
export interface Completion {
  step: string;
  /** `Press.before` as it was typed. */
  before: string;
  ring?: Ring;
  /** The candidates behind the ring's words, from the fuzzy step. */
  candidates?: readonly Candidate[];
  /** What it put after the cursor. */
  tail: string;
  /** Whether it ran keys or another plugin, so that only Vim's undo knows what changed. */
  isOpaque: boolean;
  isTakenBack: boolean;
}

/** The question that every step is asked. */
export interface Context {
  press: Press;
  settings: Settings;
  host: Host;
  /** Set only while it is the last thing that happened. */
  last: Completion | undefined;
}

export interface Outcome {
  reply: Reply;
  /** Set by a step that completes something. */
  completion?: Pick<Completion, 'ring' | 'candidates'>;
}

export interface MenuItem {
  /** The text before the cursor that `word` replaces. */
  typed: string;
  word: string;
  /** Set where choosing the item expands it: a preview of the result. */
  expansion?: string;
  /** Whether Tab would not give it as things stand. */
  isExtra?: boolean;
}

export interface Step {
  name: string;
  /** Undefined leaves the press to the next step. */
  run(context: Context): Outcome | undefined | Promise<Outcome | undefined>;
  /** What the step adds to coc's menu. */
  preview?(context: Context): Promise<MenuItem[]>;
}
