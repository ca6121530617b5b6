// What autoload/coc/imagine/snapshot.vim sends.
import type { Press } from '../tab/protocol';
import type { Variables } from '../tab/settings/resolve';

export interface BufferSnapshot extends Pick<Press, 'filetype' | 'path' | 'cwd'> {
  bufnr: number;
  row: number;
  variables: Variables;
  /** `b:coc_disabled_sources`. coc's document knows only the value that it had when the file was opened. */
  disabledSources: string[];
}

export interface PressSnapshot extends BufferSnapshot, Press {
  hasSnippetSession: boolean;
  reindents: boolean;
  /** The id of the hint on the screen, and the number of the preview's question, if they are about this text. */
  previewed: { hint?: number; question?: number };
}

/** A press, or what coc's menu knows of one. */
export type Snapshot = BufferSnapshot & Press & Partial<PressSnapshot>;
