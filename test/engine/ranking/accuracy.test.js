import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { abbreviate, pick, seeded } from '../../../bench/abbreviations';
import { rewrittenName } from '../../../bench/names';
import { pressAt, rankOf } from '../../../bench/press';
import { placeIn } from '../../../harness/place';
import { addRows } from '../../../src/engine/network/layer';
import { firstRound, pointsOf } from '../../../src/engine/network/network';
import { rowNames } from '../../../src/engine/network/weights';
import { FEATURES } from '../../../src/engine/ranking/features';
import { BUFFER } from '../../../src/engine/ranking/features/buffer';
import { LETTERS } from '../../../src/engine/ranking/features/letters';
import { NEIGHBOURS } from '../../../src/engine/ranking/features/neighbours';
import { PROJECT } from '../../../src/engine/ranking/features/project';
import { fittedNetwork, WORD_LAYOUT } from '../../../src/engine/ranking/model';
import weights from '../../../src/engine/ranking/weights.json';
import { findWords } from '../../../src/tab/find-words';
import { projectIndexOf, withBuffers, withProject } from '../../support/sources';

const PRESSES = 1200;
const presses = [];

/** Names of this project's own source, typed again with the rest of the project read. */
beforeAll(async () => {
  const paths = readdirSync('src', { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .sort();
  const files = Object.fromEntries(paths.map((path) => [path, readFileSync(`src/${path}`, 'utf8')]));
  const random = seeded(1);
  const [changed, ...rest] = paths;
  const project = projectIndexOf(Object.fromEntries(rest.map((path) => [path, files[path]])));
  project.set('notes.md', readFileSync('README.md', 'utf8'));
  project.set(changed, files[changed], true);
  const buffers = withBuffers(['keepAliveTimeout', false]);
  while (presses.length < PRESSES) {
    const path = pick(random, paths);
    const lines = files[path].split('\n');
    const name = rewrittenName(random, { path, lines }, random() < 0.1);
    if (!name) continue;
    const typed = abbreviate(name.word, random)?.typed;
    if (!typed) continue;
    const line = `${lines[name.row].slice(0, name.column)}${typed}▮${random() < 0.1 ? ')' : ''}`;
    const text = [...lines.slice(0, name.row), line, ...name.below()].join('\n');
    const found = await findWords(
      pressAt(placeIn(text, 'typescript'), path, undefined, { ...buffers, ...withProject(project, path) }),
    );
    const holds = (content) => new RegExp(`\\b${name.word}\\b`).test(content);
    const where = holds(text)
      ? 'buffer'
      : paths.some((other) => other !== path && holds(files[other]))
        ? 'project'
        : 'nowhere';
    const result = !found || found.isFarFetched ? 'none' : rankOf(name, typed, found) === 0 ? 'right' : 'wrong';
    presses.push({ where, result, candidates: found?.candidates ?? [] });
  }
});

function share(result, where) {
  const group = presses.filter((press) => where === undefined || press.where === where);
  return group.filter((press) => press.result === result).length / group.length;
}

test("the first guess keeps its floor on this project's own source", () => {
  expect(share('right', 'buffer')).toBeGreaterThan(0.895);
  expect(share('right', 'project')).toBeGreaterThan(0.65);
  expect(share('wrong')).toBeLessThan(0.135);
});

test('every feature of the letters, the buffer and the project tells some words from others', async () => {
  // Whether the presses hold a word that fits straight after itself is luck.
  const repeated = await findWords(pressAt(placeIn('retryCount rc▮', 'typescript')));
  const candidates = [...presses, repeated].flatMap((press) => press.candidates);
  // The source has too few hyphenated names.
  const isExercised = ([name]) => !name.includes('hyphenated');
  const isConstant = (feature) => new Set(candidates.map(({ values }) => values[FEATURES.indexOf(feature)])).size < 2;
  expect(
    [...LETTERS, ...BUFFER, ...NEIGHBOURS, ...PROJECT]
      .filter(isExercised)
      .filter(isConstant)
      .map(([name]) => name),
  ).toEqual([]);
});

test('every feature has a name of its own, and was fitted: run npm run fit', () => {
  expect(Object.keys(weights)).toEqual(Object.values(rowNames(WORD_LAYOUT)).flat());
});

test('a reason with points is one that the probability depends on', () => {
  const { values, situation } = presses.find(({ result }) => result === 'right').candidates[0];
  const scoreOf = (row) => firstRound(fittedNetwork(), situation, [row], addRows).scores[0];
  const points = pointsOf(fittedNetwork(), values, situation);
  const main = points.indexOf(Math.max(...points));
  expect((scoreOf(values.with(main, values[main] * 1.01)) - scoreOf(values)) * 100).toBeCloseTo(points[main], 0);
});
