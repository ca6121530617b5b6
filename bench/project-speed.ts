// What a project costs in a real editor: at a tenth of a million and a half lines, at all of them, and past the budget.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findCoc } from '../harness/coc-checkout';
import type { Editor } from '../harness/editor';
import { missingEditor, PROGRAMS } from '../harness/sandbox';
import { pathLeftOut } from '../src/indexer/rules';
import { longText, unpacked } from './corpus';
import { inEditor, openInTheMiddle, timePresses, timePreviews } from './editor-speed';
import { median, millisecondsOf, printTable, SIZES } from './report';

const PACKAGES = ['grpc@1.24.11', 'react-native@0.68.7'];
const OPENED = 'Libraries/Lists/VirtualizedList.js';
const EARLY_PRESSES = 4;
/** Each project has every n-th file of the packages, in some copies. The first is what the others are compared with. */
const PROJECTS = [
  { name: 'one file', every: 1, copies: 0 },
  { name: 'a tenth', every: 10, copies: 1 },
  { name: 'all', every: 1, copies: 1 },
  { name: 'five copies', every: 1, copies: 5 },
];

function fill(folder: string, every: number): void {
  for (const name of PACKAGES) {
    const source = unpacked(name);
    const paths = readdirSync(source, { recursive: true, encoding: 'utf8' })
      .filter((path) => statSync(join(source, path)).isFile() && pathLeftOut(path) !== 'binary')
      .sort();
    for (const path of paths.filter((_, at) => at % every === 0)) {
      mkdirSync(dirname(join(folder, name, path)), { recursive: true });
      copyFileSync(join(source, path), join(folder, name, path));
    }
  }
}

function scan(folder: string): void {
  const words = ['grep', '--no-index', '--threads=1', '-IohE', '[A-Za-z_][A-Za-z_0-9]+'];
  execFileSync('git', words, { cwd: folder, stdio: 'ignore' });
}

/** What `imagine.health` says once the work is over. */
async function whenRead(editor: Editor): Promise<{ files: string; text: string; seconds: number; isFull: boolean }> {
  for (; ; await sleep(1000)) {
    await editor.ask('0', { keys: '<Esc>', commands: ["call CocAction('runCommand', 'imagine.health')"] });
    const health = (await editor.ask<string[]>("getline(1, '$')")).join('\n');
    await editor.type('q');
    const [, files, text, seconds] = /^Read: (\d+) file\(s\), (\S+) MB of text, in (\S+) s/m.exec(health) ?? [];
    if (files) return { files, text, seconds: Number(seconds), isFull: health.includes('past the budget') };
    if (!health.includes('Still reading')) throw new Error(health);
  }
}

async function megabytesOf(editor: Editor): Promise<number> {
  const pid = await editor.ask<number>('g:coc_process_pid');
  return Number(execFileSync('ps', ['-o', 'rss=', '-p', `${pid}`], { encoding: 'utf8' })) / 1024;
}

export async function projectSpeed(): Promise<void> {
  const { path: coc, missing } = findCoc();
  const program = PROGRAMS.findLast((each) => !missingEditor(each));
  if (!coc || !program) return console.log(`\nNo figures for projects: ${missing ?? missingEditor('nvim')}`);
  const lines = readFileSync(join(unpacked(PACKAGES[1]), OPENED), 'utf8').split('\n');
  const longLines = longText(Math.max(...SIZES));
  const rows: string[][] = [];
  let baseMegabytes: number | undefined;
  for (const { name, every, copies } of PROJECTS) {
    await inEditor(program, { coc }, async (editor) => {
      const { project } = editor.sandbox;
      for (let copy = 0; copy < copies; copy++) fill(join(project, `copy${copy}`), every);
      const scanMs = copies > 0 ? await millisecondsOf(() => scan(project)) : 0;
      const [early] = await timePresses(editor, lines, EARLY_PRESSES);
      const { files, text, seconds, isFull } = await whenRead(editor);
      await editor.run('doautocmd FocusGained');
      const checkSeconds = (await whenRead(editor)).seconds - seconds;
      const [tab, floor] = await timePresses(editor, lines);
      await timePreviews(editor, lines);
      const megabytes = await megabytesOf(editor);
      await editor.type('<Esc>');
      await openInTheMiddle(editor, longLines);
      const previews = await timePreviews(editor, longLines);
      baseMegabytes ??= megabytes;
      rows.push([
        isFull ? `${name}, past the budget` : name,
        files,
        text,
        ...[seconds, scanMs / 1000, checkSeconds].map((time) => time.toFixed(2)),
        (megabytes - baseMegabytes).toFixed(0),
        ...[Math.max(...early), median(tab)].map((time) => time.toFixed(1)),
        (median(tab) / median(floor)).toFixed(2),
        median(previews).toFixed(1),
      ]);
    });
  }
  const sizes = ['Project', 'Files read', 'Text, MB', 'Reading, s', '`git grep`, s', 'Check on focus, s', 'Added MB'];
  const presses = ['Slowest early Tab, ms', 'Median Tab, ms', 'To an empty request', 'Preview in a long buffer, ms'];
  printTable(`Projects, in ${program}`, [...sizes, ...presses], rows);
}
