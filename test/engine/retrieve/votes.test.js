import { expect, test } from 'vitest';
import { placeIn } from '../../../harness/place';
import { JOIN } from '../../../src/engine/retrieve/corpus';
import { counted, renamedInside, spliceOf } from '../../../src/engine/retrieve/renaming';
import { spelling, tokensOf } from '../../../src/engine/retrieve/tokens';
import { Session } from '../../../src/engine/session';

function predictorAt(place) {
  return new Session().predictorAt(place, { others: [], project: undefined });
}

/** The tokens that the buffer votes for, the heaviest first. */
async function votedIn(text) {
  const place = placeIn(text, 'javascript');
  const candidates = (await predictorAt(place)).candidates({ head: place.before, typed: '', after: place.after });
  return candidates
    .filter(({ votes }) => votes.buffer.weight > 0)
    .sort((a, b) => b.votes.buffer.weight - a.votes.buffer.weight)
    .map((candidate) => candidate.spelling);
}

test.each([
  ['  a.b(c, "d\\n")', 'a|.|b|(|c|,| "|d|\\n|"|)'],
  ['x  = 1', 'x|  |=| 1'],
  ['x\t= 1', 'x|\t|=| 1'],
])('the tokens of %j', (line, tokens) => {
  const { index } = placeIn('▮', 'javascript');
  expect(tokensOf(line, index.stateAt(0)).map(spelling).join('|')).toBe(tokens);
});

test.each([
  ['the same tokens', 'close(file, true);\nopen(path, mode);\nopen(path,▮', ' mode'],
  ['a bracket with other contents', 'f(x);\nwhile (a.b < 2) {\nwhile (c)▮', ' {'],
  ['the same tokens, which is the text after the cursor', 'open(path, mode);\nopen(path▮, mode);', JOIN],
  ['the same tokens, where more is missing', 'open(path, 0, mode);\nopen(path▮, mode);', ','],
  ['the same shape', 'this.width = width;\nthis.height = height;\nthis.depth =▮', ' depth'],
])('most votes go to what followed %s', async (_, text, token) => expect((await votedIn(text))[0]).toBe(token));

test.each([
  ['box.setWidth(width);\nbox.setHeight(height);\nbox.setDepth(▮', 'depth'],
  ['use(row, 8);\nuse(row,▮', ' 9'],
])('%j has a vote for a new token', async (text, token) => expect(await votedIn(text)).toContain(token));

test('the end of the rule above has a vote, though each character of a long rule is a nearer match', async () => {
  const rule = '='.repeat(110);
  expect(await votedIn(`/*${rule}*/\nrun();\n/*${rule}▮`)).toContain('*');
});

test('a control character has no vote', async () => expect((await votedIn('run \x1b\nrun \x1b\nrun▮'))[0]).toBe(' \0'));

test('of some words, the one that stood in a similar place has most votes', async () => {
  const predictor = await predictorAt(
    placeIn('start();\nsend(gameState);\nlist = gameStages;\nsend(gs▮', 'javascript'),
  );
  const { buffer } = predictor.votesFor(predictor.cursorLine('send(', ''), new Set(['gameStages', 'gameState']));
  expect(buffer.get('gameState').weight).toBeGreaterThan(buffer.get('gameStages').weight);
  expect(buffer.has('send')).toBe(false);
});

test.each([
  ['setWidth', 'width', 'height', 'setHeight'],
  ['MAX_WIDTH', 'minWidth', 'minLineHeight', 'MAX_LINE_HEIGHT'],
  ['old_width', 'width', 'lineHeight', 'old_line_height'],
  ['bandwidth', 'width', 'height', undefined],
])('%s with %s for %s', (word, their, our, renamed) => expect(renamedInside(word, their, our)).toBe(renamed));

test.each([
  ['newU', 'oldUserName', { name: 'newUserName', overlap: 1 }],
  ['broken_com', 'compressed_body', { name: 'broken_compressed_body', overlap: 3 }],
  ['recv', 'uv__recvmmsg', { name: 'recvmmsg', overlap: 4 }],
  ['oldU', 'oldUserName', undefined],
  ['news', 'oldUserName', undefined],
])('%s goes on as the deleted %s', (letters, old, splice) => expect(spliceOf(letters, old)).toEqual(splice));

test('counting up keeps the width', () =>
  expect(['07', 'x9', 'x'].map((text) => counted(text, 1))).toEqual(['08', 'x10', undefined]));
