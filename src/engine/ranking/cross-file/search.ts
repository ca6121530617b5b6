import { Recent } from '../../recent';
import { lowerPartsOf } from '../../text/parts';
import { nameOf, subjectOf } from '../../text/project/file-name';
import type { ProjectIndex } from '../../text/project/project-index';
import { candidatesIn } from './candidates';
import { PlaceSearch } from './place-search';
import type { ProjectPlace, ProjectQuestion, ProjectWord } from './question';

const SHORTLIST = { usually: 30, forOneLetter: 12 };
/** Uses are read in the most relevant files, up to this many tokens. */
const MOST_TOKENS = { usually: 300_000, forOneLetter: 80_000 };

/** A cheap estimate of what the project adds to a word's score. */
export function roughProjectScore(word: ProjectWord): number {
  return (
    0.45 * Math.log(word.weightedUses + 1e-4) +
    0.8 * Math.min(word.longestHistory, 5) +
    3 * word.similarPassage +
    1.5 * word.similarLine +
    Math.log1p(word.followedWord) / 2 +
    (word.gained > 0 ? 2.5 : 0) +
    (word.inSameZone > 0 ? 1 : 0)
  );
}

const searches = new WeakMap<ProjectIndex, Recent<PlaceSearch>>();

function searchAt(index: ProjectIndex, place: ProjectPlace): PlaceSearch {
  const recent = searches.get(index) ?? new Recent();
  searches.set(index, recent);
  return recent.get(JSON.stringify([index.revision, place]), () => new PlaceSearch(index, place));
}

/** The project's evidence for the words that are known already, and for its own likeliest words. */
export function search(index: ProjectIndex, { place, typed, known }: ProjectQuestion): ProjectWord[] {
  const { vocabulary } = index;
  const budget = typed.length > 1 ? 'usually' : 'forOneLetter';
  const atPlace = searchAt(index, place);
  const knownIds = new Set(known.map((word) => vocabulary.find(word)).filter((id) => id >= 0));
  const own = candidatesIn(vocabulary, typed).filter(({ id }) => !knownIds.has(id));
  const found = atPlace.evidenceFor([...own, ...Array.from(knownIds, (id) => ({ id, cost: 0 }))], MOST_TOKENS[budget]);
  const best = own
    .map(({ cost }, at) => ({ word: found[at], cost }))
    .filter(({ word }) => word.files > 0)
    .map(({ word, cost }) => ({ word, score: roughProjectScore(word) - 0.5 * cost - (word.word.length < 5 ? 2 : 0) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, SHORTLIST[budget])
    .map(({ word }) => word);
  const lacking = [...new Set(known)].filter((word) => vocabulary.find(word) < 0);
  const words = [...found.slice(own.length), ...lacking.map((word) => atPlace.blank(word, -1)), ...best];
  const subject = subjectOf(nameOf(place.path).stem);
  for (const word of words) {
    const parts = lowerPartsOf(word.word);
    word.partsInFileName = parts.filter((part) => subject.includes(part)).length / Math.max(1, parts.length);
    word.sigil = vocabulary.sigilOf(word.word);
  }
  return words;
}
