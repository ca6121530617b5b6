import { Flag } from '../language/flags';
import { knownPartsOf } from '../matching/known-parts';
import type { IndexView } from '../text/index-view';
import { idOf, type Use } from '../text/vocabulary';
import { TOKENS_READ } from './lines';

/** The names among a line's tokens. A hyphenated name is one name, a dotted one several. */
export function namesIn({ vocabulary: { texts, masks } }: IndexView, tokens: readonly Use[]): string[] {
  const names: string[] = [];
  for (let at = Math.max(0, tokens.length - TOKENS_READ); at < tokens.length; at++) {
    const id = idOf(tokens[at]);
    if (masks[id] === 0 || tokens[at] & Flag.hyphenPart) continue;
    if (!(tokens[at] & Flag.compound && texts[id].includes('.'))) names.push(texts[id]);
  }
  return names;
}

/** The parts of the names on some rows, each with the nearest two names that have it. */
export class NearParts {
  private readonly found = new Map<string, { name: string; distance: number; distanceOfOther: number }>();

  /** `rows` are the nearest first, and count as 1, 2, 3 lines away. */
  constructor(index: IndexView, rows: readonly number[]) {
    for (const [at, row] of rows.entries()) {
      for (const name of namesIn(index, index.tokensAt(row))) {
        for (const part of knownPartsOf(name)) {
          const entry = this.found.get(part);
          if (!entry) this.found.set(part, { name, distance: at + 1, distanceOfOther: Infinity });
          else if (entry.name !== name && entry.distanceOfOther === Infinity) entry.distanceOfOther = at + 1;
        }
      }
    }
  }

  has(part: string): boolean {
    return this.found.has(part);
  }

  /** 1 if the nearest row has the part in a name other than `except`, falling to 0. */
  nearness(part: string, except = ''): number {
    const entry = this.found.get(part);
    return entry ? 1 / (entry.name === except ? entry.distanceOfOther : entry.distance) : 0;
  }
}
