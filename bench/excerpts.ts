// Small buffers and projects, as in a new file or a scratch buffer, cut from real ones.
import { lowerPartsOf } from '../src/engine/text/parts';
import { ProjectIndex } from '../src/engine/text/project/project-index';
import { pick, type Random } from './abbreviations';
import type { Case } from './case';
import { indexed, type WorkTree } from './work-tree';

const NAME = /[A-Za-z_][\w-]+\w/g;
const DOTTED_NAME = /[A-Za-z_][\w.-]+\w/g;
/** How far above the cursor lines are taken from. */
const REACH = 400;
/** The share of excerpts that are made to hold the name. In the others it stands only by chance. */
const WITH_THE_NAME = 0.7;

function initialsOf(word: string): string {
  return lowerPartsOf(word)
    .map((part) => part[0])
    .join('');
}

/** A few names that might be taken for the word, drawn as often as they are used. */
function rivalsOf(random: Random, word: string, names: readonly string[]): string[] {
  const [start, initials] = [word.slice(0, 2).toLowerCase(), initialsOf(word).slice(0, 2)];
  const alike = names.filter((name) => name[0].toLowerCase() === start[0]);
  const close = alike.filter((name) => name.toLowerCase().startsWith(start) || initialsOf(name).startsWith(initials));
  const pools = Array.from({ length: pick(random, [0, 1, 2, 2, 3, 4]) }, () => (random() < 0.7 ? close : alike));
  return pools.flatMap((pool) => pick(random, pool) ?? []);
}

/**
 * The last uses of some names, in their order. The wanted name is treated as its rivals are, so that only real evidence
 * tells them apart. Some excerpts are mere notes, with a name alone on each line.
 */
function excerptLines(
  random: Random,
  { place: { index, row }, word }: Case,
  hasName: boolean,
  isNotes: boolean,
): string[] {
  const above = index.lines.slice(Math.max(0, row - REACH), row);
  const names = above.map((line): string[] => line.match(word.includes('.') ? DOTTED_NAME : NAME) ?? []);
  const uses = pick(random, [1, 1, 2, 3, 8]);
  const left = new Map(
    [...(hasName ? [word] : []), ...rivalsOf(random, word, names.flat())].map((name) => [name, uses]),
  );
  const near = isNotes ? 0 : pick(random, [0, 0, 1, 2, 4, 8, 16]);
  const lines: string[] = [];
  for (let at = above.length - 1; at >= 0; at--) {
    const name = names[at].find((each) => left.get(each));
    if (name) left.set(name, (left.get(name) ?? 0) - 1);
    lines.push(isNotes ? (name ?? '') : name || at >= above.length - near ? above[at] : '');
  }
  const kept = random() < 0.25 ? lines.slice(0, lines.findLastIndex(Boolean) + 1) : lines.filter(Boolean);
  return kept.reverse();
}

/** A few lines from each of a few files: from those that have one of the names, and from any other. */
function filesWithNames(random: Random, tree: WorkTree, names: readonly string[], own: string): ProjectIndex {
  const project = new ProjectIndex();
  const files = [...tree.files].filter(([path]) => path !== own);
  for (const name of [...names, '']) {
    const start = Math.floor(random() * files.length);
    const holder = [...files.slice(start), ...files.slice(0, start)].find(([, text]) => text.includes(name));
    const lines = holder?.[1].split('\n') ?? [];
    const row = lines.findIndex((line) => line.includes(name));
    if (holder) project.set(holder[0], lines.slice(row, row + pick(random, [1, 3, 10, 100])).join('\n'));
  }
  return project;
}

/** The same name in a buffer of a few lines, with at most a few other files. */
export function excerptOf(random: Random, drawn: Case): Case {
  const { tree, word, path } = drawn;
  const [hasName, isNotes] = [random() < WITH_THE_NAME, random() < 0.25];
  const { before, after } = isNotes ? { before: '', after: '' } : drawn.place;
  const lines = [...excerptLines(random, drawn, hasName, isNotes), before + after];
  // Half of the time it was typed just now, and half of the time its language is unknown.
  const index = indexed(random() < 0.5 ? lines : [''], random() < 0.5 ? path : '');
  index.update(lines);
  index.indexSome(0, Infinity);
  const rivals = rivalsOf(random, word, drawn.place.index.vocabulary.texts.filter(Boolean));
  const names = [...(hasName && random() < 0.5 ? [word] : []), ...rivals];
  const project = random() < 0.45 ? filesWithNames(random, tree, names, path) : undefined;
  // One letter needs true odds, which a name that was put there would spoil.
  const fewestLetters = hasName ? 2 : drawn.fewestLetters;
  return { ...drawn, place: { index, row: lines.length - 1, before, after }, project, fewestLetters };
}
