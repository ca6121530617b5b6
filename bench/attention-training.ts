// Fits the attention: the weights that give most of the vote to places which offer the right piece.
import { projectPlaces } from '../src/engine/continuation/other-files';
import { surroundingsOf } from '../src/engine/continuation/question';
import { type Attention, attentionFrom, headOf, scoreOfPlace } from '../src/engine/prediction/attention';
import { bufferPlaces } from '../src/engine/prediction/buffer-corpus';
import { Kind } from '../src/engine/prediction/corpus';
import { piecesOf } from '../src/engine/prediction/pieces';
import { PLACE_INPUTS, type Places, type Visitor } from '../src/engine/prediction/places';
import { MARK_BITS, Mark } from '../src/engine/text/project/project-file';
import { type Random, seeded } from './abbreviations';
import { lineCasesOf } from './line-cases';
import { type Moment, momentsOf, TRAINING_LINES } from './line-examples';
import type { Repository } from './repositories';
import { shuffled } from './training';

const LINES = 150;
const MOMENT_SHARE = 0.5;
const PASSES = 4;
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

function ballotOf(
  places: Places,
  line: ReturnType<typeof piecesOf>,
  { prefix, piece }: Moment,
  isOwnBuffer: boolean,
): Ballot {
  const { texts, kinds } = places.corpus;
  const [inputs, isRight]: number[][] = [[], []];
  const visit: Visitor['visit'] = (item, _line, _change, values) => {
    const symbol = item >> MARK_BITS;
    const hasSameBlank = kinds[symbol] >= Kind.word || ((item ^ piece.marks) & Mark.spaced) === 0;
    isRight.push(Number(texts[symbol] === piece.text && hasSameBlank));
    for (let input = 0; input < COUNT; input++)
      inputs.push(Math.max(-127, Math.min(127, Math.round(values[input] / STEP))));
  };
  places.search(line, prefix, { visit });
  return { head: headOf(isOwnBuffer, prefix), inputs: Int8Array.from(inputs), isRight: Uint8Array.from(isRight) };
}

export function ballotsOf(repository: Repository): Ballot[] {
  const ballots: Ballot[] = [];
  const random = seeded(LINES);
  for (const { place, path, project, line } of lineCasesOf(repository, LINES, 2, TRAINING_LINES)) {
    const state = place.index.stateAt(place.row);
    const own = bufferPlaces(place.index, place.row, place.before);
    const others = project && projectPlaces(project, { path, surroundings: surroundingsOf(own) });
    for (const moment of momentsOf(random, line, state).filter(() => random() < MOMENT_SHARE)) {
      const pieces = piecesOf(moment.head, state);
      ballots.push(ballotOf(own, pieces, moment, true));
      if (others) ballots.push(ballotOf(others, pieces, moment, false));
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
  const attention = attentionFrom({});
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
