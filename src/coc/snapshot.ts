// What autoload/coc/imagine/snapshot.vim sends.
import type { Press } from '../tab/protocol';
import type { Variables } from '../tab/settings/resolve';

export interface BufferSnapshot extends Pick<Press, 'filetype' | 'path' | 'cwd'> {
  bufnr: number;
  row: number;
  variables: Variables;
}

/** The lines around the cursor, the first of them at row `top` of `count`. */
export interface NearLines {
  top: number;
  row: number;
  count: number;
  lines: string[];
}

export interface PressSnapshot extends BufferSnapshot, Press {
  near: NearLines;
  hasSnippetSession: boolean;
}
