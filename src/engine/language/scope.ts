import type { Zone } from './flags';
import type { Grammar, Region } from './grammar';
import { type NamePlaces, namePlaces } from './names';

/** Regions open no deeper, so that a file of nothing but openers makes no more scopes than this. */
const DEEPEST = 30;

/** What is open at a point in a text. Equal scopes are one object, so it serves as the state between lines. */
export class Scope {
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
  private readonly children = new Map<Region, Map<string | undefined, Scope>>();

  constructor(
    readonly grammar: Grammar,
    readonly parent?: Scope,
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

  inside(region: Region, group = ''): Scope {
    const close = region.close?.includes('$1') ? region.close.replace('$1', () => group) : region.close;
    const known = this.children.get(region) ?? new Map<string | undefined, Scope>();
    let scope = known.get(close);
    if (!scope) {
      scope = new Scope(region.grammar?.() ?? this.grammar, this, region, close);
      this.children.set(region, known.set(close, scope));
    }
    return scope;
  }
}

/** Is given each stretch of a line that lies in one scope. */
export type Visit = (line: string, from: number, to: number, scope: Scope) => void;

function endsHereDocument(line: string, tag: string): boolean {
  const text = line.trimStart();
  return text.startsWith(tag) && /^\s*(?:[;,)]|$)/.test(text.slice(tag.length));
}

function opened(line: string, at: number, scope: Scope): [Region, RegExpExecArray] | undefined {
  for (const region of scope.regions) {
    if (!region.first.includes(line[at])) continue;
    region.open.lastIndex = at;
    const match = region.open.exec(line);
    if (match) return [region, match];
  }
  return undefined;
}

/** The scope after the text: at the start of the next line if it is a whole line, else at its last character. */
export function scan(line: string, start: Scope, isWholeLine: boolean, visit?: Visit): Scope {
  let scope =
    start.region?.isHereDocument && endsHereDocument(line, start.close ?? '') ? (start.parent ?? start) : start;
  let hereDocument: Scope | undefined;
  let from = 0;
  let at = 0;
  while (at < line.length) {
    scope.stops.lastIndex = at;
    if (!scope.stops.test(line)) break;
    at = scope.stops.lastIndex - 1;
    const { close, parent, region } = scope;
    if (close && parent && !region?.isHereDocument && line.startsWith(close, at)) {
      at += close.length;
      visit?.(line, from, at, scope);
      from = at;
      scope = parent;
      continue;
    }
    const found = opened(line, at, scope);
    if (!found) {
      at += line[at] === '\\' && region?.escapes ? 2 : 1;
      continue;
    }
    const inner = scope.inside(found[0], found[1][1]);
    const end = at + found[1][0].length;
    if (found[0].isHereDocument) {
      hereDocument = inner;
    } else if (inner.close !== '') {
      visit?.(line, from, at, scope);
      from = at;
      scope = inner;
    } else if (inner.zone !== 0) {
      visit?.(line, from, at, scope);
      visit?.(line, at, end, inner);
      from = end;
    }
    at = end;
  }
  visit?.(line, from, line.length, scope);
  // A backslash that ends the line carries its string over.
  if (!isWholeLine || (at > line.length && !scope.grammar.isText)) return scope;
  while (!scope.spansLines && scope.parent) scope = scope.parent;
  return hereDocument ?? scope;
}
