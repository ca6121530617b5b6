import type { SnippetTables } from '../engine/snippets/tables';
import type { Mirror } from '../engine/words/mirrors';

/** What snippets and Emmet need of the editor. */
export interface SnippetHost {
  snippets(filetypes: readonly string[]): SnippetTables[];
  /** Whether coc's snippet manager works in this buffer. */
  runsBodies(): boolean;
  hasCocSnippet(): Promise<boolean>;
  isSnippetLive(): Promise<boolean>;
  /** Those of the live snippet's current field. */
  mirrors(): Mirror[];
  /** emmet-vim's expansion, with `${cursor}` in each empty place. Null leaves it to our own Emmet. */
  expandWithEmmetVim(abbreviation: string, syntax: string): Promise<string | null>;
}
