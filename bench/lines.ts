// Keys saved on whole lines of real commits, and whether the continuations' probabilities are true.
import { INSERTED_LINES, lineCasesOf } from './line-cases';
import { Score, typeLine } from './line-typist';
import { settingsWith } from './press';
import { printTable } from './report';
import { HELD_OUT } from './repositories';

const LINES = 200;
const CONFIDENCES = [0.5, 0.6, 0.7, 0.8, 0.9];
const BANDS = [0.5, 0.6, 0.7, 0.8, 0.9, 1.01];

function percent(share: number): string {
  return (100 * share).toFixed(1);
}

function rightShare(shown: Score['shown']): string {
  return shown.length === 0 ? '' : percent(shown.filter(({ isRight }) => isRight).length / shown.length);
}

function rowOf(name: string, scores: readonly Score[]): string[] {
  const sum = (field: 'characters' | 'keys'): number => scores.reduce((total, score) => total + score[field], 0);
  const shown = scores.flatMap((score) => score.shown);
  return [name, percent(1 - sum('keys') / sum('characters')), String(shown.length), rightShare(shown)];
}

export async function lines(): Promise<void> {
  const variants: [string, Record<string, unknown>][] = [
    ['the default settings', {}],
    ...CONFIDENCES.map((value): [string, Record<string, unknown>] => [
      `confidence ${value}`,
      { 'line.confidence': value },
    ]),
    ['Tab alone', { 'line.enable': false }],
  ];
  const scores: Score[][] = [];
  for (const repository of HELD_OUT) {
    const runs = variants.map(([, values]) => ({ settings: settingsWith(values), score: new Score() }));
    for (const drawn of lineCasesOf(repository, LINES, 1, INSERTED_LINES)) await typeLine(drawn, runs);
    scores.push(runs.map(({ score }) => score));
  }
  const ofVariant = (at: number): Score[] => scores.map((each) => each[at]);
  printTable(
    'Whole lines',
    ['Group', 'Keys saved', 'Continuations', 'Wholly right'],
    [
      ...variants.map(([name], at) => rowOf(name, ofVariant(at))),
      ...HELD_OUT.map(({ name }, at) => rowOf(name, [scores[at][0]])),
    ],
  );
  const shown = ofVariant(1).flatMap((score) => score.shown);
  printTable(
    `Calibration, at confidence ${CONFIDENCES[0]}`,
    ['Mean probability', 'Continuations', 'Wholly right'],
    BANDS.slice(1).map((top, at) => {
      const band = shown.filter(({ probability }) => probability >= BANDS[at] && probability < top);
      const mean = band.reduce((sum, { probability }) => sum + probability, 0) / band.length;
      return [percent(mean), String(band.length), rightShare(band)];
    }),
  );
}
