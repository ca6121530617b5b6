import { FLAG_BITS } from '../../language/flags';
import {
  Entry,
  keyOf,
  LINE_BREAK,
  MARK_BITS,
  Mark,
  type ProjectFile,
  STREAM_ENTRIES,
  zoneMarks,
} from '../../text/project/project-file';
import type { ProjectIndex } from '../../text/project/project-index';
import type { Vocabulary } from '../../text/vocabulary';
import { HISTORY, PATTERN_FADE } from '../lines';
import type { Evidence, Marked } from './evidence';
import type { ProjectPlace, ProjectWord } from './question';
import { weighted } from './rarity';

/** A word of the passage counts as near a use up to this many tokens before it. */
const PASSAGE_TOKENS = 90;

/** `similarLeadIn` halves a word's weight at this many tokens before a use, and this many words before the cursor. */
const LEAD_IN = { tokens: 8, words: 4 };
/** `followedInSimilar` halves a file's weight at this rank. */
const SIMILAR_FILES = 8;

/** Scratch space: for each of a file's entries its slots, and 1 if it matters; and where those stand in its stream. */
const entrySlots = new Uint16Array(STREAM_ENTRIES);
const entryPassageSlots = new Int8Array(STREAM_ENTRIES);
const entryMatters = new Uint8Array(STREAM_ENTRIES);
let positions = new Int32Array(0);

/** Lists in `positions` the items of the entries that matter, and returns their number. It has no branch, for speed. */
function findPositions(stream: Uint16Array): number {
  if (positions.length <= stream.length) positions = new Int32Array(2 * stream.length + 1);
  const [found, matters, bits] = [positions, entryMatters, MARK_BITS];
  let count = 0;
  for (let at = 0, end = stream.length; at < end; at++) {
    found[count] = at;
    count = (count + matters[stream[at] >> bits]) | 0;
  }
  return count;
}

/** The position of the line break before an item, as far as it matters. */
function lineStartBefore(stream: Uint16Array, position: number): number {
  let at = position;
  while (at > 0 && at > position - PASSAGE_TOKENS && stream[at] >> MARK_BITS !== Entry.lineBreak) at--;
  return at;
}

/** Compares each use of a candidate in a file with the cursor's place. */
export class UseReader {
  private readonly history: number[];
  private readonly previousWord: number;
  private readonly next: number;
  private readonly zone: number;
  private readonly lineBreak: number;
  private readonly signs: number[];
  private readonly vocabulary: Vocabulary;
  /** The passage's words, with their shares of its rarity and of the line's. */
  private readonly passage: { inPassage: number; inLine: number }[];
  /** By id: a word's place in `passage`, plus 1. */
  private readonly passageSlots: Uint8Array;
  /** Where each word of the passage last stood in the stream. */
  private readonly lastSeen: Int32Array;

  constructor(index: ProjectIndex, place: ProjectPlace) {
    const { vocabulary } = index;
    this.vocabulary = vocabulary;
    this.history = place.history.map((text) => vocabulary.find(keyOf(text)));
    this.previousWord = this.history.find((id) => id < 0 || vocabulary.masks[id] !== 0) ?? -1;
    this.next = place.next === undefined ? -1 : vocabulary.find(keyOf(place.next));
    this.zone = zoneMarks(place.zone);
    this.lineBreak = vocabulary.find(LINE_BREAK);
    this.signs = [...'.:>-('].map((sign) => vocabulary.find(sign));
    const line = weighted(index, place.passage.slice(0, place.wordsOnLine));
    this.passageSlots = new Uint8Array(vocabulary.texts.length);
    this.passage = weighted(index, place.passage).map(({ id, weight }, at) => {
      this.passageSlots[id] = at + 1;
      return { inPassage: weight, inLine: line[at]?.weight ?? 0 };
    });
    this.lastSeen = new Int32Array(this.passage.length);
  }

