import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { Score, typeStretch } from '../../../bench/editing-typist';
import { settingsWith } from '../../../bench/press';
import { stretchesIn } from '../../../bench/stretches';
import { placeIn } from '../../../harness/place';
import { filetypeOfFile } from '../../../src/engine/language/table';
import { projectIndexOf } from '../../support/sources';

const CORPUS = new URL('corpus/', import.meta.url);
const EVERY = 3;
const score = new Score();

/** Every third line of a small project that never changes, typed again below the lines above it. */
beforeAll(async () => {
  const files = Object.fromEntries(
    readdirSync(CORPUS).map((name) => [name.replace(/\.txt$/, ''), readFileSync(new URL(name, CORPUS), 'utf8')]),
  );
  const project = projectIndexOf(files);
  const settings = settingsWith();
  for (const [path, content] of Object.entries(files)) {
    const lines = content.split('\n');
    const { index } = placeIn('▮', filetypeOfFile(path));
    for (let row = 0; row < lines.length; row += EVERY) {
      const change = { above: lines.slice(0, row), old: undefined, text: lines[row], below: [] };
      for (const stretch of stretchesIn(change, index, { path, project, others: [] }))
        await typeStretch(stretch, settings, score);
    }
  }
}, 120_000);

// The typist is exact, so each limit stands a little way from what the fitted weights give.
test('keys are saved', () => expect(1 - score.keys / score.characters).toBeGreaterThan(0.3));

test('grey text is seldom wrong', () => expect((100 * score.wrong) / score.characters).toBeLessThan(5));

test('a continuation is right about as often as its probability says', () => {
  const { continuations } = score;
  const mean = (value) => continuations.reduce((sum, each) => sum + value(each), 0) / continuations.length;
  expect(Math.abs(mean(({ isRight }) => Number(isRight)) - mean(({ probability }) => probability))).toBeLessThan(0.13);
});
