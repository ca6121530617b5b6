// What passes between autoload/coc/imagine.vim and the steps: one press in, one reply out.
import type { Indentation } from '../engine/snippets/template';
import type { Settings } from './settings/settings';

export interface Press {
  filetype: string;
  /** The file's full path, or '' for a buffer with no name. */
  path: string;
  cwd: string;
  /** The ends of the line's two halves that are nearest to the cursor. */
  before: string;
  after: string;
  /** `confirm` is the choice of a snippet in coc's menu. */
  action: 'forward' | 'backward' | 'undo' | 'toggle-emmet' | 'confirm';
  indentation: Indentation;
  /**
   * Set if nothing has happened since our last reply: the text from where `before` began at the start of that
   * completion up to the cursor. It holds line breaks if 'textwidth' wrapped it.
   */
  written: string | null;
  /** The step that the editor tried for this press, and that found nothing. */
  resumeAfter: string | null;
  menu: 'none' | 'coc' | 'coc, moved in' | 'vim' | 'vim, longest';
  hasInlineSuggestion: boolean;
  isAbbreviation: boolean;
  isSelecting: boolean;
  /** Whether the key was mapped before we took it. */
  hasEarlierMapping: boolean;
  /** Whether Vim's keyword search would be slow, in a huge buffer or line, or overwrite text, in Replace mode. */
  avoidsVimSearch: boolean;
  hasEmmetVim: boolean;
}

/** A Tab with nothing else going on in the editor. */
export const PLAIN_PRESS: Omit<Press, 'filetype' | 'path' | 'cwd' | 'before' | 'after'> = {
  action: 'forward',
  indentation: { current: '', unit: '  ' },
  written: null,
  resumeAfter: null,
  menu: 'none',
  hasInlineSuggestion: false,
  isAbbreviation: false,
  isSelecting: false,
  hasEarlierMapping: false,
  avoidsVimSearch: false,
  hasEmmetVim: false,
};

export interface Edit {
  kind: 'edit';
  /** Text to delete and to type before the cursor, and the same after it. */
  remove: string;
  insert: string;
  removeAfter?: string;
  insertAfter?: string;
  /** See `Expansion.keys`. */
  keys?: string[];
  /** Whether 'textwidth' may wrap it. */
  wraps?: boolean;
}

export type Reply =
  | Edit
  /** `pass` gives the key to its earlier mapping. `revert` goes back to the state before an expansion. */
  | { kind: 'pass' | 'nothing' | 'revert' | 'accept-inline' | 'coc-snippets' }
  | { kind: 'coc-menu' | 'vim-menu' | 'jump'; forward: boolean }
  | { kind: 'body'; remove: string; body: string }
  | { kind: 'emmet-mode'; isOn: boolean }
  | { kind: 'vim-completion'; forward: boolean; options: VimCompletionOptions };

export interface VimCompletionOptions {
  /** The `supertab.` settings, without that prefix. */
  settings: Partial<Record<string, Settings[keyof Settings]>>;
  completesFiles: boolean;
  searchesKeywords: boolean;
}

/** A reply, and how the editor is to file it. */
export type Answer = Reply & {
  /** Whether a new completion starts here: `Press.written` is measured from this press. */
  starts: boolean;
  undoBreak: boolean;
  /** Whether the editor is to report it if the user keeps the result. */
  watchesChoice: boolean;
};
