// What passes between autoload/coc/imagine.vim and the steps: one press in, one reply out.
import type { Stride } from '../engine/language/closers';
import type { CocBody } from '../engine/snippets/body/for-coc';
import type { Indentation } from '../engine/snippets/template';
import type { Settings } from './settings/settings';

/**
 * The text of our last completion, then and now, from where `before` began when it started. It holds line breaks if
 * 'textwidth' wrapped it. src/tab/last.ts judges it.
 */
export interface Trace {
  /** Up to the cursor, when our keys had run. */
  settled: string;
  /** Up to the cursor now, or null if that is in another line. */
  written: string | null;
  after: string;
  /** Those lines now, wherever the cursor is. Only for `Answer.isWatched`. */
  lines: string;
}

export interface Press {
  filetype: string;
  /** The file's full path, or '' for a buffer with no name. */
  path: string;
  cwd: string;
  /** The line before and after the cursor, each clipped to the part nearest to it. */
  before: string;
  after: string;
  /** `confirm` is the choice of a snippet in coc's menu. */
  action: 'forward' | 'backward' | 'line' | 'line-word' | 'undo' | 'toggle-emmet' | 'confirm';
  indentation: Indentation;
  /** Null once the user has typed a character or left Insert mode. */
  trace: Trace | null;
  /** Changes whenever Insert mode starts somewhere else than where it was left. */
  visit: number;
  /** The step that the editor tried for this press, and that found nothing. */
  resumeAfter: string | null;
  menu: 'none' | 'coc' | 'coc, moved in' | 'vim' | 'vim, longest';
  /** Whether another plugin's suggestion may be showing. If none takes the key, the editor presses again without. */
  hasSuggestion: boolean;
  isAbbreviation: boolean;
  isSelecting: boolean;
  /** Whether the key was mapped before we took it. */
  hasEarlierMapping: boolean;
  /** Whether Vim's keyword search would be slow, in a huge buffer or line, or overwrite text, in Replace mode. */
  avoidsVimSearch: boolean;
  /** The options that a keyword search follows: 'ignorecase', 'smartcase' and 'complete'. */
  ignoresCase: boolean;
  smartCase: boolean;
  complete: string;
  /** Whether one of Vim's completions was started by hand in this insert, or earlier in the session. */
  retainedSince: 'insert' | 'session' | 'never';
  hasEmmetVim: boolean;
  /** The name of a key that takes the rest of the line, or ''. */
  lineKey: string;
  /** Whether that key, or the one pressed for the line, has a job of its own, as a cursor key or Enter has. */
  lineKeyHasJob: boolean;
  /** Whether the user has hidden the grey text, so that the line's key acts as if no continuation were sure. */
  isDismissed?: boolean;
  /** The brackets and quotes that a plugin closes as they are typed. */
  pairedOpeners: string;
  /** Whether what is typed will be copied to other places, as in a block insert, where a move cannot follow. */
  isCopiedInsert: boolean;
  /** Whether a key is pressed, or only the preview asks, for which a step may leave out what would not show. */
  mode: 'press' | 'preview';
}

/** A Tab with nothing else going on in the editor. */
export const PLAIN_PRESS: Omit<Press, 'filetype' | 'path' | 'cwd' | 'before' | 'after'> = {
  action: 'forward',
  indentation: { current: '', unit: '  ' },
  trace: null,
  visit: 0,
  resumeAfter: null,
  menu: 'none',
  hasSuggestion: false,
  isAbbreviation: false,
  isSelecting: false,
  hasEarlierMapping: false,
  avoidsVimSearch: false,
  ignoresCase: false,
  smartCase: false,
  complete: '.,w,b,u,t,i',
  retainedSince: 'never',
  hasEmmetVim: false,
  lineKey: '<C-l>',
  lineKeyHasJob: false,
  pairedOpeners: '',
  isCopiedInsert: false,
  mode: 'press',
};

export interface Edit {
  kind: 'edit';
  /** Text to delete and to type before the cursor, and the same after it. */
  remove: string;
  insert: string;
  removeAfter?: string;
  insertAfter?: string;
  /** After `insert`: text of the line to move across, and more to type. */
  strides?: Stride[];
  /** See `Expansion.keys`. */
  keys?: string[];
  /** Whether the editor may wrap and re-indent the line, as it does for typed text. */
  wraps?: boolean;
}

/** A snippet with fields, for coc's snippet manager to put in place of `remove`. */
export interface BodyReply {
  kind: 'body';
  remove: string;
  body: CocBody;
}

export type Reply =
  | Edit
  /** `pass` gives the key to its earlier mapping. `revert` goes back to the state before an expansion. */
  | { kind: 'pass' | 'revert' | 'suggestion' | 'coc-snippets' }
  | { kind: 'nothing'; message?: string }
  | { kind: 'coc-menu' | 'vim-menu'; forward: boolean }
  /** `over` is the text to move across. Without it, coc's snippet manager jumps. */
  | { kind: 'jump'; forward: boolean; over?: string }
  | BodyReply
  | { kind: 'emmet-mode'; isOn: boolean }
  | { kind: 'vim-completion'; forward: boolean; options: VimCompletionOptions };

export interface VimCompletionOptions {
  /** The `supertab.` settings, without that prefix. */
  settings: Partial<Record<string, Settings[keyof Settings]>>;
  completesFiles: boolean;
  searchesKeywords: boolean;
  /** The value of 'complete' for a type that a context or the user names. */
  complete: string;
  /** The same for the default type, which comes last. Empty if that is not to be tried. */
  lastComplete: string;
}

/** A reply, with what the editor is to remember about it. */
export type Answer = Reply & {
  /** What the editor is to trace from here on: a completion that starts with this press, the last one, or none. */
  traces: 'new' | 'last' | 'none';
  undoBreak: boolean;
  /** Whether something waits for the word to be kept, so that the editor is to report the trace unasked. */
  isWatched: boolean;
};
