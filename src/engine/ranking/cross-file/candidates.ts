import { isWord } from '../../language/names';
import { alignmentCost } from '../../matching/alignment';
import { include } from '../../matching/methods';
import { plausibleIds } from '../../matching/plausible';
import { slipIn } from '../../matching/slips';
import { keyOf } from '../../words/project/project-file';
import type { ProjectIndex } from '../../words/project/project-index';
import { type ProjectQuestion, ProjectWord } from './question';

/** One letter is asked about at the start of every word, and only a common name can win with it. */
const MOST_CANDIDATES = { usually: 1000, forOneLetter: 150 };

/** A word of the project that a question is about: a candidate, or a word near the cursor. */
export class Term {
  candidate: ProjectWord | undefined = undefined;
  cost = 0;
  isKnown = false;
  /** Its share of the rarity of the line's, the passage's and the buffer's words. */
  inLine = 0;
  inPassage = 0;
  inBuffer = 0;
  /** Its place among the passage's words, or -1. */
  passageSlot = -1;

  /** `id` is -1 for a word that the project lacks. */
  constructor(readonly id = -1) {}
}

/** Scratch space, by id. */
let slots = new Uint16Array(0);

/** The words that a question is about, for look-up by id in the inner loops. */
export class QueryTerms {
  /** `list[slots[id]]`. Slot 0 is for all the words that do not matter. */
  readonly slots: Uint16Array;
  readonly list = [new Term()];
  readonly passage: Term[];

  constructor(
    private readonly index: ProjectIndex,
    question: ProjectQuestion,
  ) {
    const size = index.vocabulary.texts.length;
    slots = slots.length < size ? new Uint16Array(2 * size) : slots.fill(0, 0, size);
    this.slots = slots;
    this.addCandidates(question);
    this.weigh(question.buffer, 'inBuffer');
    this.weigh(question.passage.slice(0, question.wordsOnLine), 'inLine');
    this.passage = this.weigh(question.passage, 'inPassage');
    for (const [slot, term] of this.passage.entries()) term.passageSlot = slot;
  }

  private of(id: number): Term {
    this.slots[id] ||= this.list.push(new Term(id)) - 1;
    return this.list[this.slots[id]];
  }

  private addCandidates({ typed, known, path }: ProjectQuestion): void {
    const { vocabulary } = this.index;
    const { texts, uses } = vocabulary;
    const otherFiles = this.index.fileCount - Number(this.index.files.has(path));
    // Among all of a project's words, some hold any letters in some order.
    const farthest = 8 + 1.5 * typed.length;
    const fitting: { id: number; cost: number }[] = [];
    for (const id of plausibleIds(typed, vocabulary)) {
      const word = texts[id];
      const cost =
        word !== typed && (include(typed, word) || slipIn(typed, word)) ? alignmentCost(typed, word) : Infinity;
      if (cost <= farthest) fitting.push({ id, cost });
    }
    const most = typed.length > 1 ? MOST_CANDIDATES.usually : MOST_CANDIDATES.forOneLetter;
    if (fitting.length > most) fitting.sort((a, b) => a.cost - b.cost || uses[b.id] - uses[a.id]);
    for (const { id, cost } of fitting.slice(0, most)) {
      Object.assign(this.of(id), { cost, candidate: new ProjectWord(texts[id], otherFiles) });
    }
    for (const word of known) {
      const id = vocabulary.find(word);
      const term = id < 0 ? this.list[this.list.push(new Term()) - 1] : this.of(id);
      term.candidate ??= new ProjectWord(word, otherFiles);
      term.isKnown = true;
    }
  }

  private idsOf(words: readonly string[]): number[] {
    return words.map((word) => this.index.vocabulary.find(word)).filter((id) => id >= 0);
  }

  private weigh(words: readonly string[], share: 'inLine' | 'inPassage' | 'inBuffer'): Term[] {
    const { vocabulary, fileCount } = this.index;
    const ids = this.idsOf(words.filter((word) => keyOf(word) === word && isWord(word)));
    const rarities = ids.map((id) => Math.log((fileCount + 1) / vocabulary.uses[id]));
    const total = rarities.reduce((sum, rarity) => sum + rarity, 1);
    return ids.map((id, at) => Object.assign(this.of(id), { [share]: rarities[at] / total }));
  }
}
