import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CURSOR } from '../../harness/keys';
import { inSharedEditor, report } from '../support/editors';

const files = { 'config/imagine/text.json': JSON.stringify({ word: { fn: 'f {\n\t|\n}', ca: 'call(|);' } }) };

inSharedEditor({ files }, ({ open }) => {
  test('the cursor on a line of a million characters', async () => {
    const editor = await open(`${'a.b(c_d,éF);'.repeat(90_000)} retryCount = f(▮ end`);
    const end = "getline('.')[-40 :]";
    expect(await editor.ask(end, { keys: 'rc<Tab>, r<Tab>, rc<Tab><C-u>' })).toMatch(
      /\(retryCount, retryCount, rc end$/,
    );
    expect(await report(editor, 'health')).toContain('1 long line(s)');
  });

  test('a buffer too large for an index', async () => {
    const editor = await open(`${'one more line of the log file\n'.repeat(400_000)}retryCount\n`);
    expect(await editor.ask("getline('.')", { keys: 'rc<Tab>' })).toBe('retryCount');
    expect(await report(editor, 'health')).toMatch(/main\.txt: not indexed/);
  });

  test('a burst in a long buffer', async () => {
    const editor = await open(`farAwayWord\n${'x\n'.repeat(30_000)}`);
    expect(await editor.ask("getline('.')", { keys: `${'<CR>'.repeat(40)}retryCount<CR>rc<Tab> faw<Tab>` })).toBe(
      'retryCount farAwayWord',
    );
  });

  test('a word typed earlier in such a burst', async () => {
    const editor = await open(`${'x\n'.repeat(30_000)}`);
    expect(await editor.ask("getline('.')", { keys: `retryCount${'<CR>'.repeat(40)}rc<Tab>` })).toBe('retryCount');
  });

  test('a file opened in the same burst', async () => {
    const editor = await open('', { normal: true });
    editor.sandbox.write({ 'project/fresh.txt': `farAwayWord\n${'x\n'.repeat(2000)}` });
    expect(await editor.ask("getline('.')", { keys: ':silent edit fresh.txt<CR>Gofaw<Tab>' })).toBe('farAwayWord');
    expect(await editor.ask("getline('.')", { keys: '<C-\\><C-n>:silent edit!<CR>Gofaw<Tab>' })).toBe('farAwayWord');
  });

  test('a file that took the place of an empty buffer without coc hearing of it', async () => {
    const editor = await open('', { normal: true });
    editor.sandbox.write({ 'project/unheard.txt': `retryCount\n${'x\n'.repeat(90)}` });
    await editor.run('enew', "call CocAction('ensureDocument')", 'silent noautocmd edit unheard.txt', '70');
    expect(await editor.ask("getline('.')", { keys: 'A rc<Tab>' })).toBe('x retryCount');
  });

  test('bytes that are not UTF-8', async () => {
    const commands = [String.raw`call setline(1, ["\xff\xe9 retryCount", "\xe9\x80 "])`];
    const editor = await open('\n', { commands });
    const expected = String.raw`"\xe9\x80 retryCount rc"`;
    expect(await editor.ask(`getline('.') ==# ${expected}`, { keys: 'rc<Tab> rc<Tab><C-u>' })).toBe(1);
  });

  test('200 buffers', async () => {
    const editor = await open('', { normal: true, settings: { 'fuzzy.confidence': 0 } });
    editor.sandbox.write(
      Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`project/many/${n}.txt`, `wordInBuffer${n}\n`])),
    );
    await editor.run("for name in glob('many/*', 0, 1) | call bufload(bufadd(name)) | endfor", 'setlocal complete=.');
    await expect
      .poll(() => editor.ask("getline('.')", { keys: '<Esc>ccwib99<Tab>' }), { timeout: 30_000 })
      .toBe('wordInBuffer99');
  });

  test('random keys keep the promises', async () => {
    const words = 'retryCount readChunk userName a-b-c socket.read größe';
    const letters = fc.constantFrom(
      'rc',
      'un',
      'r',
      'abc',
      'sr',
      'gr',
      'fn',
      'ca',
      'zz',
      ' ',
      '.',
      '(',
      '-',
      'é',
      '<CR>',
    );
    const presses = fc.array(fc.constantFrom('<Tab>', '<S-Tab>'), { maxLength: 3 });
    const round = fc.record({
      letters: fc.array(letters, { minLength: 1, maxLength: 3 }),
      presses,
      takesBack: fc.boolean(),
    });
    const rounds = fc.sample(round, { seed: 7, numRuns: 80 });
    const state = '[@", @=, @/, &backspace, &eventignore, &shortmess, &softtabstop, &formatoptions, &omnifunc]';
    const options = {
      commands: ['setlocal softtabstop=2 autoindent'],
      settings: { noMatch: 'nothing', 'fuzzy.learn': false },
    };
    const editor = await open(`${words}\n▮| stays`, options);
    const stateBefore = await editor.ask(state);
    let burst = '';
    let takenBack = 0;
    for (const { letters, presses, takesBack } of rounds) {
      await editor.type(` ${letters.join('')}`);
      const typed = await editor.text();
      await editor.type('<Tab>');
      const completed = await editor.text();
      const isCompletion =
        completed !== typed && !/^\s*$/.test(completed.slice(typed.indexOf(CURSOR) - 1, completed.indexOf(CURSOR)));
      const hasRing = isCompletion && !/(?:fn|ca)▮/.test(typed);
      const keys = (hasRing ? presses.join('') : '') + (isCompletion && takesBack ? '<C-u>' : '');
      await editor.type(keys);
      const text = await editor.text();
      expect(text.startsWith(`${words}\n`) && text.endsWith(typed.split(CURSOR)[1])).toBe(true);
      if (keys.endsWith('<C-u>')) {
        expect(text).toBe(typed);
        takenBack++;
      }
      burst += ` ${letters.join('')}<Tab>${keys}`;
    }
    expect(takenBack).toBeGreaterThan(5);
    expect(await editor.ask(state)).toEqual(stateBefore);

    const oneByOne = await editor.text();
    await editor.type('<C-\\><C-n>');
    await editor.run('bwipeout!');
    await open(`${words}\n▮| stays`, options);
    await editor.type(burst);
    expect(await editor.text()).toBe(oneByOne);
  });
});
