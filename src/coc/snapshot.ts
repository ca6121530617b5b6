// What autoload/coc/imagine/snapshot.vim sends.
import type { LanguageOptions } from '../engine/language/options';
import type { NearLines } from '../engine/words/near-lines';
import type { Press } from '../tab/protocol';
import type { Variables } from '../tab/settings/resolve';

export interface BufferSnapshot extends Pick<Press, 'filetype' | 'path' | 'cwd'> {
  bufnr: number;
  row: number;
  language?: LanguageOptions;
  variables: Variables;
}

export interface PressSnapshot extends BufferSnapshot, Press {
  near: NearLines;
  /** `b:changedtick`. */
  tick: number;
  hasSnippetSession: boolean;
  /** The number of the preview that is on the screen, or 0. */
  shown?: number;
}

/** A press, or what coc's menu knows of one. */
export type Snapshot = BufferSnapshot & Press & Partial<PressSnapshot>;
