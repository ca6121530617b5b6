import type { ProjectIndex } from '../../text/project/project-index';
import type { Fitting } from './candidates';
import { countFile, usesIn } from './count-files';
import { Evidence, marked } from './evidence';
import { filesWith, isLarge, similarFiles } from './file-ranking';
import { type Comparison, comparisonWith, type Likeness, likestOf } from './likeness';
import { type ProjectPlace, ProjectUses, ProjectWord } from './question';
import { UseReader } from './read-uses';

/** In a large project, so many of the good matches that the similar files lack are looked for in others. */
const FAR_WORDS = 60;

/** The rank at which the files that hold any of the words have so many tokens. */
function rankAfter(files: readonly Likeness[], words: readonly Evidence[], mostTokens: number): number {
  const holdsAny = new Uint8Array(files.length);
  for (const { holders } of words) for (let at = 0; at < holders.length; at++) holdsAny[holders[at]] = 1;
  let rank = 0;
  for (let tokens = 0; rank < holdsAny.length && tokens <= mostTokens; rank++)
    if (holdsAny[rank]) tokens += files[rank].file.stream.length;
  return rank;
}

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
        evidence = this.blankEvidence(id);
        this.found.set(id, evidence);
        fresh.push(evidence);
      }
      all.push(evidence);
    }
    this.count(this.files, fresh, 0);
    const files = isLarge(this.index) ? this.withFarFiles(candidates, all) : this.files;
    this.read(files, all, rankAfter(files, all, mostTokens));
    return all.map(({ word }) => word);
  }

  private count(files: readonly Likeness[], words: readonly Evidence[], firstRank: number): void {
    let left = words.reduce((sum, { id }) => sum + this.otherFilesWith(id), 0);
    if (left === 0) return;
    const wanted = marked(this.index.vocabulary, words);
    for (let rank = firstRank; rank < files.length && left > 0; rank++)
      left -= countFile(files[rank], rank, this.totalRelevance, wanted);
  }

  private otherFilesWith(id: number): number {
    return this.index.vocabulary.uses[id] - Number(this.ownUses.has(id));
  }

  /** Adds files for the good matches that the similar files lack. Their evidence in `all` is for this question alone. */
  private withFarFiles(candidates: readonly Fitting[], all: Evidence[]): Likeness[] {
    const { index, place, compare } = this;
    const otherFiles = (at: number): number => this.otherFilesWith(all[at].id);
    const far = [...all.keys()]
      .filter((at) => all[at].holders.length === 0 && otherFiles(at) > 0)
      .sort((a, b) => candidates[a].cost - candidates[b].cost || otherFiles(b) - otherFiles(a))
      .slice(0, FAR_WORDS);
    for (const at of far) all[at] = this.blankEvidence(all[at].id);
    const ids = far.map((at) => all[at].id);
    const files = [...this.files, ...likestOf(filesWith(index, place, compare, ids), place.path, compare)];
    this.count(
      files,
      far.map((at) => all[at]),
      this.files.length,
    );
    for (const [at, { word }] of all.entries()) if (word.files > 0) word.files = otherFiles(at);
    return files;
  }

  private blankEvidence(id: number): Evidence {
    return new Evidence(id, this.blank(this.index.vocabulary.texts[id], id));
  }

  private read(files: readonly Likeness[], words: readonly Evidence[], endRank: number): void {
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
    for (let rank = 0; rank < endRank; rank++) if (isDue[rank]) this.reader.read(files[rank].file, rank, wanted);
    for (const evidence of words) evidence.readBelow = Math.max(evidence.readBelow, endRank);
  }
}
