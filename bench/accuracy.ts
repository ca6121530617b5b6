import { findWords } from '../src/tab/find-words';
import type { Settings } from '../src/tab/settings/settings';
import { abbreviate, STYLES, seeded } from './abbreviations';
import { type Case, COMMITS_ALONE, casesOf, whereaboutsOf } from './cases';
import { keysOfTypists, TYPISTS } from './keys-saved';
import { pressAfter, rankOf, settingsWith } from './press';
import { printTable } from './report';
import { HELD_OUT } from './repositories';

const NAMES_PER_REPOSITORY = 1000;
/** Counting keys takes a query for every letter. */
const SHARE_TYPED_OUT = 0.25;
const SEED = 3;

const VARIANTS = {
  'always guessing': settingsWith({ 'fuzzy.confidence': 0 }),
  'without the project': settingsWith({ 'fuzzy.sources': ['buffer', 'keywords'] }),
  classic: settingsWith({ 'fuzzy.ranking': 'classic', 'fuzzy.sources': ['buffer'] }),
};

interface Result {
  groups: string[];
  exists: boolean;
  first: 'right' | 'wrong' | 'none';
  isInTopThree: boolean;
}

async function resultOf(
  drawn: Case,
  typed: string,
  exists: boolean,
  groups: string[],
  settings?: Settings,
): Promise<Result> {
  const found = await findWords(pressAfter(drawn, typed, settings));
  const rank = rankOf(drawn, typed, found);
  const first = !found || found.isFarFetched ? 'none' : rank === 0 ? 'right' : 'wrong';
  return { groups, exists, first, isInTopThree: rank >= 0 && rank < 3 };
}

function percent(results: readonly Result[], test: (result: Result) => boolean): string {
  return results.length === 0 ? '' : ((100 * results.filter(test).length) / results.length).toFixed(1);
}

function rowOf(group: string, all: readonly Result[]): string[] {
  const results = all.filter(({ groups }) => groups.includes(group));
  const existing = results.filter(({ exists }) => exists);
  return [
    group,
    String(results.length),
    percent(existing, ({ first }) => first === 'right'),
    percent(existing, ({ isInTopThree }) => isInTopThree),
    percent(results, ({ first }) => first === 'wrong'),
    percent(results, ({ first }) => first === 'none'),
  ];
}

export async function accuracy(): Promise<void> {
  const results: Result[] = [];
  const keys: number[][] = [];
  const random = seeded(SEED);
  for (const repository of HELD_OUT) {
    for (const drawn of casesOf(repository, NAMES_PER_REPOSITORY, SEED, COMMITS_ALONE)) {
      const { typed, style } = abbreviate(drawn.word, random);
      const where = whereaboutsOf(drawn);
      const groups = ['all', `name in: ${where}`, repository.name, style];
      results.push(await resultOf(drawn, typed, where !== 'nowhere', groups));
      if (random() < SHARE_TYPED_OUT) keys.push(await keysOfTypists(drawn, typed, where !== 'nowhere'));
      for (const [name, settings] of Object.entries(VARIANTS)) {
        results.push(await resultOf(drawn, typed, where !== 'nowhere', [name], settings));
      }
    }
  }
  const groups = [
    'all',
    ...['buffer', 'project', 'nowhere'].map((where) => `name in: ${where}`),
    ...HELD_OUT.map(({ name }) => name),
    ...STYLES.filter(({ share }) => share > 0).map(({ name }) => name),
    ...Object.keys(VARIANTS),
  ];
  const head = ['Group', 'Presses', 'Right', 'In the first three', 'Wrong word', 'No word'];
  printTable(
    'The first Tab, in %',
    head,
    groups.map((group) => rowOf(group, results)),
  );
  const mean = (typist: number): string =>
    (keys.reduce((sum, counts) => sum + counts[typist], 0) / keys.length).toFixed(1);
  printTable(
    'Keys for each name',
    ['Typist', 'Keys'],
    TYPISTS.map((name, typist) => [name, mean(typist)]),
  );
}
