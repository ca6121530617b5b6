import { FLAG_BITS } from '../../language/flags';
import { respellingBonus } from '../../matching/resemblance';
import { lowerPartsOf } from '../../text/parts';
import { nameOf } from '../../text/project/file-name';
import type { ProjectIndex } from '../../text/project/project-index';
import { candidatesIn } from './candidates';
import { countFiles } from './count-files';
import { excerptOf } from './excerpt';
import { type Excerpt, type FileContext, type ProjectQuestion, ProjectWord } from './question';
import { countShared, mostSimilar, type SimilarFiles } from './similar-files';

const SHORTLIST = { usually: 24, forOneLetter: 10 };

/** A cheap estimate of what the project adds to a word's score. */
export function roughProjectScore(word: ProjectWord): number {
  return (
    4 +
    0.6 * Math.log(word.weightedUses + 1e-4) +
    2 * word.passageSimilarity +
    1.5 * word.lineSimilarity +
    word.lineNameSimilarity +
    (word.gained > 0 ? 2.5 : 0) +
    (word.codeUses > 0 ? 1 : 0)
  );
}

/** Tells a word's uses in a file before its latest changes, or -1 if that is not known. */
function earlierUsesIn({ files, changes, vocabulary }: ProjectIndex, path: string): (word: string) => number {
  const [file, earlier] = [files.get(path), changes.get(path)];
  // In a file that is new as a whole, no word is newer than another.
  if (!file || earlier?.size === 0) return () => -1;
  if (earlier) return (word) => earlier.get(word) ?? 0;
  const uses = new Uint8Array(vocabulary.texts.length);
  for (let entry = 0; entry < file.words.length; entry++) uses[file.words[entry] >> FLAG_BITS] = file.uses[entry];
  return (word) => uses[vocabulary.find(word)] ?? 0;
}

/** The worker's side of a session. It keeps the order of the files for one context and one revision of an index. */
export class ProjectSearch {
  private similar: { key: string; files: SimilarFiles } | undefined;

  excerpt(index: ProjectIndex, context: FileContext): Excerpt {
    return excerptOf(index, this.filesFor(index, context));
  }

  /** The evidence for the words that are known already, and for the project's own likeliest words. */
  search(index: ProjectIndex, { context, line, typed, deleted, known }: ProjectQuestion): ProjectWord[] {
    const { vocabulary } = index;
    const files = this.filesFor(index, context);
    const asked = [...new Set(known)].map((word) => new ProjectWord(word, files.order.length));
    const found = new Map(asked.map((word) => [vocabulary.find(word.word), word]));
    found.delete(-1);
    const own = candidatesIn(vocabulary, typed)
      .filter(({ id }) => !found.has(id))
      .map(({ id, cost }) => ({ id, cost, word: new ProjectWord(vocabulary.texts[id], files.order.length) }));
    for (const { id, word } of own) found.set(id, word);
    countFiles(index, files, line, found);
    const best = own
      .filter(({ word }) => word.files > 0)
      .map(({ word, cost }) => ({
        word,
        score:
          roughProjectScore(word) + respellingBonus(word.word, deleted) - 0.5 * cost - (word.word.length < 5 ? 2 : 0),
      }))
      .sort((a, b) => b.score - a.score)
      .slice(0, typed.length > 1 ? SHORTLIST.usually : SHORTLIST.forOneLetter);
    const words = [...asked, ...best.map(({ word }) => word)];
    const { subject } = nameOf(context.path);
    const earlierUsesOf = earlierUsesIn(index, context.path);
    for (const word of words) {
      const parts = lowerPartsOf(word.word);
      word.partsInFileName = countShared(parts, subject) / Math.max(1, parts.length);
      word.sigil = vocabulary.sigilOf(word.word);
      word.earlierUses = earlierUsesOf(word.word);
    }
    return words;
  }

  private filesFor(index: ProjectIndex, context: FileContext): SimilarFiles {
    const key = [index.revision, context.path, context.passage, context.buffer].join('\0');
    if (this.similar?.key !== key) this.similar = { key, files: mostSimilar(index, context) };
    return this.similar.files;
  }
}
