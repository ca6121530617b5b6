// The one way to the secrets of a text, for a project's files and open buffers alike: line by line, from the top.
import { Flag } from '../language/flags';
import { type Language, languageOfFile } from '../language/language';
import type { LexerState } from '../language/lexer-state';
import type { Content } from '../language/table';
import { type Emit, stateAfter, tokenize } from '../language/tokenizer';
import { LIMITS } from '../limits';
import { looksRandom, randomRunsIn } from './random';
import { diffHeaderIn, diffTextStart, listedIn } from './secret-copies';
import { literalsBelow, literalsGivenTo } from './secret-literals';
import { type SecretName, secretNamesIn } from './secret-names';
import {
  endOf,
  type LexedLine,
  lexed,
  NO_SECRETS,
  type OpenValue,
  type Secrets,
  type Span,
  type Stretch,
} from './secret-text';
import { UNNAMED_HINT, unnamedSecretsIn } from './secret-unnamed';
import { valueBelow, valueGivenTo } from './secret-values';
import { isSecretFile } from './secrets';

/** Whether all of a file is secret, by the path that a diff or a list gives for it. */
export type IsPrivate = (path: string) => boolean;

/** All that a line takes over from those above it. */
export interface LineStart {
  readonly lexer: LexerState;
  readonly content: Content;
  readonly isPrivate: IsPrivate;
  readonly open: OpenValue | undefined;
  readonly diff: Diff | undefined;
}

/** The file that a diff's lines are from. */
interface Diff {
  start: LineStart;
  isSecret: boolean;
  /** Whether the last line named a file of secrets, as the old name of the next. */
  wasSecret: boolean;
}

interface Reading extends Secrets {
  diff?: Diff;
}

