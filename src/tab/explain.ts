import { fittedModel } from '../engine/predict/model';
import { FEATURES } from '../engine/predict/names/features';
import type { Candidate } from '../engine/predict/names/match';
import { pointsOf } from '../engine/predict/network/network';
import type { Guess } from '../engine/predict/predictor';
import type { Explanation } from './loop';
import type { Completion } from './step';

/** Later candidates get one line each. */
const DETAILED = 5;
const REASONS = 12;

function featureLines({ values, situation, reasons = [] }: Candidate): string[] {
  return (values && situation ? pointsOf(fittedModel().names, values, situation) : [])
    .map((points, at) => ({ name: FEATURES[at][0], points }))
    .concat(reasons)
    .filter(({ points }) => Math.abs(points) >= 0.05)
    .sort((a, b) => Math.abs(b.points) - Math.abs(a.points))
    .slice(0, REASONS)
    .map(({ name, points }) => `  ${points.toFixed(2).padStart(7)}  ${name}`);
}

function candidateLines(candidate: Candidate, rank: number): string[] {
  const { word, method, origin, file, promotion, probability, unaskedProbability } = candidate;
  const unasked = unaskedProbability === undefined ? '' : ` (${percent(unaskedProbability)} before the press)`;
  const facts = [
    probability !== undefined && percent(probability) + unasked,
    `method ${method}`,
    `from ${origin}`,
    file,
  ];
  if (promotion) facts.push(`put first as ${promotion}`);
  const title = `${rank + 1}. ${word}: ${facts.filter(Boolean).join(', ')}`;
  return rank < DETAILED && candidate.values ? [title, ...featureLines(candidate), ''] : [title];
}

function percent(probability: number): string {
  return `${(100 * probability).toFixed(1)}%`;
}

function placeName({ origin: { file, edit }, row }: NonNullable<Guess['source']>): string {
  if (!edit) return file || (row < 0 ? 'the text that this edit deleted' : `line ${row + 1} of this buffer`);
  const change = edit.old.trim() ? `edit of "${edit.old.trim()}" to` : 'new line';
  return `your ${change} "${edit.text.trim()}"${file && ` in ${file}`}`;
}

function guessLine({ spelling, probability, source }: Guess): string {
  const place = source && placeName(source);
  return `  ${percent(probability).padStart(6)}  ${spelling.trim().padEnd(24)} ${place ? `as in ${place}` : 'by the shape of the line'}`;
}

function continuationLines({ continuation, firstWord }: Completion): string[] {
  if (!continuation) return [];
  return [
    `Continued to: ${continuation.line.trim()}`,
    `All of it: ${percent(continuation.probability)}`,
    ...continuation.guesses.map(guessLine),
    ...(firstWord ? ['', "Tab's word:", ...candidateLines(firstWord.candidate, 0)] : []),
  ];
}

/** The text of `imagine.explain`. */
export function explain(explanation: Explanation | undefined): string[] {
  if (!explanation) return ['Tab has not been pressed yet.'];
  const { step, before, completion } = explanation;
  const { ring, candidates } = completion ?? {};
  const steps = completion && completion.step !== step ? `${step}, after ${completion.step}` : step;
  const typed = ring?.typed ?? (completion?.before ?? before).slice(-40);
  const list = candidates?.flatMap(candidateLines) ?? ring?.words.map((word, rank) => `${rank + 1}. ${word}`) ?? [];
  return [`Step: ${steps}`, `Typed: ${typed}`, '', ...list, ...(completion ? continuationLines(completion) : [])];
}