  /** Reads the uses of the marked words that have not been read as far as this file, which has that rank. */
  read(file: ProjectFile, rank: number, { slots, list }: Marked): void {
    const { passageSlots } = this;
    const { words, stream } = file;
    const entries = Math.min(words.length, STREAM_ENTRIES);
    for (let entry = 0; entry < entries; entry++) {
      const id = words[entry] >> FLAG_BITS;
      const slot = slots[id] !== 0 && (list[slots[id]] as Evidence).readBelow <= rank ? slots[id] : 0;
      entrySlots[entry] = slot;
      entryPassageSlots[entry] = passageSlots[id] - 1;
      entryMatters[entry] = (slot | passageSlots[id]) === 0 ? 0 : 1;
    }
    this.lastSeen.fill(-PASSAGE_TOKENS - 1);
    for (let next = 0, count = findPositions(stream); next < count; next++) {
      const at = positions[next];
      const entry = stream[at] >> MARK_BITS;
      const evidence = list[entrySlots[entry]];
      const passageSlot = entryPassageSlots[entry];
      if (evidence) {
        this.compareHistory(evidence.word, file, rank, at);
        this.compareWords(evidence.word, at, lineStartBefore(stream, at), passageSlot);
      }
      if (passageSlot >= 0) this.lastSeen[passageSlot] = at;
    }
  }

  private compareHistory(word: ProjectWord, { words, stream }: ProjectFile, rank: number, position: number): void {
    const { history } = this;
    const { masks } = this.vocabulary;
    let same = 0;
    let pattern = 0;
    let first = -1;
    let second = -1;
    let previousWord = -1;
    for (let at = position - 1, back = 0, weight = 1; at >= 0 && back < HISTORY; at--) {
      if (stream[at] & Mark.compound) continue;
      const id = words[stream[at] >> MARK_BITS] >> FLAG_BITS;
      if (id === history[back]) {
        pattern += weight;
        if (same === back) same++;
      }
      if (back === 0) first = id;
      else if (back === 1) second = id;
      if (previousWord < 0 && masks[id] !== 0) previousWord = id;
      weight *= PATTERN_FADE;
      back++;
    }
    const [dot, colon, angle, hyphen, bracket] = this.signs;
    word.seen++;
    for (let n = 0; n < same && n < word.followed.length; n++) word.followed[n]++;
    for (let n = 0; n < same && n < word.followedInSimilar.length; n++)
      word.followedInSimilar[n] += 1 / (1 + rank / SIMILAR_FILES);
    if (same > word.longestHistory) word.longestHistory = same;
    if (pattern > word.pattern) word.pattern = pattern;
    if (previousWord >= 0 && previousWord === this.previousWord) word.followedWord++;
    if (first === dot || (first === colon && second === colon) || (first === angle && second === hyphen))
      word.asMember++;
    if (first === this.lineBreak) word.opensLine++;
    else if (first >= 0 && first === previousWord) word.afterWord++;
    const next = words[stream[position + 1] >> MARK_BITS] >> FLAG_BITS;
    if (next === bracket) word.called++;
    if (next === this.next) word.preceded++;
    if ((stream[position] & (Mark.string | Mark.comment)) === this.zone) word.inSameZone++;
  }

  private compareWords(word: ProjectWord, position: number, lineStart: number, ownSlot: number): void {
    const { lastSeen, passage } = this;
    let onLine = 0;
    let inPassage = 0;
    let leadIn = 0;
    for (let slot = 0; slot < passage.length; slot++) {
      if (position - lastSeen[slot] > PASSAGE_TOKENS || slot === ownSlot) continue;
      inPassage += passage[slot].inPassage;
      leadIn +=
        passage[slot].inPassage / ((1 + (position - lastSeen[slot]) / LEAD_IN.tokens) * (1 + slot / LEAD_IN.words));
      if (lastSeen[slot] > lineStart) onLine += passage[slot].inLine;
    }
    if (leadIn > word.similarLeadIn) word.similarLeadIn = leadIn;
    if (onLine > word.similarLine) word.similarLine = onLine;
    if (inPassage > word.similarPassage) word.similarPassage = inPassage;
  }
}
