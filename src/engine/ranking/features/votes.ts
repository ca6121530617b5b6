import { type Feature, log, share } from './feature';

/** What the next-token model says: places in this buffer that resemble the cursor's vote for what stood there. */
export const VOTES: readonly Feature[] = [
  ['similar places vote for it', ({ votes }) => log(votes.weight) / 3],
  ['the most similar place that votes for it', ({ votes }) => (votes.weight > 0 ? Math.max(0, votes.best + 4) / 6 : 0)],
  ['it corresponds to the name in a line of the same shape', ({ votes }) => log(votes.renamedWeight) / 3],
  ['most of its votes are for a corresponding name', ({ votes }) => share(votes.renamedWeight, votes.weight)],
  ['it follows a long run of tokens of the same shape', ({ votes }) => log(votes.longestShape) / 2],
  ['it follows a very long run of the same tokens', ({ votes }) => log(Math.max(0, votes.longest - 4))],
];
