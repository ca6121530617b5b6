// Turns the text of a continuation into what a person would type for it.
import { fitToClosers, onlyCloses, type Pair, type Stride } from '../engine/language/closers';
import type { LexerState } from '../engine/language/lexer-state';
import { rewrite } from './edits';
import type { Edit } from './protocol';
import type { Change, Context } from './step';

const FROM_CONTROL_CHARACTER = /(?!\t)\p{Cc}.*/su;

export interface Insertion {
  /** What is typed after `head`, and moved across. */
  strides: Stride[];
  /** What is put after the cursor. */
  tail: string;
  edit: Edit;
  /** For taking it back: what changes before the cursor, and the closers in that. */
  change: Change;
  crossed: string;
}

type Typing = Pick<Insertion, 'strides' | 'tail'>;

/** What a pair plugin would have added. It knows nothing of a closer such as `"""`. */
function addedClosers(unclosed: Pair[], pairedOpeners: string): string {
  const added = unclosed.filter(
    ({ opener, closer }) => closer.length === 1 && pairedOpeners.includes(opener.slice(-1)),
  );
  return added.map(({ closer }) => closer).join('');
}

async function typingOf({ press, host }: Context, start: LexerState, head: string, text: string): Promise<Typing> {
  if (!onlyCloses(press.after)) return { strides: [{ over: '', insert: text }], tail: '' };
  const { strides, unclosed } = fitToClosers(start, head, text, press.after);
  // What follows a snippet's field is for Tab to jump across.
  const isCut = strides.length > 1 && (press.isCopiedInsert || (await host.isSnippetLive()));
  if (isCut) return { strides: strides.slice(0, 1), tail: '' };
  return { strides, tail: addedClosers(unclosed, press.pairedOpeners) };
}

/**
 * Makes `line` the text before the cursor. It starts with `head`, which is that text once Tab's word is there, and the
 * lexer reads it from `start`. In front of anything but closers, the rest is inserted as it is.
 */
export async function lineEdit(context: Context, start: LexerState, head: string, line: string): Promise<Insertion> {
  const text = line.slice(head.length).replace(FROM_CONTROL_CHARACTER, '');
  const typing = await typingOf(context, start, head, text);
  const [first, ...strides] = typing.strides;
  const { remove, insert } = rewrite(context.press.before, head + first.insert);
  return {
    ...typing,
    edit: { kind: 'edit', remove, insert, strides, insertAfter: typing.tail, wraps: true },
    change: { remove, insert: insert + strides.map((each) => each.over + each.insert).join('') },
    crossed: strides.map(({ over }) => over).join(''),
  };
}
