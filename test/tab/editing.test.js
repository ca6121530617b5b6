import { describe, expect, test } from 'vitest';
import { placeIn } from '../../harness/place';
import { Typist } from '../../harness/typist';
import { explain } from '../../src/tab/explain';

/** Some lines alike, with other lines between, and then the last one. */
function repeated(line, last) {
  return `${[0, 1, 2, 3, 4].map((at) => `step${at}();\n${line}\n`).join('')}step5();\n${last}`;
}

/** Makes edits in turn. Each is a row, its text with what is deleted in «», and the keys. */
async function edited(text, edits, options) {
  const typist = new Typist(`▮${text}`, { press: { filetype: 'javascript' }, ...options });
  for (const [row, line, keys] of edits) {
    const lines = typist.text.replace('▮', '').split('\n');
    expect(line.replace(/[«»]/g, '')).toBe(lines[row]);
    await typist.goTo(lines.with(row, line.replace(/«.*»/, '▮')).join('\n')).type(keys);
  }
  return typist;
}

function lineOf({ text }) {
  return text.split('\n').find((line) => line.includes('▮'));
}

describe('in the middle of a line', () => {
  test.each([
    ['send(order, retries);', 'send(▮);', 'ord<C-l>', 'send(order, retries▮);'],
    ['send(order, retries);', 'send(▮);', 'ord<C-l><C-u>', 'send(ord▮);'],
    ['open(path, 0600, flags)', 'open(path, ▮flags)', '06<C-l>', 'open(path, 0600, ▮flags)'],
    ['set(options.name, 1);', 'set(▮name, 1);', 'options.<C-l>', 'set(options.▮name, 1);'],
  ])('after %s, %s and %s', async (line, last, keys, result) => {
    const typist = new Typist(repeated(line, last), { press: { filetype: 'javascript' } });
    expect(lineOf(await typist.type(keys))).toBe(result);
  });

  test('wherever the cursor is in a whole line, nothing shows and nothing is doubled', async () => {
    const line = 'send(order.total, { retries: 3 }, done);';
    for (const { index } of line.matchAll(/\b|\W/g)) {
      const text = repeated(line, `${line.slice(0, index)}▮${line.slice(index)}`);
      const hint = await new Typist(text, { press: { filetype: 'javascript' } }).hint();
      expect(hint?.line ?? [], text).toEqual([]);
    }
  });
});

