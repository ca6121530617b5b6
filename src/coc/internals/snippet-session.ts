// What coc's snippet manager has beyond its published types.
import { type Disposable, events, InsertTextMode, type Range, snippetManager } from 'coc.nvim';

interface LiveTransform {
  regexp?: RegExp;
  resolve(text: string): string;
  clone(): LiveTransform;
}

/** A node of the snippet's tree. A nested snippet's parent is the field that holds it. */
interface Marker {
  index?: number;
  snippet?: { id?: number; parent?: Marker };
  choice?: { options: { value: string }[] };
  transform?: LiveTransform;
}

interface Session {
  forceSynchronize?(): Promise<void>;
  current?: Marker;
  placeholder?: { marker: Marker; range: Range };
  snippet?: {
    range?: Range;
    text?: string;
    getRanges?(marker: Marker): Range[];
    tmSnippet?: { walk?(visit: (marker: Marker) => boolean): void };
  };
}

export interface SessionField {
  /** The same object for as long as the cursor stays in one field. */
  identity: unknown;
  /** Its number, and that of the snippet which it is written in. They outlast coc's copying of its tree. */
  number?: number;
  snippetId?: number;
  range: Range;
  /** Its own range is among them. */
  mirrors: Range[];
  choices: string[];
}

const PARTS: readonly [name: string, loss: string, isIn: (session: Session) => unknown][] = [
  ['SnippetSession.forceSynchronize', 'in a burst, Tab may misjudge a field', (session) => session.forceSynchronize],
  [
    'SnippetSession.placeholder',
    'text just before a field counts as typed in it',
    (session) => 'placeholder' in session,
  ],
  ['CocSnippet.range', 'Tab may jump back into a snippet that was left', (session) => session.snippet?.range],
  ['CocSnippet.getRanges', "a field's mirrors count as words", (session) => session.snippet?.getRanges],
  ['CocSnippet.tmSnippet', 'a /camelcase mirror keeps its default', (session) => session.snippet?.tmSnippet?.walk],
  [
    'TextmateSnippet.id',
    "a field's own transformation is dropped",
    ({ current }) => !current?.snippet || current.snippet.id !== undefined,
  ],
];

/** Only a running session shows what it has. */
const missing = new Set<string>();

export const SNIPPET_PARTS = PARTS.map(([name, loss]) => ({ name, loss, isPresent: () => !missing.has(name) }));

function sessionOf(bufnr: number): Session | undefined {
  const session = snippetManager.getSession(bufnr) as Session | undefined;
  for (const [name, , isIn] of PARTS) if (session && !isIn(session)) missing.add(name);
  return session;
}

export async function synchronizeSession(bufnr: number): Promise<void> {
  await sessionOf(bufnr)?.forceSynchronize?.();
}

export function sessionSnippet(bufnr: number): { range?: Range; text?: string } {
  return sessionOf(bufnr)?.snippet ?? {};
}

export function sessionField(bufnr: number): SessionField | undefined {
  const { snippet, placeholder } = sessionOf(bufnr) ?? {};
  if (!placeholder) return undefined;
  const { marker, range } = placeholder;
  const choices = marker.choice?.options.map(({ value }) => value) ?? [];
  const mirrors = snippet?.getRanges?.(marker) ?? [];
  return { identity: marker, number: marker.index, snippetId: marker.snippet?.id, range, mirrors, choices };
}

/** Makes the field around a nested snippet the current one. False if there is none. */
export function leaveNestedSnippet(bufnr: number): boolean {
  const session = sessionOf(bufnr);
  const outer = session?.current?.snippet?.parent;
  if (session && outer) session.current = outer;
  return outer !== undefined;
}

/** Has the mirrors whose transformation has this pattern follow a function instead. */
export function replaceTransform(bufnr: number, pattern: string, resolve: (text: string) => string): void {
  const transform: LiveTransform = { resolve, clone: () => transform };
  sessionOf(bufnr)?.snippet?.tmSnippet?.walk?.((marker) => {
    if (marker.transform?.regexp?.source === pattern) marker.transform = transform;
    return true;
  });
}

/** Runs an edit of the current field, through which its transformed mirrors keep their text. */
export async function withMirrorsHeld(bufnr: number, typed: string, edit: () => Promise<void>): Promise<void> {
  const { current, snippet } = sessionOf(bufnr) ?? {};
  const held = new Map<Marker, LiveTransform>();
  snippet?.tmSnippet?.walk?.((marker) => {
    const isMirror = marker.index === current?.index && marker.snippet === current?.snippet;
    if (isMirror && marker.transform) held.set(marker, marker.transform);
    return true;
  });
  for (const [marker, own] of held) marker.transform = { resolve: () => own.resolve(typed), clone: () => own };
  try {
    await edit();
    await synchronizeSession(bufnr);
  } finally {
    for (const [marker, own] of held) marker.transform = own;
  }
}

/** Inserts a snippet that is already indented. The published type has another fourth parameter than coc itself. */
export async function insertSnippetAsIs(source: string, range: Range): Promise<void> {
  await snippetManager.insertSnippet(source, true, range, InsertTextMode.asIs as never);
}

/** The event also tells of the final place, at which the session has already ended. */
export function onFieldReached(listener: (bufnr: number, range: Range) => void): Disposable {
  const handler = (bufnr: number, { range }: { range: Range }): void => listener(bufnr, range);
  return events.on('PlaceholderJump' as never, handler as never);
}
