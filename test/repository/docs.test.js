import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { generatedDocs } from '../../scripts/generated-docs';
import { anchorOf } from '../../scripts/markdown';
import { parseSnippets } from '../../src/engine/snippets/parse';
import { tableUnder } from '../support/docs';

test.each(Object.entries(generatedDocs()))('%s is up to date: run npm run docs', (path, text) => {
  expect(readFileSync(path, 'utf8')).toBe(text);
});

test('the list of bundled triggers is that of snippets/', () => {
  const triggers = (name) => [...parseSnippets(readFileSync(join('snippets', name))).tables.word.keys()].join(' ');
  const bundled = readdirSync('snippets').map((name) => [name.replace('.json', ''), triggers(name)]);
  expect(tableUnder('docs/snippets.md', 'Bundled snippets')).toEqual(bundled);
});

test('every link leads to a file, and to a heading in it', () => {
  const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((page) =>
    page.endsWith('.md'),
  );
  for (const page of pages) {
    for (const [, file, anchor] of readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      expect(existsSync(target), `${target} in ${page}`).toBe(true);
      if (anchor)
        expect(
          readFileSync(target, 'utf8')
            .match(/^#+ .*/gm)
            .map(anchorOf),
        ).toContain(anchor);
    }
  }
});
