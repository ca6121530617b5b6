import { FEATURES } from '../engine/ranking/features';
import type { Candidate } from '../engine/ranking/match';
import type { Explanation } from './loop';

/** Later candidates get one line each. */
const DETAILED = 10;

function featureLines({ values = [] }: Candidate): string[] {
  return values
    .map((value, at) => ({ ...FEATURES[at], amount: value, points: value * FEATURES[at].weight }))
    .filter(({ points }) => Math.abs(points) >= 0.005)
    .sort((a, b) => Math.abs(b.points) - Math.abs(a.points))
    .map(({ name, weight, amount, points }) => {
      return `  ${points.toFixed(2).padStart(7)}  ${name} (${Number(amount.toFixed(2))} x ${weight})`;
    });
}

function candidateLines(candidate: Candidate, rank: number): string[] {
  const { word, method, origin, promotion, score } = candidate;
  const facts = [`method ${method}`, `from ${origin}`, score !== undefined && `score ${score.toFixed(2)}`];
  if (promotion) facts.push(`put first as ${promotion}`);
  const title = `${rank + 1}. ${word}: ${facts.filter(Boolean).join(', ')}`;
  return rank < DETAILED && candidate.values ? [title, ...featureLines(candidate), ''] : [title];
}

/** The text of `imagine.explain`. */
export function explain(explanation: Explanation | undefined): string[] {
  if (!explanation) return ['Tab has not been pressed yet.'];
  const { step, before, completion } = explanation;
  const { ring, candidates } = completion ?? {};
  const steps = completion && completion.step !== step ? `${step}, after ${completion.step}` : step;
  const typed = ring?.typed ?? (completion?.before ?? before).slice(-40);
  const list = candidates?.flatMap(candidateLines) ?? ring?.words.map((word, rank) => `${rank + 1}. ${word}`) ?? [];
  return [`Step: ${steps}`, `Typed: ${typed}`, '', ...list];
}
