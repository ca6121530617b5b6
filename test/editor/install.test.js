import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { Editor } from '../../harness/editor';
import { Sandbox } from '../../harness/sandbox';
import manifest from '../../package.json';
import { inEachEditor, lineAfter } from '../support/editors';
import { folderWith } from '../support/folders';

inEachEditor(({ program }) => {
  async function start(extension, ...options) {
    const sandbox = new Sandbox({ coc: inject('editors').coc, extension });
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
      const editor = await start(extension, '1');
      const remedy =
        kind === 'checkout' ? `Run "npm install --ignore-scripts=false" in ${extension}` : 'Install it again';
      await expect.poll(async () => (await editor.messages()).join(''), { timeout: 30_000 }).toContain(remedy);
      expect(await lineAfter(editor, 'retryCount\n▮', 'rc<Tab>')).toBe('rc\t');
    },
  );

  test('the harness also works over TCP, as it must on Windows', async () => {
    const editor = await start(process.cwd(), undefined, 'tcp');
    expect(await lineAfter(editor, 'retryCount\n▮', 'rc<Tab>')).toBe('retryCount');
  });
});
