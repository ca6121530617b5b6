// How the lines around the cursor use a name.
import { escapeRegExp } from '../language/characters';
import { type Place, zoneAt } from '../text/place';

const REACH = 1500;
const LINE_LENGTH = 2000;

/** Whether the pattern, whose matches all hold `name`, matches outside strings and comments. */
function occurs({ index, row }: Place, head: string, name: string, pattern: RegExp): boolean {
  for (let at = Math.max(0, row - REACH); at < Math.min(index.lines.length, row + REACH); at++) {
    const line = at === row ? head : index.lines[at].slice(0, LINE_LENGTH);
    const found = line.includes(name) ? line.search(pattern) : -1;
    if (found >= 0 && zoneAt({ index, row: at }, line.slice(0, found)) === 0) return true;
  }
  return false;
}

/** Whether the name is declared, or used as a value. `head` is the cursor's line before the typed text. */
export function isVariable(name: string, place: Place, head: string): boolean {
  const word = `(?<![\\w$.<>/"'-])${escapeRegExp(name)}`;
  const uses = [
    `\\b(?:const|let|var|function|class|import|as)\\s+${word}\\b`,
    `${word}(?:\\??\\.[A-Za-z_$]|\\[|\\(|\\s*=>)`,
    `[({[,]\\s*${word}\\s*(?:[,)}\\]:?]|=\\s)`,
    `^\\s*${word},\\s*$`,
  ];
  return occurs(place, head, name, new RegExp(uses.join('|')));
}

export function isUsedAsTag(name: string, place: Place, head: string): boolean {
  return occurs(place, head, `<${name}`, new RegExp(`<${escapeRegExp(name)}(?![\\w-])`));
}

export function startsLongerName(letter: string, place: Place, head: string): boolean {
  return occurs(place, head, letter, new RegExp(`(?<![\\w$.</-])${escapeRegExp(letter)}\\w\\w`));
}
