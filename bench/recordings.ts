// Public recordings of every edit to a file, from https://github.com/josephg/editing-traces (CC BY 4.0).
import { execFileSync } from 'node:child_process';
import { gunzipSync } from 'node:zlib';
import { type Change, indentOf } from './changes';
import { cloneOf } from './repositories';
import { type Stretch, stretchesIn } from './stretches';
import { indexed } from './work-tree';

/** So many changes in a row are typed, so that each has its real past. */
const RUN = 50;

export interface Recording {
  name: string;
  file: string;
  /** A name that gives its filetype. */
  path: string;
}

export const RECORDINGS: readonly Recording[] = [
  { name: 'code', file: 'sveltecomponent.json.gz', path: 'main.svelte' },
  { name: 'prose', file: 'json-crdt-patch.json.gz', path: 'main.md' },
];

type Patch = [start: number, deleted: number, inserted: string];

function transactionsOf({ file }: Recording): Patch[][] {
  const clone = cloneOf({ name: 'josephg/editing-traces' });
  const packed = execFileSync('git', ['-C', clone, 'show', `HEAD:sequential_traces/${file}`], { maxBuffer: 2 ** 28 });
  return JSON.parse(gunzipSync(packed).toString()).txns.map(({ patches }: { patches: Patch[] }) => patches);
}

/** More than a character or a pair, unless it completes the letters that it replaces. */
function isPasted(text: string, [start, deleted, inserted]: Patch): boolean {
  return inserted.length > 2 && !(deleted > 0 && inserted[0].toLowerCase() === text[start].toLowerCase());
}

/** What each stay in a line made of it. Slips that were mended on the spot are gone, and so are stays with a paste. */
function changesIn(transactions: readonly Patch[][]): Change[] {
  const changes: Change[] = [];
  let text = '';
  let stay: { start: number; old: string; isTyped: boolean } | undefined;
  const lineAt = (start: number): string => /.*/.exec(text.slice(start))?.[0] ?? '';
  for (const patches of transactions) {
    const starts = patches.map(([at]) => (at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1));
    const keepsLines = patches.every(
      ([at, deleted, inserted]) => !(inserted + text.substr(at, deleted)).includes('\n'),
    );
    if (stay && !(keepsLines && starts.includes(stay.start))) {
      const line = lineAt(stay.start).trimEnd();
      const old = stay.old ? indentOf(line) + stay.old : undefined;
      const [above, below] = [
        text.slice(0, stay.start).split('\n').slice(0, -1),
        text.slice(stay.start).split('\n').slice(1),
      ];
      if (stay.isTyped && line !== '' && line !== old) changes.push({ above, old, text: line, below });
      stay = undefined;
    }
    const start = starts[starts.length - 1];
    if (keepsLines) stay ??= { start, old: lineAt(start).trim(), isTyped: true };
    if (stay && (patches.length > 1 || isPasted(text, patches[0]))) stay.isTyped = false;
    for (const [at, deleted, inserted] of patches) text = text.slice(0, at) + inserted + text.slice(at + deleted);
  }
  return changes;
}

/** The stretches of about `count` lines, in runs from all over the recording. */
export function* stretchesOfRecording(recording: Recording, count: number): Generator<Stretch> {
  const changes = changesIn(transactionsOf(recording));
  const step = Math.max(RUN, Math.floor((changes.length * RUN) / count));
  const { path } = recording;
  const index = indexed([], path);
  for (const change of changes.filter((_, at) => at % step >= step - RUN))
    yield* stretchesIn(change, index, { path, project: undefined, others: [] });
}
