import type { Zone } from './flags';
import type { Grammar, Region } from './grammar';
import { type NamePlaces, namePlaces } from './names';

/** Regions open no deeper, so that a file of nothing but openers makes no more states than this. */
const DEEPEST = 30;

/** What is open at a point in a text. Equal states are one object, so it serves as the state between lines. */
export class LexerState {
  readonly zone: Zone;
  /** Set in code where names hold punctuation. */
  readonly names: NamePlaces | undefined;
  readonly hyphens: Grammar['hyphens'];
  readonly joinsDots: boolean;
  readonly hasCodes: boolean;
  readonly spansLines: boolean;
  /** Finds the next character at which something may open or close. */
  readonly stops: RegExp;
  readonly regions: readonly Region[];
  private readonly depth: number;
  private readonly children = new Map<Region, Map<string | undefined, LexerState>>();

  constructor(
    readonly grammar: Grammar,
    readonly parent?: LexerState,
    readonly region?: Region,
    readonly close?: string,
  ) {
    this.zone = region?.zone ?? 0;
    const isCode = this.zone === 0;
    this.names = isCode ? namePlaces(grammar.names) : undefined;
    this.hyphens = isCode ? grammar.hyphens : 'join';
    this.joinsDots = !isCode || !grammar.concatenatesWithDot;
    this.hasCodes = region?.hasCodes ?? false;
    this.spansLines = region?.spansLines ?? (isCode && (parent?.spansLines ?? true));
    this.depth = parent ? parent.depth + 1 : 0;
    const inner = [...(region?.nests ? [region] : []), ...(region?.inner ?? []), ...(isCode ? grammar.regions : [])];
    this.regions = this.depth < DEEPEST ? inner : [];
    const closer = region?.isHereDocument ? '' : (close?.[0] ?? '');
    const stops = this.regions.map(({ first }) => first).join('') + closer + (region?.escapes ? '\\' : '');
    this.stops = new RegExp(`[${stops.replace(/\W/g, '\\$&')}]`, 'g');
  }

  get isProse(): boolean {
    return this.zone !== 0 || this.grammar.isText === true;
  }

  inside(region: Region, group = ''): LexerState {
    const close = region.close?.includes('$1') ? region.close.replace('$1', () => group) : region.close;
    const known = this.children.get(region) ?? new Map<string | undefined, LexerState>();
    let state = known.get(close);
    if (!state) {
      state = new LexerState(region.grammar?.() ?? this.grammar, this, region, close);
      this.children.set(region, known.set(close, state));
    }
    return state;
  }
}

/** Is given each stretch of a line that lies in one state. */
export type Visit = (line: string, from: number, to: number, state: LexerState) => void;

/** A region's delimiter, or with `inert` a stretch in which nothing opens or closes: an escape or a whole literal. */
export interface Mark {
  kind: 'open' | 'close' | 'inert';
  from: number;
  to: number;
  /** The state inside the region. */
  state: LexerState;
}

function endsHereDocument(line: string, tag: string): boolean {
  const text = line.trimStart();
  return text.startsWith(tag) && /^\s*(?:[;,)]|$)/.test(text.slice(tag.length));
}

function opened(line: string, at: number, state: LexerState): [Region, RegExpExecArray] | undefined {
  for (const region of state.regions) {
    if (!region.first.includes(line[at])) continue;
    region.open.lastIndex = at;
    const match = region.open.exec(line);
    if (match) return [region, match];
  }
  return undefined;
}

/** The state after the text: at the start of the next line if it is a whole line, else at its last character. */
export function scan(
  line: string,
  start: LexerState,
  isWholeLine: boolean,
  visit?: Visit,
  mark?: (mark: Mark) => void,
): LexerState {
  let state =
    start.region?.isHereDocument && endsHereDocument(line, start.close ?? '') ? (start.parent ?? start) : start;
  let hereDocument: LexerState | undefined;
  let from = 0;
  let at = 0;
  while (at < line.length) {
    state.stops.lastIndex = at;
    if (!state.stops.test(line)) break;
    at = state.stops.lastIndex - 1;
    const { close, parent, region } = state;
    if (close && parent && !region?.isHereDocument && line.startsWith(close, at)) {
      mark?.({ kind: 'close', from: at, to: at + close.length, state });
      at += close.length;
      visit?.(line, from, at, state);
      from = at;
      state = parent;
      continue;
    }
    const found = opened(line, at, state);
    if (!found) {
      const isEscape = line[at] === '\\' && region?.escapes;
      if (isEscape) mark?.({ kind: 'inert', from: at, to: at + 2, state });
      at += isEscape ? 2 : 1;
      continue;
    }
    const inner = state.inside(found[0], found[1][1]);
    const end = at + found[1][0].length;
    mark?.({ kind: found[0].isHereDocument || inner.close === '' ? 'inert' : 'open', from: at, to: end, state: inner });
    if (found[0].isHereDocument) {
      hereDocument = inner;
    } else if (inner.close !== '') {
      visit?.(line, from, at, state);
      from = at;
      state = inner;
    } else if (inner.zone !== 0) {
      visit?.(line, from, at, state);
      visit?.(line, at, end, inner);
      from = end;
    }
    at = end;
  }
  visit?.(line, from, line.length, state);
  // A backslash that ends the line carries its string over.
  if (!isWholeLine || (at > line.length && !state.grammar.isText)) return state;
  while (!state.spansLines && state.parent) state = state.parent;
  return hereDocument ?? state;
}
