import type { SnippetTables } from '../engine/snippets/tables';

/** What snippets and Emmet need of the editor. */
export interface SnippetHost {
  snippets(filetypes: readonly string[]): SnippetTables[];
  /** Whether coc's snippet manager works in this buffer. */
  runsBodies(): boolean;
  hasCocSnippet(): Promise<boolean>;
  isSnippetLive(): Promise<boolean>;
  /** emmet-vim's expansion, with `${cursor}` in each empty place. Null leaves it to our own Emmet. */
  expandWithEmmetVim(abbreviation: string, syntax: string): Promise<string | null>;
}
