import type { Settings } from '../src/tab/settings/settings';
import { abbreviate, type Family, STYLES, seeded } from './abbreviations';
import { type Case, whereaboutsOf } from './case';
import { COMMITS_ALONE, casesOf } from './cases';
import { keysOfTypists, TYPISTS } from './keys-saved';
import { rankOf, settingsWith, wordsAfter } from './press';
import { printTable } from './report';
import { HELD_OUT } from './repositories';

const NAMES_PER_REPOSITORY = 1000;
/** The share of the names that are also typed out, tried with a slip and with other settings. Each takes more queries. */
const SAMPLE = 0.25;
const SEED = 3;

const VARIANTS = {
  'always guessing': settingsWith({ 'fuzzy.confidence': 0 }),
  'without the project': settingsWith({ 'fuzzy.sources': ['buffer', 'keywords'] }),
  classic: settingsWith({ 'fuzzy.ranking': 'classic', 'fuzzy.sources': ['buffer'] }),
};

interface Result {
  family: Family;
  groups: string[];
  exists: boolean;
  first: 'right' | 'wrong' | 'none';
  isInTopThree: boolean;
}

async function outcomeOf(
  drawn: Case,
  typed: string,
  settings?: Settings,
): Promise<Pick<Result, 'first' | 'isInTopThree'>> {
  const found = await wordsAfter(drawn, typed, settings);
  const rank = rankOf(drawn, typed, found);
  const first = !found || found.isFarFetched ? 'none' : rank === 0 ? 'right' : 'wrong';
  return { first, isInTopThree: rank >= 0 && rank < 3 };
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

function printResults(title: string, family: Family, all: readonly Result[]): void {
  const results = all.filter((result) => result.family === family);
  const details = [
    ...['buffer', 'project', 'nowhere'].map((where) => `name in: ${where}`),
    ...HELD_OUT.map(({ name }) => name),
    ...STYLES.filter((style) => style.family === family && style.share > 0).map(({ name }) => name),
    ...Object.keys(VARIANTS),
  ];
  printTable(
    `The first Tab after ${title}, in %`,
    ['Group', 'Presses', 'Right', 'In the first three', 'Wrong word', 'No word'],
    ['all', ...(family === 'slip' ? [] : details)].map((group) => rowOf(group, results)),
  );
}

export async function accuracy(): Promise<void> {
  const results: Result[] = [];
  const keys: number[][] = [];
  const random = seeded(SEED);
  for (const repository of HELD_OUT) {
    for (const drawn of casesOf(repository, NAMES_PER_REPOSITORY, SEED, COMMITS_ALONE)) {
      const where = whereaboutsOf(drawn);
      const exists = where !== 'nowhere';
      const isSampled = random() < SAMPLE;
      for (const family of ['prefix', 'abbreviation', ...(isSampled ? ['slip' as const] : [])] as const) {
        const { typed, style } = abbreviate(drawn.word, random, { family }) ?? {};
        if (!typed || !style) continue;
        const groups = ['all', `name in: ${where}`, repository.name, style];
        results.push({ family, groups, exists, ...(await outcomeOf(drawn, typed)) });
        if (!isSampled || family === 'slip') continue;
        for (const [name, settings] of Object.entries(VARIANTS)) {
          results.push({ family, groups: [name], exists, ...(await outcomeOf(drawn, typed, settings)) });
        }
        if (family === 'abbreviation') keys.push(await keysOfTypists(drawn, typed, exists));
      }
    }
  }
  printResults('a prefix', 'prefix', results);
  printResults('an abbreviation', 'abbreviation', results);
  printResults('a slip', 'slip', results);
  const mean = (typist: number): string =>
    (keys.reduce((sum, counts) => sum + counts[typist], 0) / keys.length).toFixed(1);
  printTable(
    'Keys for each name',
    ['Typist', 'Keys'],
    TYPISTS.map((name, typist) => [name, mean(typist)]),
  );
}
