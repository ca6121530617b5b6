// A new parameter, made up from real code: one argument is taken out of some calls, to be typed into each again.
import { pick, type Random } from './abbreviations';
import type { Revision } from './names';
import type { Commit } from './replay';
import type { WorkTree } from './work-tree';

const ARGUMENT = /(?:"[^"]*"|'[^']*'|\([^()]*\)|\[[^\]]*\]|[^,()[\]{}"'])+/g;
const CALL = new RegExp(`(\\w+)\\((${ARGUMENT.source}(?:,${ARGUMENT.source})+)\\)`);
/** Each of these is drawn as often, since old callers mostly get a constant: a number, a string, a word, anything. */
const VALUES = [/^\d+$/, /^["']/, /^\w+$/, /./];
const LONGEST_LINE = 110;
/** The share of commits that also change another function's calls, in between. */
const INTERLEAVED = 0.4;
/** The share of calls that get the first call's value. In real commits, one that two calls got comes next 9 times in 10. */
const SAME_VALUE = 0.9;

interface Call {
  path: string;
  row: number;
  callee: string;
  /** The line up to the first argument, and after the last. */
  head: string;
  tail: string;
  arguments: string[];
}

function callsIn(path: string, text: string): Call[] {
  return text.split('\n').flatMap((line, row) => {
    const match = line.length <= LONGEST_LINE && CALL.exec(line);
    if (!match) return [];
    const [, callee, list] = match;
    const start = match.index + callee.length + 1;
    const [head, tail] = [line.slice(0, start), line.slice(start + list.length)];
    return { path, row, callee, head, tail, arguments: [...list.matchAll(ARGUMENT)].map(([each]) => each.trim()) };
  });
}

/** A call's line without an argument, and with it. */
interface CallEdit extends Pick<Call, 'path' | 'row'> {
  old: string;
  text: string;
}

/** Edits of a call and the next few of the same function, each of which gets the same one of its arguments. */
function editsFrom(random: Random, calls: readonly Call[], first: number, at: number): CallEdit[] {
  const { callee, arguments: given } = calls[first];
  const slot = at === given.length - 1 ? -1 : at;
  return calls
    .slice(first)
    .filter((call) => call.callee === callee && slot < call.arguments.length)
    .slice(0, pick(random, [3, 3, 4, 5]))
    .map(({ path, row, head, tail, arguments: own }) => {
      const added = random() < SAME_VALUE ? own.with(slot, given.at(slot) as string) : own;
      const [old, text] = [own.toSpliced(slot, 1), added].map((list) => head + list.join(', ') + tail);
      return { path, row, old, text };
    });
}

function revisionOf(tree: WorkTree, path: string, edits: readonly CallEdit[]): Revision {
  const lines = (tree.files.get(path) ?? '').split('\n');
  const oldLines = [...lines];
  for (const { row, old, text } of edits) [oldLines[row], lines[row]] = [old, text];
  const rows = [...new Set(edits.map(({ row }) => row))].sort((a, b) => a - b);
  const hunks = rows.map((row) => ({ oldStart: row, oldEnd: row + 1, start: row, end: row + 1 }));
  return { path, lines, oldLines, hunks };
}

export function* commitsToCallers(tree: WorkTree, count: number, random: Random): Generator<Commit> {
  const calls = [...tree.files].flatMap(([path, text]) => callsIn(path, text));
  const slots = calls.flatMap((call, first) => call.arguments.map((value, at) => ({ value, first, at })));
  const kinds = VALUES.map((kind) => slots.filter(({ value }) => kind.test(value))).filter(({ length }) => length > 0);
  for (let turn = 0; turn < Math.min(count, calls.length); turn++) {
    const { first, at } = pick(random, pick(random, kinds));
    const edits = editsFrom(random, calls, first, at);
    if (random() < INTERLEAVED) edits.push(...editsFrom(random, calls, (first + 1) % calls.length, 1));
    const paths = [...new Set(edits.map(({ path }) => path))];
    const inFile = (own: string): CallEdit[] => edits.filter(({ path }) => path === own);
    yield { tree, revisions: paths.map((path) => revisionOf(tree, path, inFile(path))) };
  }
}
