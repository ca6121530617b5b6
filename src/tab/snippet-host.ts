import type { LanguageOptions } from '../engine/language/options';
import type { EditorText } from '../engine/snippets/body/variables';
import type { SnippetTables } from '../engine/snippets/tables';
import type { Mirror } from '../engine/text/mirrors';

/** The current field of coc's snippet. */
export interface LiveField {
  start: { row: number; column: number };
  /** Whether nothing has been typed since the cursor got there. */
  isUntouched: boolean;
  choices: readonly string[];
  mirrors: readonly Mirror[];
}

/** What snippets and Emmet need of the editor. */
export interface SnippetHost {
  snippets(filetypes: readonly string[]): SnippetTables[];
  /** Whether coc's snippet manager works in this buffer. */
  runsBodies(): Promise<boolean>;
  hasCocSnippet(): Promise<boolean>;
  isSnippetLive(): Promise<boolean>;
  liveField(): LiveField | undefined;
  /** For a body's variables. */
  cursorRow(): number;
  workspaceFolder(): string | undefined;
  languageOptions(): Promise<LanguageOptions | undefined>;
  editorText(name: EditorText): Promise<string>;
  /** emmet-vim's expansion, with `${cursor}` in each empty place. Null leaves it to our own Emmet. */
  expandWithEmmetVim(abbreviation: string, syntax: string): Promise<string | null>;
}
