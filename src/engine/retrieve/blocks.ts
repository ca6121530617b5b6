import { Flag } from '../language/flags';
import type { IndexView } from '../text/index-view';
import { idOf } from '../text/vocabulary';
import { indentOf } from './lines';

const REACH = 300;
/** How far back on its line a word's enclosing bracket is looked for. */
const BRACKET_TOKENS = 60;

/** The blocks around the cursor, as indentation shows them in any language. */
export interface Blocks {
  /** The rows that open them, innermost first. */
  openers: readonly number[];
  /** The first row of the innermost block, and of the outermost that looks like a function. */
  blockStart: number;
  functionStart: number;
  /** The rows above that are in none but these blocks, so that what they declare is in scope. */
  visible: ReadonlySet<number>;
}

export function blocksAround(index: IndexView, row: number, indent: number): Blocks {
  const limit = Math.max(0, row - REACH);
  const openers: number[] = [];
  const visible = new Set<number>();
  let depth = indent;
  for (let above = row - 1; above >= limit; above--) {
    const line = index.lines[above];
    const own = indentOf(line);
    if (own > depth || own === line.length) continue;
    visible.add(above);
    // A lone bracket, the end of a long signature, a directive and a comment open nothing.
    if (own === depth || ')#'.includes(line[own])) continue;
    const tokens = index.tokensAt(above);
    if (tokens.length < 2 || tokens[0] & (Flag.comment | Flag.string)) continue;
    openers.push(above);
    depth = own;
  }
  const isFunction = (at: number): boolean =>
    index.lines[at].includes('(') && !/\b(?:class|describe)\b/.test(index.lines[at]);
  const functionStart = openers.findLast(isFunction) ?? openers.at(-1) ?? row;
  return { openers, blockStart: openers[0] ?? limit - 1, functionStart, visible };
}

/** A number for the name before the open bracket that a place on a line is in, and one for its argument there. */
export function callAt(index: IndexView, row: number, position: number): { callee: number; argument: number } {
  const { texts } = index.vocabulary;
  const tokens = index.tokensAt(row);
  let [depth, argument] = [0, 0];
  for (let at = position - 1; at > 0 && at > position - BRACKET_TOKENS; at--) {
    const text = texts[idOf(tokens[at])];
    if (text === ')') depth++;
    else if (text === ',' && depth === 0) argument++;
    else if (text === '(' && depth-- === 0) return { callee: idOf(tokens[at - 1]), argument };
  }
  return { callee: -1, argument };
}
