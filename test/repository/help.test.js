import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contributes } from '../../package.json';
import { generatedDocs } from '../../scripts/generated-docs';
import { manual } from '../../scripts/help/manual';
import { OLD_VARIABLES } from '../../src/tab/settings/settings';
import { inEachEditor } from '../support/editors';

const { 'doc/coc-imagine.txt': help, 'doc/tags': tagsFile } = generatedDocs();
const tags = tagsFile.match(/^\S+/gm);

test('every setting, command and old variable has a tag', () => {
  const scripts = readdirSync('autoload', { recursive: true })
    .filter((name) => name.endsWith('.vim'))
    .map((name) => readFileSync(join('autoload', name)));
  const variables = [...Object.values(OLD_VARIABLES), ...scripts.join().match(/\bvim_imagine_\w+/g)];
  const names = [
    ...Object.keys(contributes.configuration.properties),
    ...contributes.commands.map(({ command }) => command),
    ...variables.map((name) => `g:${name}`),
  ];
  expect(names.filter((name) => !tags.includes(name))).toEqual([]);
});

test('all but the examples fits in 78 columns', () => {
  const lines = help.replace(/^ *>\n[\s\S]*?^<$/gm, '').split('\n');
  expect(lines.filter((line) => line.length > 78 && line.trim().includes(' '))).toEqual([]);
});

const LONG = 'word '.repeat(15);

test.each([
  ['emphasis, escapes and HTML', '*a* **b** \\* <kbd>c</kbd> <Tab> &lt; ![d](d.svg)<!-- e -->', 'a b * c <Tab> <'],
  ['links', '[a](b.md#the-end) [b](https://c.org) [c](../d.ts)', 'a (|coc-imagine-b-the-end|) b (https://c.org) c'],
  ['code, kept on one line', `${LONG}\`a b\``, `${LONG.trim()}\n\`a b\``],
  ["a line's end that Vim would read as a mark", 'a >\n\nb ~', 'a > \n\nb ~ '],
  ['lists in lists, with code', '3. a\n   - b\n     ```\n     c\n     ```', '3. a\n   - b\n     >\n         c\n<'],
  ['a quotation', '> a\n> b', '    a b'],
  ['a narrow table', '| a | b |\n|-|-|\n| `c\\|d` | e |', '>\n    a    b\n    ---  -\n    c|d  e\n<'],
  ['a wide table', `| a | b | c |\n|-|-|-|\n| d | | ${'x'.repeat(80)} |`, `d\n    c:\n    ${'x'.repeat(80)}`],
])('Markdown as help: %s', (_, markdown, text) => {
  const pages = [
    ['docs/a.md', `# A\n\nSTART\n\n${markdown}\n\nEND`],
    ['docs/b.md', '## The end'],
  ];
  expect(/START\n+([\s\S]*?)\n+END/.exec(manual(pages).help)[1]).toBe(text);
});

inEachEditor(({ start }) => {
  test(":help finds every mapping, and :helptags finds the same tags, also off 'runtimepath'", async () => {
    const editor = await start({ files: { 'copy/coc-imagine.txt': help } });
    // Neovim's ftplugin for help needs a parser that is not on the sandbox's 'runtimepath'.
    await editor.run('filetype plugin off', 'helptags ../copy');
    expect(readFileSync(join(editor.sandbox.root, 'copy/tags'), 'utf8')).toBe(tagsFile);

    const mappings = (await editor.ask("execute('map') . execute('imap')")).match(
      /^\w* +<Plug>\(coc-imagine-[\w-]+\)/gm,
    );
    const offered = mappings.map((line) => line.split(' ').at(-1)).filter((name) => !name.includes('earlier'));
    expect(offered.length).toBeGreaterThan(5);
    await editor.run(
      'set nomodeline',
      `set runtimepath-=${process.cwd()}`,
      `source ${join(process.cwd(), 'plugin/coc_imagine.vim')}`,
    );
    for (const tag of ['coc-imagine', 'imagine.chain', 'g:SuperTabCrMapping', ...offered]) {
      expect(await editor.ask("getline('.')", { commands: [`help ${tag}`] })).toContain(`*${tag}*`);
    }
    expect(await editor.ask('&filetype')).toBe('help');
  });
});
