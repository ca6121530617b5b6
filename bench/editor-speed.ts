import { existsSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { findCoc } from '../harness/coc-checkout';
import { Editor } from '../harness/editor';
import { CURSOR } from '../harness/keys';
import { missingEditor, PROGRAMS, type Program, Sandbox, type SandboxOptions } from '../harness/sandbox';
import { abbreviationsIn } from './abbreviations';
import { longText } from './corpus';
import { median, millisecondsOf, printTable, quantile, SIZES } from './report';

/** About 200 words a minute. */
const KEY_GAP_MS = 60;
const PRESSES = 12;
/** How many keys of real lines are timed, after as many that warm Node up. */
const KEYS = 80;
const STARTS = 5;
/** Linux counts processor time in hundredths of a second. */
const TICK_MS = 10;

/** The least that any coc extension pays: it closes the menu, makes one empty request and types a word. */
const VIMRC = String.raw`
syntax off
function! Floor() abort
  call coc#pum#close()
  call CocAction('currentWorkspacePath')
  return "\<BS>\<BS>completedName"
endfunction
inoremap <C-b> <C-r>=Floor()<CR>
let s:start = reltime()
autocmd User CocNvimInit let g:start_ms = 1000 * reltimefloat(reltime(s:start))`;

/** By the editor's own clock, from a key's arrival until the word and the continuation for it are drawn. */
const STOPWATCH = `
let g:preview_ms = []
function! s:check(timer) abort
  if coc#imagine#preview#is_settled()
    call timer_stop(a:timer)
    call add(g:preview_ms, 1000 * reltimefloat(reltime(s:start)))
  endif
endfunction
augroup stopwatch
  autocmd InsertCharPre * let s:start = reltime() | call timer_start(1, function('s:check'), {'repeat': -1})
augroup END`;

export async function inEditor<T>(
  program: Program,
  options: SandboxOptions,
  work: (editor: Editor) => Promise<T>,
): Promise<T> {
  const sandbox = new Sandbox({ ...options, vimrc: VIMRC });
  const editor = await Editor.start(program, sandbox, options.extension === null ? '1' : undefined);
  try {
    return await work(editor);
  } finally {
    await editor.quit();
    sandbox.remove();
  }
}

export async function openInTheMiddle(editor: Editor, lines: readonly string[]): Promise<void> {
  await editor.type(await editor.open('big.js', lines.toSpliced(lines.length >> 1, 0, '', CURSOR).join('\n')));
  await editor.run('setlocal formatoptions=');
}

async function typeSlowly(editor: Editor, keys: Iterable<string>): Promise<number[]> {
  const times: number[] = [];
  for (const key of keys) {
    times.push(await millisecondsOf(() => editor.type(key)));
    await sleep(KEY_GAP_MS);
  }
  return times;
}

export async function timePresses(editor: Editor, lines: readonly string[], count = PRESSES): Promise<number[][]> {
  await openInTheMiddle(editor, lines);
  const times: number[][] = [[], []];
  for (const typed of abbreviationsIn(lines, count)) {
    for (const [at, key] of ['<Tab>', '<C-b>'].entries()) {
      await typeSlowly(editor, typed);
      times[at].push(await millisecondsOf(() => editor.type(key)));
      await typeSlowly(editor, [';<CR>']);
    }
  }
  return times;
}

/** The keys of some short lines of code from a little below the middle, where they are typed again. */
function keysOf(lines: readonly string[]): string[] {
  const code = lines.slice((lines.length >> 1) + 40).map((line) => line.trim());
  const typed = code.filter((line) => /^\w[ -~]{10,70}$/.test(line)).slice(0, KEYS);
  return typed.flatMap((line) => [...line, '<CR>']).slice(0, 2 * KEYS);
}

/** From each key of real lines until its preview is whole. */
export async function timePreviews(editor: Editor, lines: readonly string[]): Promise<number[]> {
  editor.sandbox.write({ 'stopwatch.vim': STOPWATCH });
  await editor.run('source $HOME/stopwatch.vim');
  let characters = 0;
  for (const key of keysOf(lines).slice(0, KEYS)) {
    await editor.press(key);
    if (key !== '<CR>') await editor.waitFor(`len(g:preview_ms) >= ${++characters}`);
  }
  await editor.run('autocmd! stopwatch');
  return editor.ask('g:preview_ms');
}

/** What the editor and coc have used, where the system tells. */
async function processorMs(editor: Editor): Promise<number> {
  const files = (await editor.ask<number[]>('[getpid(), g:coc_process_pid]')).map((pid) => `/proc/${pid}/stat`);
  if (!files.every(existsSync)) return Number.NaN;
  const ticks = files.flatMap((file) => readFileSync(file, 'utf8').split(') ')[1].split(' ').slice(11, 13));
  return TICK_MS * ticks.reduce((sum, count) => sum + Number(count), 0);
}

/** A key's median time, and its mean processor time. The editors take each key in turn, so that a change in the machine's speed hits all alike. */
async function timeTyping(editors: readonly Editor[], lines: readonly string[]): Promise<number[][]> {
  for (const editor of editors) await openInTheMiddle(editor, lines);
  const times: number[][] = editors.map(() => []);
  let warm: number[] = [];
  for (const [count, key] of keysOf(lines).entries()) {
    if (count === KEYS) warm = await Promise.all(editors.map(processorMs));
    for (const [at, editor] of editors.entries()) times[at].push(...(await typeSlowly(editor, [key])));
  }
  const used = await Promise.all(editors.map(processorMs));
  return [times.map(median), used.map((ms, at) => (ms - warm[at]) / KEYS)];
}

function compared(ours: number, base: number): string[] {
  return [ours.toFixed(1), base.toFixed(1), (ours / base).toFixed(2)];
}

async function startUp(program: Program, coc: string): Promise<string[]> {
  const times: number[][] = [[], []];
  for (let run = 0; run < STARTS; run++) {
    for (const [at, extension] of [undefined, null].entries()) {
      times[at].push(await inEditor(program, { coc, extension }, (editor) => editor.ask<number>('g:start_ms')));
    }
  }
  // Starts vary by more than we add. So neighbours are compared, and the two that were disturbed least.
  const added = times[0].map((time, run) => time - times[1][run]);
  const addedToFastest = Math.min(...times[0]) - Math.min(...times[1]);
  return [program, ...[median(times[1]), median(added), addedToFastest].map((time) => time.toFixed(0))];
}

export async function editorSpeed(): Promise<void> {
  const { path: coc, missing } = findCoc();
  const programs = PROGRAMS.filter((program) => !missingEditor(program));
  if (!coc || programs.length === 0)
    return console.log(`\nNo figures from an editor: ${missing ?? missingEditor('nvim')}`);
  const text = longText(Math.max(...SIZES));
  const [presses, typing, starts]: string[][][] = [[], [], []];
  for (const program of programs) {
    starts.push(await startUp(program, coc));
    for (const size of SIZES) {
      const lines = text.slice(0, size);
      const label = [program, size.toLocaleString('en')];
      await inEditor(program, { coc }, async (editor) => {
        const [tab, floor] = await timePresses(editor, lines);
        const shown = await timePreviews(editor, lines);
        const previews = [0.5, 0.9].map((share) => quantile(shown, share).toFixed(1));
        presses.push([...label, tab[0].toFixed(1), ...compared(median(tab), median(floor)), ...previews]);
      });
    }
    const [times, processor] = await inEditor(program, { coc }, (editor) =>
      inEditor(program, { coc, extension: null }, (bare) => timeTyping([editor, bare], text.slice(0, SIZES[1]))),
    );
    typing.push([program, ...compared(times[0], times[1]), ...compared(processor[0], processor[1])]);
  }
  const head = ['Editor', 'Lines', 'First Tab', 'Median Tab', 'Empty request', 'Ratio'];
  printTable('Tab and the preview, in ms', [...head, 'Preview, median', '90th percentile'], presses);
  const comparison = ['Without', 'Ratio'];
  printTable('An ordinary key, in ms', ['Editor', 'Delay', ...comparison, 'Processor time', ...comparison], typing);
  printTable("coc's start, in ms", ['Editor', 'Without, median', 'Added, median', 'Added to the fastest'], starts);
}
