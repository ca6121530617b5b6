// What autoload/coc/imagine/buffers.vim sends.
import type { LanguageOptions } from '../../engine/language/options';
import type { WordIndex } from '../../engine/text/word-index';

type VimBoolean = 0 | 1;

export interface BufferFacts {
  path: string;
  language: LanguageOptions;
  /** False for help, a file tree and the like, which are followed only while a window shows them. */
  isFile: VimBoolean;
  isListed: VimBoolean;
  isVisible: VimBoolean;
  isModified: VimBoolean;
}

/** `lines` replace all but so many lines at the start and at the end. Neovim sends them as JSON. */
export interface TextEdit {
  keptAbove: number;
  keptBelow: number;
  lines: string[] | string;
}

/** A buffer's first update has both `facts` and `edit`, and later ones what has changed: one for each edit, oldest first. */
export interface BufferUpdate {
  bufnr: number;
  facts?: BufferFacts;
  /** Comes with the first facts that name a filetype. */
  syntax?: string[];
  edit?: TextEdit;
  /** A command of Normal mode starts, after the edits that were sent. */
  startsCommand?: true;
  isGone?: true;
}

function sizeOf(lines: readonly string[]): number {
  return lines.reduce((sum, line) => sum + line.length + 1, 0);
}

/** Replaces only the rows that differ. Returns how many characters the text has grown by. */
export function applyEdit(index: WordIndex, edit: TextEdit): number {
  const lines: string[] = typeof edit.lines === 'string' ? JSON.parse(edit.lines) : edit.lines;
  const old = index.lines;
  let [start, end] = [edit.keptAbove, old.length - edit.keptBelow];
  let [first, last] = [0, lines.length];
  while (start < end && first < last && old[start] === lines[first]) [start, first] = [start + 1, first + 1];
  while (start < end && first < last && old[end - 1] === lines[last - 1]) [end, last] = [end - 1, last - 1];
  const added = lines.slice(first, last);
  const growth = sizeOf(added) - sizeOf(old.slice(start, end));
  index.replace(start, end, added);
  return growth;
}