/** Each name costs a pass over the line. After this many, all the rest counts as secret. */
const MOST_NAMES = 20;
/** A name that ends its line may have its value in an entry below, as in Kubernetes, Terraform and property lists. */
const LAST_ON_LINE = /["']?(?:<\/\w+>|,| \{)?\s*$/y;
const VALUE_ENTRY = /^\s*(?:["']?(?:value|default)(?=["']?\s*[:=])|<(?:value|string)(?=>))/i;
const SETTING_NAME = /^["']?[A-Za-z_][\w.-]+["']?[=:](?!\/)/;

export function firstLineStart({ start, content }: Language, isPrivate: IsPrivate = isSecretFile): LineStart {
  return { lexer: start, content, isPrivate, open: undefined, diff: undefined };
}

/** A random value is secret from blank to blank. In code, that is within its string or its comment. */
function randomValuesIn(line: string, { lexer, content }: LineStart): Span[] {
  const runs = randomRunsIn(line);
  if (runs.length === 0) return runs;
  if (content !== 'code') {
    return runs.map(({ from, to }) => {
      const name = SETTING_NAME.exec(line.slice(from, to))?.[0] ?? '';
      return { from: looksRandom(name) ? from : from + name.length, to };
    });
  }
  return lexed(line, lexer).stretches.flatMap(({ from, to, state }) =>
    state.zone !== 0
      ? randomRunsIn(line, from, to)
      : [...line.slice(from, to).matchAll(/[\w+/-]+/g)]
          .filter(([run]) => looksRandom(run))
          .map(({ 0: run, index }) => ({ from: from + index, to: from + index + run.length })),
  );
}

/** The secrets that have no name, and so leave nothing open. */
function loneSecretsIn(line: string, start: LineStart): Span[] {
  const spans = randomValuesIn(line, start);
  return UNNAMED_HINT.test(line) ? [...spans, ...unnamedSecretsIn(line)] : spans;
}

function givenTo(line: LexedLine, name: SecretName, content: Content): Secrets[] {
  const own = line.stretches.find(({ to }) => to >= name.to) as Stretch;
  const isLast = endOf(LAST_ON_LINE, line.text, name.to) !== undefined;
  return [
    content === 'code' ? literalsGivenTo(line, name, own) : NO_SECRETS,
    content !== 'code' || own.state.isProse ? valueGivenTo(line, name, own, content) : NO_SECRETS,
    isLast ? { spans: [], open: { kind: 'beside', indent: line.indent, depth: 0, isEmpty: true } } : NO_SECRETS,
  ];
}

function givenAbove(line: LexedLine, open: OpenValue, content: Content): Secrets[] {
  if (open.kind !== 'beside') return [open.kind === 'literals' ? literalsBelow(line, open) : valueBelow(line, open)];
  const to = VALUE_ENTRY.exec(line.text)?.[0].length;
  if (to !== undefined) return givenTo(line, { from: line.text.search(/\w/), to, isAmbiguous: true }, content);
  return line.indent > open.indent ? [{ spans: [], open }] : [];
}

/** The values of secrets' names. */
function valuesIn(text: string, { lexer, content, open }: LineStart): Secrets {
  const names = secretNamesIn(text, content);
  if (!open && names.length === 0) return NO_SECRETS;
  const values: Secrets[] = [];
  const line = lexed(text, lexer);
  if (open) values.push(...givenAbove(line, open, content));
  for (const name of names.slice(0, MOST_NAMES)) values.push(...givenTo(line, name, content));
  if (names.length > MOST_NAMES) values.push({ spans: [{ from: names[MOST_NAMES].to, to: text.length }] });
  const opened = values.flatMap((value) => value.open ?? []);
  return {
    spans: values.flatMap(({ spans }) => spans),
    open: opened.find(({ kind }) => kind !== 'beside') ?? opened[0],
  };
}

function fileAt(path: string, { isPrivate }: LineStart): Diff {
  return { start: firstLineStart(languageOfFile(path)), isSecret: isPrivate(path), wasSecret: false };
}

/** Reads the line from an offset on by the rules of the file that it was copied from. */
function readCopy(line: string, from: number, file: Diff): Required<Pick<Reading, 'spans' | 'diff'>> {
  if (file.isSecret) return { spans: [{ from, to: line.length }], diff: { ...file, wasSecret: false } };
  const text = line.slice(from);
  // A hunk starts anywhere in its file.
  let { start } = file;
  while (line.startsWith('@@') && start.lexer.parent) start = { ...start, lexer: start.lexer.parent };
  const { spans, open } = valuesIn(text, start);
  return {
    spans: [...spans, ...loneSecretsIn(text, start)].map((span) => ({ from: from + span.from, to: from + span.to })),
    diff: { start: followed(start, stateAfter(text, start.lexer), { open }), isSecret: false, wasSecret: false },
  };
}

function readDiff(line: string, start: LineStart): Reading | undefined {
  const { diff } = start;
  const header = diffHeaderIn(line);
  if (!header) {
    const from = diff && diffTextStart(line);
    return diff && from !== undefined ? readCopy(line, from, diff) : undefined;
  }
  const named = fileAt(header.path, start);
  if (header.isCertain) return { spans: [], diff: { ...named, isSecret: named.isSecret || Boolean(diff?.wasSecret) } };
  const copy = diff ? readCopy(line, 1, diff) : { spans: valuesIn(line, named.start).spans, diff: named };
  return { spans: copy.spans, diff: { ...(named.isSecret ? named : copy.diff), wasSecret: named.isSecret } };
}

function read(line: string, start: LineStart): Reading {
  if (start.content !== 'text') return valuesIn(line, start);
  const listed = start.diff ? undefined : listedIn(line);
  if (listed) return { spans: readCopy(line, listed.from, fileAt(listed.path, start)).spans };
  return readDiff(line, start) ?? valuesIn(line, start);
}

function followed(start: LineStart, lexer: LexerState, { open, diff }: Omit<Reading, 'spans'>): LineStart {
  const isSame = lexer === start.lexer && open === start.open && diff === start.diff;
  return isSame ? start : { lexer, content: start.content, isPrivate: start.isPrivate, open, diff };
}

function spansOf(line: string, start: LineStart, { spans, diff }: Reading): readonly Span[] {
  const lone = diff && start.diff ? [] : loneSecretsIn(line, start);
  if (lone.length === 0 && spans.length === 0) return spans;
  const merged: Span[] = [];
  for (const { from, to } of [...spans, ...lone].sort((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else if (to > from) merged.push({ from, to });
  }
  return merged;
}

/** The parts of a line that must not leave its file, in order. For a buffer, ask `WordIndex.secretsAt`. */
export function secretsIn(text: string, start: LineStart): readonly Span[] {
  const line = text.slice(0, LIMITS.lineLength);
  return spansOf(line, start, read(line, start));
}

export function startAfter(text: string, start: LineStart): LineStart {
  const line = text.slice(0, LIMITS.lineLength);
  return followed(start, stateAfter(line, start.lexer), read(line, start));
}

/** Emits a line's tokens, with `Flag.secret` on those that are any part of a secret. Returns the next line's start. */
export function tokenizeLine(text: string, emit: Emit, start: LineStart): LineStart {
  const line = text.slice(0, LIMITS.lineLength);
  const reading = read(line, start);
  return followed(start, tokenize(line, flaggingSecrets(emit, spansOf(line, start, reading)), start.lexer), reading);
}

export function flaggingSecrets(emit: Emit, spans: readonly Span[]): Emit {
  if (spans.length === 0) return emit;
  return (text, flags, at) => {
    const isSecret = spans.some(({ from, to }) => at < to && at + text.length > from);
    emit(text, isSecret ? flags | Flag.secret : flags, at);
  };
}

/** Whether the same value or diff is open at both, whatever strings and comments are. */
export function hasSameSecrets({ open: a, diff: one }: LineStart, { open: b, diff: other }: LineStart): boolean {
  const isSameValue =
    a?.kind === b?.kind && a?.indent === b?.indent && a?.depth === b?.depth && a?.isEmpty === b?.isEmpty;
  if (!isSameValue || !one || !other) return isSameValue && one === other;
  return one.isSecret === other.isSecret && one.wasSecret === other.wasSecret && isSameStart(one.start, other.start);
}

export function isSameStart(one: LineStart | undefined, other: LineStart): boolean {
  return one === other || (one?.lexer === other.lexer && hasSameSecrets(one, other));
}
