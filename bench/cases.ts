import { readings } from '../src/engine/matching/readings';
import type { OtherBuffer } from '../src/engine/ranking/match';
import { bufferSource } from '../src/engine/suggest/sources/buffer';
import { otherBuffersSource } from '../src/engine/suggest/sources/other-buffers';
import { type Suggestions, type SuggestOptions, suggest } from '../src/engine/suggest/suggest';
import type { Place } from '../src/engine/words/place';
import { WordIndex } from '../src/engine/words/word-index';
import { pick, type Random, STYLES, type Style, seeded } from './abbreviations';
import { type CodeBase, filesOf } from './corpus';

const METHODS = ['capital', 'dot', 'hyphen', 'underscore', 'include'];
export const OPTIONS: SuggestOptions = {
  ranking: 'context',
  chain: METHODS,
  nearChain: METHODS,
  near: [5, 0],
  customMethods: [],
};

/** How often a word of this length is abbreviated, against a longer one. */
const SHORT_WORD_SHARE: Record<number, number> = { 1: 0, 2: 0, 3: 0, 4: 0.05, 5: 0.15 };
const UNWRITTEN_LINES = 20;
/** The share of cases that edit finished code, and of those with other buffers open. */
const EDITING = 0.15;
const WITH_OTHERS = 0.15;

export interface Case {
  style: string;
  word: string;
  typed: string;
  /** Valid until the next case is drawn. */
  place: Place;
  others: OtherBuffer[];
}

export function suggestAt(
  place: Place,
  others: OtherBuffer[] = [],
  options = OPTIONS,
): Promise<Suggestions | undefined> {
  return suggest(place, [bufferSource(place.index), otherBuffersSource(others)], options);
}

function namePattern({ hyphenated }: CodeBase, { dotted }: Style): RegExp {
  const name = hyphenated ? '[A-Za-z]\\w*(?:-\\w+)*' : '[A-Za-z]\\w*';
  return new RegExp(dotted ? `(?<![\\w.-])${name}(?:\\.${name})+` : `(?<![\\w\\\\-])${name}`, 'g');
}

export function indexed(lines: readonly string[]): WordIndex {
  const index = new WordIndex(lines);
  index.indexSome(0, Infinity);
  return index;
}

function drawName(random: Random, line: string, pattern: RegExp, style: Style) {
  const match = pick(random, [...line.matchAll(pattern)]);
  if (!match || random() >= (SHORT_WORD_SHARE[match[0].length] ?? 1)) return undefined;
  const typed = style.abbreviate(match[0], random);
  if (!typed || typed === match[0] || !readings(typed).includes(typed) || /[.-]/.test(typed)) return undefined;
  return { word: match[0], typed, start: match.index };
}

/** Takes names out of real code and abbreviates them. Only a name that an open buffer still holds is drawn. */
export function* casesOf(codeBase: CodeBase, count: number, seed: number): Generator<Case> {
  const random = seeded(seed);
  const indexes = filesOf(codeBase)
    .filter((lines) => lines.length >= 100 && lines.length <= 3000)
    .map(indexed);
  const byLine = indexes.flatMap((index) => Array<WordIndex>(Math.ceil(index.lines.length / 50)).fill(index));
  const styles = STYLES.filter(({ dotted }) => !(dotted && codeBase.hyphenated));
  const byShare = styles.flatMap((style) => Array<Style>(style.share).fill(style));
  for (let drawn = 0, style = pick(random, byShare); drawn < count; ) {
    const index = pick(random, byLine);
    const row = Math.floor(random() * index.lines.length);
    const line = index.lines[row];
    const name = drawName(random, line, namePattern(codeBase, style), style);
    if (!name) continue;
    const isEditing = random() < EDITING;
    const before = line.slice(0, name.start) + name.typed;
    const after = isEditing ? line.slice(name.start + name.word.length) : '';
    const removed = index.lines.slice(row, row + 1 + (isEditing ? 0 : UNWRITTEN_LINES));
    const others = (random() < WITH_OTHERS ? [pick(random, indexes), pick(random, indexes), pick(random, indexes)] : [])
      .filter((other) => other !== index)
      .map((other, at) => ({ index: other, sameFiletype: at < 2 }));
    index.replace(row, row + removed.length, [before + after]);
    const holders = [index, ...others.filter((other) => other.sameFiletype).map((other) => other.index)];
    if (holders.some(({ vocabulary }) => vocabulary.find(name.word) >= 0)) {
      yield { ...name, style: style.name, place: { index, row, before, after }, others };
      drawn++;
      style = pick(random, byShare);
    }
    index.replace(row, row + 1, removed);
  }
}
