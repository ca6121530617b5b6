// Keys saved and wrong grey text in real editing, and whether the continuations' probabilities are true.
import { Score, typeStretch } from './editing-typist';
import { settingsWith } from './press';
import { RECORDINGS, stretchesOfRecording } from './recordings';
import { printTable } from './report';
import { HELD_OUT } from './repositories';
import { type Stretch, stretchesOf, WHOLE_COMMITS } from './stretches';

const LINES = { recording: 600, repository: 120 };
const BANDS = [0.7, 0.8, 0.9, 1.01];
const VARIANTS: Record<string, Record<string, unknown>> = {
  'default settings': {},
  'previewConfidence 0': { previewConfidence: 0 },
  'previewConfidence 0.7, line.confidence 0.85': { previewConfidence: 0.7, 'line.confidence': 0.85 },
};

function percent(share: number): string {
  return (100 * share).toFixed(1);
}

function rightShare(shown: Score['continuations']): string {
  return shown.length === 0 ? '' : percent(shown.filter(({ isRight }) => isRight).length / shown.length);
}

function sum(scores: readonly Score[], field: 'characters' | 'keys' | 'wrong'): number {
  return scores.reduce((total, score) => total + score[field], 0);
}

function saved(...scores: Score[]): string {
  return percent(1 - sum(scores, 'keys') / sum(scores, 'characters'));
}

function* commits(): Generator<Stretch> {
  for (const repository of HELD_OUT) yield* stretchesOf(repository, LINES.repository, 1, WHOLE_COMMITS);
}

export async function editing(): Promise<void> {
  const works = [
    ...RECORDINGS.map((each) => [each.name, stretchesOfRecording(each, LINES.recording)] as const),
    ['commits', commits()] as const,
  ];
  const rows: string[][] = [];
  const shown: Score['continuations'] = [];
  for (const [work, stretches] of works) {
    const runs = Object.entries(VARIANTS).map(([name, values]) => ({
      name,
      settings: settingsWith(values),
      scores: [new Score(), new Score()],
    }));
    for (const stretch of stretches)
      for (const { settings, scores } of runs) await typeStretch(stretch, settings, scores[Number(stretch.isNewLine)]);
    for (const { name, scores } of runs) {
      const wrong = percent(sum(scores, 'wrong') / sum(scores, 'characters'));
      const right = rightShare(scores.flatMap(({ continuations }) => continuations));
      rows.push([`${work}, ${name}`, saved(...scores), saved(scores[1]), saved(scores[0]), wrong, right]);
    }
    shown.push(...runs[0].scores.flatMap(({ continuations }) => continuations));
  }
  const head = ['Work', 'Keys saved', 'In new lines', 'In changed lines', 'Wrong in 100', 'Continuations right'];
  printTable('Editing, in %', head, rows);
  printTable(
    'Calibration',
    ['Mean probability', 'Continuations', 'Wholly right'],
    BANDS.slice(1).map((top, at) => {
      const band = shown.filter(({ probability }) => probability >= BANDS[at] && probability < top);
      const mean = band.reduce((total, { probability }) => total + probability, 0) / band.length;
      return [percent(mean), String(band.length), rightShare(band)];
    }),
  );
}