describe('the same edit again', () => {
  const CALLS = 'one = history(first, 10)\nuse(one)\ntwo = history(second, 20)\nuse(two)\nsix = history(third, 30)';
  const ARGUMENT = [
    [0, 'one = history(first,«» 10)', ' 0600,'],
    [1, 'use(one)«»', ' // checked'],
    [2, 'two = history(second,«» 20)', ' 0600,'],
    [4, 'six = history(third,«» 30)', '<C-l>'],
  ];
  const COUNT = 'let count = 0;\nprepare();\nreport(count, limit);';
  const RENAME = [0, 'let «count» = 0;', 'pendingRequests'];

  test('an argument, with other edits between, and explain names the edit', async () => {
    const typist = await edited(CALLS, ARGUMENT);
    expect(lineOf(typist)).toBe('six = history(third, 0600,▮ 30)');
    expect(explain(typist.key.explanation).join('\n')).toMatch(/0600 +as in your edit of "\w+ = history/);
  });

  test.each([
    ['third«», 30', 'third, 0600▮, 30'],
    ['third, «»30', 'third, 0600, ▮30'],
  ])('the same argument from %s', async (place, result) => {
    const typist = await edited(CALLS, ARGUMENT.with(-1, [4, `six = history(${place})`, '<C-l>']));
    expect(lineOf(typist)).toBe(`six = history(${result})`);
  });

  test.each(['<C-l>', 'pe<Tab>'])('a rename after one example, with %s', async (keys) => {
    const typist = await edited(`${COUNT}\npeek(perSecond);`, [RENAME, [2, 'report(«count», limit);', keys]]);
    expect(lineOf(typist)).toBe('report(pendingRequests▮, limit);');
  });

  test('what an edit took from its old text is renamed', async () => {
    const text = ['first', 'second', 'third', 'last'].map((name) => `use(${name}, 1);`).join('\n');
    const typist = await edited(text, [
      [0, 'use(«first», 1);', 'Some(first.into())'],
      [1, 'use(«second», 1);', 'Some(second.into())'],
      [2, 'use(«third», 1);', 'Some(third.into())'],
      [3, 'use(«last», 1);', '<C-l>'],
    ]);
    expect(lineOf(typist)).toBe('use(Some(last.into())▮, 1);');
  });

  test('an edit inside a name is made inside the next', async () => {
    const names = ['Width', 'Height', 'Depth', 'Volume'];
    const edits = names.map((name, row) => [row, `use(«get${name}»(box));`, row < 3 ? `measure${name}` : '<C-l>']);
    const typist = await edited(names.map((name) => `use(get${name}(box));`).join('\n'), edits);
    expect(lineOf(typist)).toBe('use(measureVolume▮(box));');
  });

  test('a new name ends as the one that it replaces', async () => {
    const typist = await edited('send(compressedResponseBody);', [
      [0, 'send(«compressedResponseBody»);', 'brokenCompr<C-l>'],
    ]);
    expect(lineOf(typist)).toBe('send(brokenCompressedResponseBody▮);');
  });

  test('a word that the last edit removed can take the place of another', async () => {
    const typist = await edited('open(temporaryFolder);\nprepare();\nclean(root);', [
      [0, 'open(«temporaryFolder»);', 'home'],
      [2, 'clean(«root»);', 'tem<C-l>'],
    ]);
    expect(lineOf(typist)).toBe('clean(temporaryFolder▮);');
  });

  test('an argument is added in another file', async () => {
    const { index } = placeIn('one = history(first);\ntwo = history(second + 1);▮', 'javascript');
    index.replace(0, 1, ['one = history(first, { depth: 3 });']);
    index.replace(1, 2, ['two = history(second + 1, { depth: 3 });']);
    const host = { otherBuffers: () => [{ index, sameFiletype: true, path: 'a.js' }] };
    const typist = await edited('return history(last);', [[0, 'return history(last«»);', '<C-l>']], { host });
    expect(lineOf(typist)).toBe('return history(last, { depth: 3 }▮);');
  });

  test('a misspelt word that is deleted gives way to the word that it resembles', async () => {
    const text =
      '// It is connected by a connector.\n// Each connection has a connection pool.\n// We are connectted now.';
    const typist = await edited(text, [[2, '// We are «connectted» now.', 'conn<Tab>']]);
    expect(lineOf(typist)).toBe('// We are connected▮ now.');
  });

  test('not an edit that was undone', async () => {
    const undo = [0, 'let «pendingRequests» = 0;', 'count'];
    expect(lineOf(await edited(COUNT, [RENAME, undo, [2, 'report(«count», limit);', '<C-l>']]))).not.toMatch('pending');
  });

  test('what was just deleted is not offered back whole', async () => {
    const line = 'const mode = settings.fallback;';
    const typist = await edited(repeated(line, line), [[11, 'const mode = «settings.fallback;»', '']]);
    expect(JSON.stringify((await typist.hint()) ?? '')).not.toContain('fallback');
  });

  test.each([
    ['an edit is made again in another file', 'db_host', 'db_host: walnutferry▮'],
    ['a password is not', 'db_password', expect.not.stringContaining('walnut')],
  ])('%s', async (_, key, result) => {
    const { index } = placeIn(`${key}: changeme\nold_${key}: changeme▮`, 'yaml');
    index.replace(0, 1, [`${key}: walnutferry`]);
    index.replace(1, 2, [`old_${key}: walnutferry`]);
    const host = { otherBuffers: () => [{ index, sameFiletype: true, path: 'a.yaml' }] };
    const options = { press: { filetype: 'yaml' }, host };
    const typist = await edited(`${key}: changeme`, [[0, `${key}: «changeme»`, '<C-l>']], options);
    expect(lineOf(typist)).toEqual(result);
    expect(explain(typist.key.explanation).join('\n').includes('walnut')).toBe(key === 'db_host');
  });
});
