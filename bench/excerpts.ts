// Small buffers and projects, as in a new file or a scratch buffer, cut from real ones.
import type { Place } from '../src/engine/words/place';
import { ProjectIndex } from '../src/engine/words/project/project-index';
import { pick, type Random } from './abbreviations';
import type { Case } from './case';
import { indexed, type WorkTree } from './work-tree';

const NAME = /[A-Za-z_][\w.-]{3,}\w/g;

/** A few of the lines above the cursor, and mostly one that has the name. */
function nearLines(random: Random, { place: { index, row }, word }: Case): string[] {
  const near = index.lines.slice(Math.max(0, row - pick(random, [0, 0, 1, 2, 4, 8, 16])), row);
  const holds = (line: string): boolean => line.includes(word);
  const holder = index.lines.findLast((line, at) => at < row - near.length && holds(line));
  return [...(holder && random() < 0.8 ? [holder] : []), ...near];
}

/** Notes in place of code: the last use of the name, and of a few others that start alike, each alone on its line. */
function bareNames(random: Random, { place: { index, row }, word }: Case): string[] {
  const above = index.lines.slice(Math.max(0, row - 80), row).map((line) => [...(line.match(NAME) ?? [])]);
  const alike = above.flat().filter((name) => name[0].toLowerCase() === word[0].toLowerCase());
  const wanted = new Set([word, pick(random, alike), pick(random, alike)].slice(0, pick(random, [1, 2, 3])));
  const lines = above
    .toReversed()
    .map((names) => names.find((name) => wanted.delete(name)) ?? '')
    .reverse();
  return [...(wanted.has(word) ? [word] : []), ...(random() < 0.5 ? lines : lines.filter(Boolean))];
}

function smallBuffer(random: Random, drawn: Case): Place {
  const isBare = random() < 0.25;
  const { before, after } = isBare ? { before: '', after: '' } : drawn.place;
  const lines = [...(isBare ? bareNames(random, drawn) : nearLines(random, drawn)), before + after];
  // Half of the time its language is unknown, and half of the time it was typed just now.
  const index = indexed(random() < 0.5 ? lines : [''], random() < 0.5 ? drawn.path : '');
  index.update(lines);
  return { index, row: lines.length - 1, before, after };
}

/** A few lines from each of a few files, most of which have the name. */
function smallProject(random: Random, tree: WorkTree, word: string, own: string): ProjectIndex {
  const project = new ProjectIndex();
  const files = [...tree.files];
  const start = Math.floor(random() * files.length);
  const holder = [...files.slice(start), ...files.slice(0, start)].find(
    ([path, text]) => path !== own && text.includes(word),
  );
  for (const [path, text] of [...(holder ? [holder] : []), pick(random, files)]) {
    const lines = text.split('\n');
    const row = Math.max(
      0,
      lines.findIndex((line) => line.includes(word)),
    );
    project.set(path, lines.slice(row, row + pick(random, [1, 3, 10, 100])).join('\n'));
  }
  return project;
}

/** The same name in a buffer of a few lines, with at most a few other files. */
export function excerptOf(random: Random, drawn: Case): Case {
  const { tree, word, path } = drawn;
  const project = tree.files.size > 0 && random() < 0.5 ? smallProject(random, tree, word, path) : undefined;
  return { ...drawn, place: smallBuffer(random, drawn), project };
}
