// The fields that hold the cursor. coc's and Emmet's can each be inside the other.
import { type CurrentField, currentField } from '../../engine/emmet/fields';
import type { LiveField } from '../snippet-host';
import type { Context } from '../step';

/** `head` is the field's text before the cursor, or the line's if coc does not say where it starts. */
export type SnippetField = Partial<LiveField> & { head: string };

export interface FieldsAtCursor {
  snippet: SnippetField | undefined;
  emmet: CurrentField | undefined;
  /** Emmet's, unless the snippet is inside it. */
  innerEmmet: CurrentField | undefined;
}

async function snippetFieldAt({ press, host }: Context): Promise<SnippetField | undefined> {
  if (!(await host.isSnippetLive())) return undefined;
  const field = host.liveField();
  if (!field) return { head: press.before };
  const { index, row, before } = await host.place();
  const { start } = field;
  const isPastStart = start.row < row || (start.row === row && start.column <= before.length);
  const text = [...index.lines.slice(start.row, row), before].join('\n');
  return { ...field, head: isPastStart ? text.slice(start.column) : before };
}

export async function fieldsAt(context: Context): Promise<FieldsAtCursor> {
  const { press, host, fields } = context;
  const snippet = await snippetFieldAt(context);
  const emmet = fields?.visit === press.visit ? currentField(await host.place(), fields, press.visit) : undefined;
  const isEmmetInner = emmet && (!snippet || emmet.head.length < snippet.head.length);
  return { snippet, emmet, innerEmmet: isEmmetInner ? emmet : undefined };
}
