import { nearestWordsStarting } from '../src/engine/words/nearest';
import { withoutTyped } from '../src/engine/words/place';
import { STYLES } from './abbreviations';
import { type Case, casesOf, OPTIONS, suggestAt } from './cases';
import { HELD_OUT } from './corpus';
import { printTable } from './report';

const CASES_PER_CODE_BASE = 2000;
/** Not the seed that `npm run fit` reports on. */
const SEED = 2;

async function ranked({ place, others }: Case, ranking: 'context' | 'classic'): Promise<string[]> {
  const found = await suggestAt(place, others, { ...OPTIONS, ranking });
  return found?.candidates.map(({ word }) => word) ?? [];
}

const RANKERS: Record<string, (drawn: Case) => string[] | Promise<string[]>> = {
  context: (drawn) => ranked(drawn, 'context'),
  classic: (drawn) => ranked(drawn, 'classic'),
  'nearest prefix': ({ place, typed }) =>
    withoutTyped(place, typed, () => nearestWordsStarting(place.index, place.row, typed)),
};

export async function accuracy(): Promise<void> {
  const groups = ['all', ...HELD_OUT.map(({ language }) => language), ...STYLES.map(({ name }) => name)];
  const results: { groups: string[]; ranks: number[] }[] = [];
  for (const codeBase of HELD_OUT) {
    for (const drawn of casesOf(codeBase, CASES_PER_CODE_BASE, SEED)) {
      const ranks: number[] = [];
      for (const rank of Object.values(RANKERS)) ranks.push((await rank(drawn)).indexOf(drawn.word));
      results.push({ groups: ['all', codeBase.language, drawn.style], ranks });
    }
  }
  const rows = groups.map((group) => {
    const own = results.filter((result) => result.groups.includes(group));
    const within = (top: number, ranker: number): string =>
      ((100 * own.filter(({ ranks }) => ranks[ranker] >= 0 && ranks[ranker] < top).length) / own.length).toFixed(1);
    return [group, String(own.length), ...Object.keys(RANKERS).map((_, at) => `${within(1, at)} / ${within(3, at)}`)];
  });
  printTable('Right word, % first / % in the top three', ['Group', 'Cases', ...Object.keys(RANKERS)], rows);
}
