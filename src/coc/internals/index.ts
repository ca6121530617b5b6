// Every use of what coc does not publish is in this folder, or in autoload/coc/imagine/internals* and rpc.vim.
import { call } from '../editor';
import { COMPLETION_PARTS } from './completion';
import { DOCUMENT_PARTS } from './documents';
import type { Part } from './part';
import { SNIPPET_PARTS } from './snippet-session';

export type PartState = Pick<Part, 'name' | 'loss'> & { isPresent: boolean };

const PARTS = [...DOCUMENT_PARTS, ...COMPLETION_PARTS, ...SNIPPET_PARTS];

export async function checkInternals(): Promise<PartState[]> {
  const own = PARTS.map((part) => ({ ...part, isPresent: part.isPresent() }));
  return [...own, ...(await call<PartState[]>('internals#check'))];
}

export function describeLoss({ name, loss }: PartState): string {
  return `this coc.nvim lacks ${name}, so ${loss}`;
}
