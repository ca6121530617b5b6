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
} from '../../words/project/project-file';
import type { Vocabulary } from '../../words/vocabulary';
import { HISTORY, PATTERN_FADE } from '../lines';
import type { Interests } from './interests';
import type { ProjectQuestion, ProjectWord } from './question';

/** A word of the passage counts as near a use up to this many tokens before it. */
const PASSAGE_TOKENS = 90;

/** Scratch space: the slot of each of a file's entries. */
const entrySlots = new Uint16Array(STREAM_ENTRIES);

/** Compares each use of a candidate in a file with the cursor's place. */
export class UseReader {
  private readonly history: number[];
  private readonly previousWord: number;
  private readonly zone: number;
  private readonly lineBreak: number;
  private readonly signs: number[];
  /** Where each word of the passage last stood in the stream. */
  private readonly lastSeen: Int32Array;

  constructor(
    private readonly vocabulary: Vocabulary,
    question: ProjectQuestion,
    private readonly interests: Interests,
  ) {
    this.history = question.history.map((text) => vocabulary.find(keyOf(text)));
    this.previousWord = this.history.find((id) => id < 0 || vocabulary.masks[id] !== 0) ?? -1;
    this.zone = zoneMarks(question.zone);
    this.lineBreak = vocabulary.find(LINE_BREAK);
    this.signs = [...'.:>-('].map((sign) => vocabulary.find(sign));
    this.lastSeen = new Int32Array(interests.passage.length);
  }

  read(file: ProjectFile): void {
    const { slots, list } = this.interests;
    const { words, stream } = file;
    const entries = Math.min(words.length, STREAM_ENTRIES);
    for (let entry = 0; entry < entries; entry++) {
      const slot = slots[words[entry] >> FLAG_BITS];
      entrySlots[entry] = list[slot].candidate || list[slot].passageSlot >= 0 ? slot : 0;
    }
    this.lastSeen.fill(-PASSAGE_TOKENS - 1);
    let lineStart = 0;
    for (let at = 0; at < stream.length; at++) {
      const entry = stream[at] >> MARK_BITS;
      if (entry === Entry.lineBreak) lineStart = at;
      if (entrySlots[entry] === 0) continue;
      const { candidate, passageSlot } = list[entrySlots[entry]];
      if (candidate) {
        this.compareHistory(candidate, file, at);
        this.compareWords(candidate, at, lineStart, passageSlot);
      }
      if (passageSlot >= 0) this.lastSeen[passageSlot] = at;
    }
  }

  private compareHistory(word: ProjectWord, { words, stream }: ProjectFile, position: number): void {
    const { history } = this;
    const { masks } = this.vocabulary;
    let [same, pattern, weight, first, second, previousWord] = [0, 0, 1, -1, -1, -1];
    for (let at = position - 1, back = 0; at >= 0 && back < HISTORY; at--) {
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
    if (same > word.longestHistory) word.longestHistory = same;
    if (pattern > word.pattern) word.pattern = pattern;
    if (previousWord >= 0 && previousWord === this.previousWord) word.followedWord++;
    if (first === dot || (first === colon && second === colon) || (first === angle && second === hyphen))
      word.asMember++;
    if (first === this.lineBreak) word.opensLine++;
    else if (first >= 0 && first === previousWord) word.afterWord++;
    if (words[stream[position + 1] >> MARK_BITS] >> FLAG_BITS === bracket) word.called++;
    if ((stream[position] & (Mark.string | Mark.comment)) === this.zone) word.inSameZone++;
  }

  private compareWords(word: ProjectWord, position: number, lineStart: number, ownSlot: number): void {
    const { lastSeen } = this;
    const { passage } = this.interests;
    let [onLine, inPassage] = [0, 0];
    for (let slot = 0; slot < passage.length; slot++) {
      if (position - lastSeen[slot] > PASSAGE_TOKENS || slot === ownSlot) continue;
      inPassage += passage[slot].inPassage;
      if (lastSeen[slot] > lineStart) onLine += passage[slot].inLine;
    }
    if (onLine > word.similarLine) word.similarLine = onLine;
    if (inPassage > word.similarPassage) word.similarPassage = inPassage;
  }
}
