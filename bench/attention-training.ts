// Fits the attention: the weights that give most of the vote to places which offer the right piece.

import { LAYOUTS } from '../src/engine/predict/model';
import { networkOf } from '../src/engine/predict/network/weights';
import { retrievedLetters } from '../src/engine/predict/predictor';
import { type Attention, CORPORA, HEADS, headOf, scoreOfPlace } from '../src/engine/retrieve/attention';
import { JOIN, Kind } from '../src/engine/retrieve/corpus';
import { PLACE_INPUTS } from '../src/engine/retrieve/place-inputs';
import type { Retriever, Visitor } from '../src/engine/retrieve/retriever';
import { type CursorLine, textOf } from '../src/engine/retrieve/tokens';
import { MARK_BITS, Mark } from '../src/engine/text/project/project-file';
import { type Random, seeded } from './abbreviations';
import { TRAINING_EDITS } from './editing-examples';
import { momentsOf, stepsOf } from './moments';
import { predictorOf, useModel } from './press';
import type { Repository } from './repositories';
import { stretchesOf } from './stretches';
import { shuffled } from './training';

const STRETCHES = 220;
/** The share of the moments that each corpus is searched at. Few of an edit's places are right, and they are cheap. */
const SHARES = { buffer: 0.3, files: 0.25, edits: 1 };
const PASSES = 3;
const RATE = 0.15;
/** Inputs are kept in a byte, in steps of this size. */
const STEP = 1 / 24;
const COUNT = PLACE_INPUTS.length;

/** The places of one search. */
export interface Ballot {
  head: number;
  inputs: Int8Array;
  isRight: Uint8Array;
}

function ballotOf(retriever: Retriever, line: CursorLine, letters: string, next: string, head: number): Ballot {
  const { texts, kinds } = retriever.corpus;
  const text = textOf(next);
  const [inputs, isRight]: number[][] = [[], []];
  const visit: Visitor['visit'] = (item, _line, _change, values) => {
    const symbol = item >> MARK_BITS;
    const hasSameBlank = kinds[symbol] >= Kind.word || text === JOIN || Boolean(item & Mark.spaced) === (text !== next);
    isRight.push(Number(texts[symbol] === text && hasSameBlank));
    for (let input = 0; input < COUNT; input++)
      inputs.push(Math.max(-127, Math.min(127, Math.round(values[input] / STEP))));
  };
  retriever.search(line, letters || undefined, { visit });
  return { head, inputs: Int8Array.from(inputs), isRight: Uint8Array.from(isRight) };
}

function blankAttention(): Attention {
  return Array.from({ length: HEADS }, () => new Float32Array(COUNT));
}

export async function ballotsOf(repository: Repository): Promise<Ballot[]> {
  useModel({ attention: blankAttention(), tokens: networkOf(LAYOUTS.tokens), names: networkOf(LAYOUTS.names) });
  const ballots: Ballot[] = [];
  const random = seeded(STRETCHES);
  for (const stretch of stretchesOf(repository, STRETCHES, 2, TRAINING_EDITS)) {
    const predictor = await predictorOf(stretch);
    for (const step of stepsOf(random, stretch)) {
      const line = predictor.cursorLine(step.head, step.after);
      const fitting = momentsOf(random, step).filter(({ typed }) => step.spelling.startsWith(typed));
      for (const letters of new Set(fitting.map(({ typed }) => retrievedLetters(typed)))) {
        for (const corpus of CORPORA) {
          const retriever = predictor.context.retrievers[corpus];
          if (retriever && random() < SHARES[corpus])
            ballots.push(ballotOf(retriever, line, letters, step.spelling, headOf(corpus, letters !== '')));
        }
      }
    }
  }
  return ballots.filter(({ isRight }) => isRight.length > 0);
}

/** The slope of minus the logarithm of the right share. "No place is right" has a weight of 1, which gives weights their scale. */
function gradientOf(weights: Float32Array, { inputs, isRight }: Ballot): Float64Array {
  const [all, right] = [new Float64Array(COUNT), new Float64Array(COUNT)];
  const values = new Float32Array(COUNT);
  let [allWeight, rightWeight] = [1, 0];
  for (let place = 0; place < isRight.length; place++) {
    for (let input = 0; input < COUNT; input++) values[input] = inputs[place * COUNT + input] * STEP;
    const weight = Math.exp(scoreOfPlace(weights, values));
    allWeight += weight;
    for (let input = 0; input < COUNT; input++) all[input] += weight * values[input];
    if (!isRight[place]) continue;
    rightWeight += weight;
    for (let input = 0; input < COUNT; input++) right[input] += weight * values[input];
  }
  return all.map((sum, input) => sum / allWeight - (rightWeight > 0 ? right[input] / rightWeight : 0));
}

/** AdaGrad, one search at a time. */
export function trainAttention(ballots: readonly Ballot[], random: Random = seeded(1), passes = PASSES): Attention {
  const attention = blankAttention();
  const squares = attention.map(() => new Float64Array(COUNT).fill(0.1));
  for (let pass = 0; pass < passes; pass++) {
    for (const ballot of shuffled(random, ballots)) {
      const [weights, sums] = [attention[ballot.head], squares[ballot.head]];
      gradientOf(weights, ballot).forEach((slope, input) => {
        sums[input] += slope * slope;
        weights[input] -= (RATE * slope) / Math.sqrt(sums[input]);
      });
    }
  }
  return attention;
}
