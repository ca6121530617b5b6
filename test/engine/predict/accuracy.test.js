import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { abbreviate, pick, seeded } from '../../../bench/abbreviations';
import { rewrittenName } from '../../../bench/names';
import { pressAt, rankOf } from '../../../bench/press';
import { placeIn } from '../../../harness/place';
import { filetypeOfFile } from '../../../src/engine/language/table';
import { fittedModel } from '../../../src/engine/predict/model';
import { FEATURES } from '../../../src/engine/predict/names/features';
import { BUFFER } from '../../../src/engine/predict/names/features/buffer';
import { LETTERS } from '../../../src/engine/predict/names/features/letters';
import { NEIGHBOURS } from '../../../src/engine/predict/names/features/neighbours';
import { PROJECT } from '../../../src/engine/predict/names/features/project';
import { RIVALS } from '../../../src/engine/predict/names/features/rivals';
import { VOTES } from '../../../src/engine/predict/names/features/votes';
import { addRows } from '../../../src/engine/predict/network/layer';
import { firstRound, pointsOf } from '../../../src/engine/predict/network/network';
import { findWords } from '../../../src/tab/find-words';
import { projectIndexOf, withBuffers, withProject } from '../../support/sources';

const CORPUS = new URL('corpus/', import.meta.url);
const PRESSES = 1200;
const presses = [];

/** The names of a small project that never changes, typed again with the rest of it read. */
beforeAll(async () => {
  const files = Object.fromEntries(
    readdirSync(CORPUS).map((name) => [name.replace(/\.txt$/, ''), readFileSync(new URL(name, CORPUS), 'utf8')]),
  );
  const paths = Object.keys(files).sort();
  const byLength = paths.flatMap((path) => files[path].split('\n').map(() => path));
  const random = seeded(1);
  const project = projectIndexOf(Object.fromEntries(paths.slice(1).map((path) => [path, files[path]])));
  project.set(paths[0], files[paths[0]], true);
  const buffers = withBuffers(['keepAliveTimeout', false]);
  while (presses.length < PRESSES) {
    const path = pick(random, byLength);
    const lines = files[path].split('\n');
    const name = rewrittenName(random, { path, lines }, random() < 0.1);
    const family = pick(random, ['prefix', 'prefix', 'abbreviation', 'abbreviation', 'slip']);
    const { typed, style } = (name && abbreviate(name.word, random, { family })) ?? {};
    if (!typed) continue;
    const head = lines[name.row].slice(0, name.column);
    const rest = random() < 0.2 ? lines[name.row].slice(name.column + name.word.length) : '';
    const text = [...lines.slice(0, name.row), `${head}${typed}▮${rest}`, ...name.below()].join('\n');
    const place = placeIn(text, filetypeOfFile(path));
    const found = await findWords(pressAt(place, path, undefined, { ...buffers, ...withProject(project, path) }));
    const holds = (content) => new RegExp(`\\b${name.word}\\b`).test(content);
    const isInProject = paths.some((other) => other !== path && holds(files[other]));
    const where = holds(text.replace(`${typed}▮`, '')) ? 'buffer' : isInProject ? 'project' : 'nowhere';
    const result = !found || found.isFarFetched ? 'none' : rankOf(name, typed, found) === 0 ? 'right' : 'wrong';
    presses.push({ groups: ['all', where, ...(where === 'nowhere' ? [] : [family, style])], result, found });
  }
}, 120_000);

function percent(result, group) {
  const own = presses.filter(({ groups }) => groups.includes(group));
  return (100 * own.filter((press) => press.result === result).length) / own.length;
}

// The presses are seeded, so each limit stands about a point from what the fitted weights give.
test.each([
  ['prefix', 86.5],
  ['abbreviation', 88],
  ['initials', 90.5],
  ['slip', 88],
  ['buffer', 90.5],
  ['project', 74],
])('the first guess is right often enough: %s', (group, least) => {
  expect(percent('right', group)).toBeGreaterThan(least);
});

test('a wrong word is rare enough', () => {
  expect(percent('wrong', 'all')).toBeLessThan(15);
});

test('every feature of the letters, the buffer and the project tells some words from others', async () => {
  // Whether the presses hold a word that fits straight after itself is luck.
  const repeated = await findWords(pressAt(placeIn('retryCount rc▮', 'typescript')));
  const far = await findWords(pressAt(placeIn(`retryCount${'\n'.repeat(2000)}rc▮`, 'typescript')));
  const candidates = [...presses.map(({ found }) => found), repeated, far].flatMap((found) => found?.candidates ?? []);
  // The corpus has too few hyphenated names, and no edits, keywords or server.
  const isExercised = ([name]) => !/hyphenated|written|keyword|server|earlier edits|little like/.test(name);
  const isConstant = (feature) => new Set(candidates.map(({ values }) => values[FEATURES.indexOf(feature)])).size < 2;
  expect(
    [...LETTERS, ...BUFFER, ...NEIGHBOURS, ...PROJECT, ...VOTES, ...RIVALS]
      .filter(isExercised)
      .filter(isConstant)
      .map(([name]) => name),
  ).toEqual([]);
});

test('a reason with points is one that the probability depends on', () => {
  const { values, situation } = presses.find(({ result }) => result === 'right').found.candidates[0];
  const scoreOf = (row) => firstRound(fittedModel().names, situation, [row], addRows).scores[0];
  const points = pointsOf(fittedModel().names, values, situation);
  const main = points.indexOf(Math.max(...points));
  expect((scoreOf(values.with(main, values[main] * 1.01)) - scoreOf(values)) * 100).toBeCloseTo(points[main], 0);
});
