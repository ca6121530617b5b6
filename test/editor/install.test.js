import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { Editor } from '../../harness/editor';
import { Sandbox, vimString } from '../../harness/sandbox';
import manifest from '../../package.json';
import { inEachEditor, lineAfter } from '../support/editors';
import { folderWith } from '../support/folders';

inEachEditor(({ program }) => {
  async function start(setUp, ...options) {
    const sandbox = new Sandbox({ coc: inject('editors').coc, ...setUp });
    const editor = await Editor.start(program, sandbox, ...options);
    onTestFinished(async () => {
      await editor.quit();
      sandbox.remove();
    });
    return editor;
  }

  test.each(['checkout', 'package'])(
    'in a %s with no lib/, a message says what to do, and Tab is a tab',
    async (kind) => {
      const extension = folderWith();
      for (const name of [
        kind === 'checkout' ? 'src' : 'LICENSE',
        'package.json',
        ...manifest.files.filter((name) => name !== 'lib'),
      ])
        cpSync(name, join(extension, name), { recursive: true });
      const editor = await start({ extension }, '1');
      const remedy =
        kind === 'checkout' ? `Run "npm install --ignore-scripts=false" in ${extension}` : 'Install it again';
      await expect.poll(async () => (await editor.messages()).join(''), { timeout: 30_000 }).toContain(remedy);
      expect(await lineAfter(editor, 'retryCount\n▮', 'rc<Tab>')).toBe('rc\t');
    },
  );

  test.each([
    ['while coc starts', 'autocmd VimEnter * call timer_start(0, {-> Load()})'],
    ['by an autocommand, of which coc sees nothing', 'autocmd User CocNvimInit call Load()'],
    ['where coc sees it too', 'autocmd User CocNvimInit call timer_start(0, {-> Load()})'],
  ])('loaded lazily %s, it starts once', async (_, trigger) => {
    const vimrc = `
      function Load()
        let &runtimepath .= ',' . ${vimString(process.cwd())}
        runtime plugin/coc_imagine.vim
        let g:starts = 0
        " Each start reads the script again.
        autocmd SourcePre coc_imagine.vim let g:starts += 1
      endfunction
      ${trigger}`;
    const editor = await start({ extension: null, vimrc });
    expect(await lineAfter(editor, 'retryCount\n▮', 'rc<Tab>')).toBe('retryCount');
    await editor.run('sleep 300m', "call CocAction('extensionStats')");
    expect(await editor.ask('g:starts')).toBe(1);
  });

  test('the harness also works over TCP, as it must on Windows', async () => {
    const editor = await start({}, undefined, 'tcp');
    expect(await lineAfter(editor, 'retryCount\n▮', 'rc<Tab>')).toBe('retryCount');
  });
});
