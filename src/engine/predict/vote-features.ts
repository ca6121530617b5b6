// What the networks see of the votes of similar places: for a candidate, and for all candidates together.
import { type ByCorpus, CORPORA } from '../retrieve/attention';
import { ORDERS, SHAPE_ORDERS, type Tally } from '../retrieve/votes';
import type { Input } from './network/weights';

type Measure = readonly [name: string, value: (own: Tally, all: Tally) => number | boolean];

export interface Voted {
  votes: ByCorpus<Tally>;
  allVotes: ByCorpus<Tally>;
}

const log = Math.log1p;
const SHAPES = [...SHAPE_ORDERS.map((order) => `${order} of the same shape`), 'the same start of a line'];
const SOURCES: ByCorpus<string> = { buffer: 'this buffer', files: 'other files', edits: 'earlier edits' };

/** A weight's logarithm, from 0 for next to none to about 1 for that of one good place. */
export function level(weight: number): number {
  return Math.max(0, 1 + Math.log(weight + 1e-9) / 8);
}

export const MAIN_MEASURES: readonly Measure[] = [
  ['its share of the votes', (own, all) => own.weight / all.weight],
  ['its share, as a logarithm', (own, all) => level(own.weight / all.weight)],
  ['its votes', (own) => level(own.weight)],
  ['its best place', (own) => level(Math.exp(own.best))],
  ['it has the best place', (own, all) => own.best === all.best],
  ['its votes from renaming', (own) => own.renamedWeight / own.weight],
  ['its longest match', (own) => log(own.longest) / 2],
  ['it has the longest match', (own, all) => own.longest > 0 && own.longest === all.longest],
  ['its longest shape', (own) => log(own.longestShape) / 2],
  ...ORDERS.slice(0, 3).flatMap((order, at): Measure[] => [
    [`its share after ${order} equal`, (own, all) => own.counts[at] / (all.counts[at] + 0.5)],
    [`its places after ${order} equal`, (own) => log(own.counts[at]) / 3],
  ]),
];

export const FINE_MEASURES: readonly Measure[] = [
  ['it has a vote', () => true],
  ['the rest is next to nothing', (own, all) => 1 - level(1 - own.weight / all.weight + 1e-6)],
  ...ORDERS.slice(3).map(
    (order, at): Measure => [
      `its share after ${order} equal`,
      (own, all) => own.counts[at + 3] / (all.counts[at + 3] + 0.5),
    ],
  ),
  ...SHAPES.flatMap((shape, at): Measure[] => [
    [`its share after ${shape}`, (own, all) => own.shapeCounts[at] / (all.shapeCounts[at] + 0.2)],
    [
      `places agree on it after ${shape}`,
      (own, all) => own.shapeCounts[at] === all.shapeCounts[at] && Math.log(own.shapeCounts[at] || 1),
    ],
  ]),
  ['its effective number of votes', (own) => Math.log((own.weight * own.weight) / own.squares) / 2],
];

export function totalWeight({ buffer, files, edits }: ByCorpus<Tally>): number {
  return buffer.weight + files.weight + edits.weight;
}

function jointShare({ votes, allVotes }: Voted): number {
  return totalWeight(votes) / (totalWeight(allVotes) + 1e-9);
}

export function voteInputs(measures: readonly Measure[]): Input<Voted>[] {
  return [
    ...CORPORA.flatMap((corpus) =>
      measures.map(
        ([name, value]): Input<Voted> => [
          `${SOURCES[corpus]}: ${name}`,
          ({ votes, allVotes }) => votes[corpus].weight > 0 && value(votes[corpus], allVotes[corpus]),
        ],
      ),
    ),
    ['its share of all votes', jointShare],
    ['its share of all votes, as a logarithm', (it) => level(jointShare(it))],
  ];
}

const TOTALS: readonly (readonly [string, (all: Tally) => number | boolean])[] = [
  ['there are no votes', (all) => all.weight === 0],
  ['all votes', (all) => level(all.weight)],
  ['the best place', (all) => level(Math.exp(all.best))],
  ['the longest match', (all) => log(all.longest) / 2],
  ['the longest shape', (all) => log(all.longestShape) / 2],
  ...SHAPES.map((shape, at) => [`places after ${shape}`, (all: Tally) => log(all.shapeCounts[at]) / 3] as const),
  ...ORDERS.map((order, at) => [`places after ${order} equal`, (all: Tally) => log(all.counts[at]) / 3] as const),
];

export const VOTE_TOTALS: readonly Input<Pick<Voted, 'allVotes'>>[] = CORPORA.flatMap((corpus) =>
  TOTALS.map(
    ([name, value]): Input<Pick<Voted, 'allVotes'>> => [
      `${SOURCES[corpus]}: ${name}`,
      (it) => value(it.allVotes[corpus]),
    ],
  ),
);
