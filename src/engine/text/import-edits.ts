// Where a kept name stands, and a server's edits for its import as changes of whole lines.
import type { Position, TextEdit } from 'vscode-languageserver-protocol';
import { escapeRegExp } from '../language/characters';
import { type Language, PLAIN } from '../language/language';
import { type LexerState, scan } from '../language/lexer-state';
import { stateAfter } from '../language/tokenizer';
import { LIMITS } from '../limits';

/** The rows from `start` up to `end` become `lines`. */
export interface LineChange {
  start: number;
  end: number;
  lines: string[];
}

/** How far typing and other imports may have moved a name before its own import comes. */
const REACH = 200;

/** As in `name = 1`, `f(name=1)` and `{ name: 1 }`. A server offers imports there too, since it cannot see ahead. */
function isDefined(before: string, after: string): boolean {
  if (/^\s*=(?![=>~])/.test(after)) return !/[.:>]\s*$/.test(before);
  return /^:(?!:)/.test(after) && /(?:^|[{,(])\s*$/.test(before);
}

/** In a string or a comment, where a name needs no import. A language without a grammar has only guesses at those. */
export function isOutsideCode({ zone, grammar }: LexerState): boolean {
  return zone !== 0 && !grammar.isText;
}

/** Where each use of the word ends in the code around the row, nearest first. */
export function usesOf(word: string, lines: readonly string[], row: number, language: Language = PLAIN): Position[] {
  const whole = new RegExp(`(?<![\\p{L}\\p{N}_])${escapeRegExp(word)}(?![\\p{L}\\p{N}_])`, 'gu');
  const uses: Position[] = [];
  let state = language.start;
  for (let line = 0; line < Math.min(lines.length, row + REACH); line++) {
    const text = lines[line].slice(0, LIMITS.lineLength);
    for (const { index } of line < row - REACH ? [] : text.matchAll(whole)) {
      const [before, character] = [text.slice(0, index), index + word.length];
      if (isDefined(before, text.slice(character)) || isOutsideCode(scan(before, state, false))) continue;
      uses.push({ line, character });
    }
    state = stateAfter(text, state);
  }
  return uses.reverse().sort((a, b) => Math.abs(a.line - row) - Math.abs(b.line - row));
}

function compare(a: Position, b: Position): number {
  return a.line - b.line || a.character - b.character;
}

function isValid(edit: TextEdit | undefined, lineCount: number): boolean {
  const isInside = (position: Position | undefined): boolean =>
    !!position && position.line >= 0 && position.line <= lineCount && position.character >= 0;
  const range = edit?.range;
  return (
    typeof edit?.newText === 'string' &&
    !!range &&
    isInside(range.start) &&
    isInside(range.end) &&
    compare(range.start, range.end) <= 0
  );
}

/** The edits are in order, and each begins on the line where the one before it ends. */
function changeFor(edits: readonly TextEdit[], lines: readonly string[]): LineChange {
  const start = edits[0].range.start.line;
  const last = edits[edits.length - 1].range.end;
  let text = '';
  let from = 0;
  for (const { range, newText } of edits) {
    text += (lines[range.start.line] ?? '').slice(from, range.start.character) + newText;
    from = range.end.character;
  }
  const changed = (text + (lines[last.line] ?? '').slice(from)).split(/\r\n|\n|\r/);
  const change = { start, end: last.line + 1, lines: changed };
  // Lines that stay are left alone, and so are the marks and the cursor in them.
  while (change.end > change.start && changed.at(-1) === (lines[change.end - 1] ?? '')) {
    change.end--;
    changed.pop();
  }
  while (change.end > change.start && changed[0] === lines[change.start]) {
    change.start++;
    changed.shift();
  }
  return { ...change, end: Math.min(change.end, lines.length) };
}

/** The changes, last first. None if the edits are faulty, or would rewrite the row of the name itself. */
export function importChanges(edits: readonly TextEdit[], lines: readonly string[], row: number): LineChange[] {
  if (!Array.isArray(edits) || !edits.every((edit) => isValid(edit, lines.length))) return [];
  const groups: TextEdit[][] = [];
  for (const edit of edits.toSorted((a, b) => compare(a.range.start, b.range.start))) {
    const previous = groups.at(-1)?.at(-1)?.range.end;
    if (previous && compare(previous, edit.range.start) > 0) return [];
    if (previous?.line === edit.range.start.line) groups[groups.length - 1].push(edit);
    else groups.push([edit]);
  }
  const changes = groups.map((group) => changeFor(group, lines));
  return changes.some(({ start, end }) => start <= row && row < end) ? [] : changes.reverse();
}
