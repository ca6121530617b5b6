import type { ProjectIndex } from '../../words/project/project-index';
import type { Fitting } from './candidates';
import { countFile, usesIn } from './count-files';
import { Evidence, marked } from './evidence';
import { firstFilesWith, isLarge, similarFiles } from './file-ranking';
import { type Comparison, comparisonWith, type Likeness, likestOf } from './likeness';
import { type ProjectPlace, ProjectUses, ProjectWord } from './question';
import { UseReader } from './read-uses';

/** In a large project, one more file is counted for each of this many good matches that the similar files lack. */
const FAR_WORDS = 60;

/**
 * The project's evidence at one place, for as long as the index stays as it is. Each letter of a word asks about
 * mostly the same words as the one before, and only what is new is worked out.
 */
export class PlaceSearch {
  private readonly compare: Comparison;
  /** The files that count, by rank. */
  private readonly files: Likeness[];
  private readonly totalRelevance: number;
  private readonly reader: UseReader;
  private readonly ownUses: ReadonlyMap<number, number>;
  private readonly found = new Map<number, Evidence>();

  constructor(
    private readonly index: ProjectIndex,
    private readonly place: ProjectPlace,
  ) {
    this.compare = comparisonWith(index, place);
    this.files = similarFiles(index, place, this.compare);
    this.totalRelevance = this.files.reduce((sum, { relevance }) => sum + relevance, 0);
    this.reader = new UseReader(index, place);
    this.ownUses = usesIn(index, place.path);
  }

  /** A word with no evidence from other files. `id` is -1 if the project lacks it. */
  blank(text: string, id: number): ProjectWord {
    const { files, changes, fileCount } = this.index;
    const isIndexed = files.has(this.place.path);
    const word = new ProjectWord(text, fileCount - Number(isIndexed));
    const earlier = changes.get(this.place.path);
    // In a file that is new as a whole, no word is newer than another.
    if (isIndexed && earlier?.size !== 0) word.earlierUses = (earlier ? earlier.get(text) : this.ownUses.get(id)) ?? 0;
    return word;
  }

  /** The evidence for each candidate. Uses are read in the most similar files that hold any, up to so many tokens. */
  evidenceFor(candidates: readonly Fitting[], mostTokens: number): ProjectWord[] {
    const fresh: Evidence[] = [];
    const all: Evidence[] = [];
    for (const { id } of candidates) {
      let evidence = this.found.get(id);
      if (!evidence) {
        evidence = new Evidence(id, this.blank(this.index.vocabulary.texts[id], id));
        this.found.set(id, evidence);
        fresh.push(evidence);
      }
      all.push(evidence);
    }
    this.count(fresh, 0);
    if (isLarge(this.index)) this.countFar(candidates, all);
    this.read(all, this.rankAfter(all, mostTokens));
    return all.map(({ word }) => word);
  }

  private count(words: readonly Evidence[], firstRank: number): void {
    let left = words.reduce((sum, { id }) => sum + this.otherFilesWith(id), 0);
    if (left === 0) return;
    const wanted = marked(this.index.vocabulary, words);
    for (let rank = firstRank; rank < this.files.length && left > 0; rank++)
      left -= countFile(this.files[rank], rank, this.totalRelevance, wanted);
  }

  private otherFilesWith(id: number): number {
    return this.index.vocabulary.uses[id] - Number(this.ownUses.has(id));
  }

  private countFar(candidates: readonly Fitting[], all: readonly Evidence[]): void {
    const { index, place, compare, files } = this;
    const otherFiles = (id: number): number => this.otherFilesWith(id);
    const ids = candidates
      .filter(({ id }, at) => all[at].holders.length === 0 && otherFiles(id) > 0)
      .sort((a, b) => a.cost - b.cost || otherFiles(b.id) - otherFiles(a.id))
      .slice(0, FAR_WORDS)
      .map(({ id }) => id);
    const firstRank = files.length;
    files.push(...likestOf(firstFilesWith(index, place, compare, ids), place.path, compare));
    this.count(
      ids.map((id) => this.found.get(id) as Evidence),
      firstRank,
    );
    for (const { id, word } of all) if (word.files > 0) word.files = otherFiles(id);
  }

  /** The rank at which the files that hold any of the words have so many tokens. */
  private rankAfter(words: readonly Evidence[], mostTokens: number): number {
    const holdsAny = new Uint8Array(this.files.length);
    for (const { holders } of words) for (let at = 0; at < holders.length; at++) holdsAny[holders[at]] = 1;
    let rank = 0;
    for (let tokens = 0; rank < holdsAny.length && tokens <= mostTokens; rank++)
      if (holdsAny[rank]) tokens += this.files[rank].file.stream.length;
    return rank;
  }

  private read(words: readonly Evidence[], endRank: number): void {
    const isDue = new Uint8Array(endRank);
    for (const evidence of words) {
      const { holders } = evidence;
      // An answer must not depend on the questions before it, which may have read further.
      if (evidence.readBelow > endRank && holders.some((rank) => rank >= endRank && rank < evidence.readBelow)) {
        Object.assign(evidence.word, new ProjectUses());
        evidence.readBelow = 0;
      }
      for (let at = 0; at < holders.length && holders[at] < endRank; at++)
        if (holders[at] >= evidence.readBelow) isDue[holders[at]] = 1;
    }
    const wanted = marked(this.index.vocabulary, words);
    for (let rank = 0; rank < endRank; rank++) if (isDue[rank]) this.reader.read(this.files[rank].file, rank, wanted);
    for (const evidence of words) evidence.readBelow = Math.max(evidence.readBelow, endRank);
  }
}
