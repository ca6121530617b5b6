// All pages as one help file, and its tags.
import { posix } from 'node:path';
import { name } from '../../package.json';
import { spread, WIDTH } from './layout';
import { blocks, inline, parse, tokensIn } from './page';
import { type Page, Tags } from './tags';

export const HELP_FILE = `${name}.txt`;

function pageOf([path, markdown]: readonly [string, string]): Page {
  const tokens = parse(markdown);
  const title = tokensIn(tokens, 'heading').find(({ depth }) => depth === 1);
  return title ? { path, title, tokens } : pageOf([path, `# ${posix.parse(path).name}\n\n${markdown}`]);
}

/** `sources` are the path and the Markdown of each page, the front page first. */
export function manual(sources: readonly (readonly [string, string])[]): { help: string; tags: string } {
  const pages = sources.map(pageOf);
  const tags = new Tags(pages);
  const contents = pages.flatMap(({ path, title }) => spread(inline(title.tokens), `|${tags.targets.get(path)}|`));
  const bodies = pages.map(({ path, tokens }) => {
    const target = (href: string): string | undefined => {
      const [file, anchor] = href.split('#');
      const page = file ? posix.join(posix.dirname(path), file) : path;
      return tags.targets.get(`${page}#${anchor}`) ?? tags.targets.get(page);
    };
    return blocks(tokens, { target, tagsAt: (piece) => tags.at(piece) });
  });
  const parts = [
    [`*${HELP_FILE}*  Tab turns a few typed letters into the name you meant`],
    contents,
    ...bodies,
    [`vim:tw=${WIDTH}:ts=8:ft=help:norl:`],
  ];
  return {
    help: parts.map((lines) => `${lines.join('\n')}\n`).join('\n'),
    tags: [HELP_FILE, ...tags.places.keys()]
      .sort()
      .map((tag) => `${tag}\t${HELP_FILE}\t/*${tag}*\n`)
      .join(''),
  };
}
