import { expect, test } from 'vitest';
import { placeIn } from '../../../harness/place';
import { bufferPlaces } from '../../../src/engine/prediction/buffer-corpus';
import { NO_PREFIX, piecesOf, spelling } from '../../../src/engine/prediction/pieces';
import { counted, renamedInside } from '../../../src/engine/prediction/renaming';
import { votesOf } from '../../../src/engine/prediction/votes';
import { wordVotes } from '../../../src/engine/prediction/word-votes';

function votedIn(text) {
  const { index, row, before } = placeIn(text, 'javascript');
  const line = piecesOf(before, index.stateAt(row));
  return [...votesOf(bufferPlaces(index, row, before), line, NO_PREFIX, true, 16).pieces.keys()];
}

test.each([
  ['  a.b(c, "d\\n")', 'a|.|b|(|c|,| "|d|\\n|"|)'],
  ['x  = 1', 'x|\0|=| 1'],
])('the pieces of %j', (line, pieces) => {
  const { index } = placeIn('▮', 'javascript');
  expect(piecesOf(line, index.stateAt(0)).map(spelling).join('|')).toBe(pieces);
});

test.each([
  ['the same pieces', 'close(file, true);\nopen(path, mode);\nopen(path,▮', ' mode'],
  ['a bracket with other contents', 'f(x);\nwhile (a.b < 2) {\nwhile (c)▮', ' {'],
  ['the same shape', 'this.width = width;\nthis.height = height;\nthis.depth =▮', ' depth'],
])('most votes go to what followed %s', (_, text, piece) => expect(votedIn(text)[0]).toBe(piece));

test.each([
  ['box.setWidth(width);\nbox.setHeight(height);\nbox.setDepth(▮', 'depth'],
  ['use(row, 8);\nuse(row,▮', ' 9'],
])('%j has a vote for a new piece', (text, piece) => expect(votedIn(text)).toContain(piece));

test('a control character has no vote', () => expect(votedIn('run \x1b\nrun \x1b\nrun▮')[0]).toBe(' \0'));

test('of some words, the one that stood in a like place has most votes', () => {
  const { index, row } = placeIn('start();\nsend(gameState);\nlist = gameStages;\nsend(gs▮', 'javascript');
  const votes = wordVotes(index, row, 'send(', ['gameStages', 'gameState']);
  expect(votes.of('gameState').weight).toBeGreaterThan(votes.of('gameStages').weight);
  expect(votes.of('send').weight).toBe(0);
});

test.each([
  ['setWidth', 'width', 'height', 'setHeight'],
  ['MAX_WIDTH', 'minWidth', 'minLineHeight', 'MAX_LINE_HEIGHT'],
  ['old_width', 'width', 'lineHeight', 'old_line_height'],
  ['bandwidth', 'width', 'height', undefined],
])('%s with %s for %s', (word, their, our, renamed) => expect(renamedInside(word, their, our)).toBe(renamed));

test('counting up keeps the width', () =>
  expect(['07', 'x9', 'x'].map((text) => counted(text, 1))).toEqual(['08', 'x10', undefined]));
