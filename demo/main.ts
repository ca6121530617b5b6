// npm start [-- FILE [LETTERS...]]
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findCoc } from '../harness/coc-checkout';
import { Editor } from '../harness/editor';
import { CURSOR, parseText } from '../harness/keys';
import { missingEditor, PROGRAMS, type Program, Sandbox } from '../harness/sandbox';
import { Typist } from '../harness/typist';
import { decode } from '../src/engine/decode';
import { causeOf } from '../src/engine/errors';
import type { Hint } from '../src/tab/hint';
import { FILE_NAME, LESSONS, type Lesson, rowOf, splitAtCompletion, tutorialLines } from './tutorial';

const VIMRC = 'syntax on\nset number expandtab shiftwidth=2';
/** The preview takes the place of coc's menu. */
const SETTINGS = { 'suggest.autoTrigger': 'none' };
const LEFT_OF_CURSOR = "strpart(getline('.'), 0, col('.') - 1)";
const RIGHT_OF_CURSOR = "trim(join(map(range(wincol(), &columns), 'screenstring(winline(), v:val)'), ''), ' ', 2)";

function drawn({ rest, text, line, key }: Hint): string {
  const word = rest || (text && ` ${text}`);
  return line.length > 0 ? `${word}${line[0][1]}  ${key}` : word;
}

function print({ topic, line, keys }: Lesson, shown: string, result: string): void {
  console.log(`\n${topic}\n  before  ${line}\n  keys    ${keys}\n  shows   ${shown}\n  after   ${result}`);
}

async function playInEditor(program: Program, sandbox: Sandbox): Promise<void> {
  console.log(`There is no terminal, so the tutorial is typed into ${program} for you.`);
  const editor = await Editor.start(program, sandbox);
  try {
    await editor.open(FILE_NAME, tutorialLines().join('\n'));
    for (const [number, lesson] of LESSONS.entries()) {
      const [letters, keys] = splitAtCompletion(lesson);
      const { line, changes } = lesson;
      const start = changes ? `${line.indexOf(changes) + 1}|cw` : 'A';
      await editor.type(`<C-\\><C-n>${rowOf(number) + 1}G${start}${letters}`);
      await editor.waitFor('coc#imagine#preview#is_settled()');
      const shown = await editor.ask<string>(`${LEFT_OF_CURSOR} . ${RIGHT_OF_CURSOR}`, { commands: ['redraw'] });
      print(lesson, shown, await editor.ask("getline('.')", { keys }));
    }
  } finally {
    await editor.quit();
  }
}

async function playInEngine(folder: string): Promise<void> {
  let lines = tutorialLines();
  const press = { filetype: 'javascriptreact', path: join(folder, FILE_NAME) };
  const typist = new Typist(lines.join('\n'), { press });
  for (const [number, lesson] of LESSONS.entries()) {
    const row = rowOf(number);
    typist.goTo(lines.with(row, lines[row].replace(lesson.changes ?? /$/, CURSOR)).join('\n'));
    const [letters, keys] = splitAtCompletion(lesson);
    const { press: typed } = (await typist.type(letters)).context();
    const hint = await typist.hint();
    lines = parseText((await typist.type(keys)).text).lines;
    print(lesson, typed.before + (hint ? drawn(hint) : '') + typed.after, lines[row]);
  }
}

/** Types each abbreviation on a new last line of the file, which is only read. */
async function completeIn(path: string, abbreviations: readonly string[]): Promise<void> {
  const text = decode(readFileSync(path)).replaceAll(CURSOR, ' ').trimEnd();
  for (const letters of abbreviations) {
    const typist = await new Typist(`${text}\n`, { press: { path, avoidsVimSearch: true } }).type(`${letters}<Tab>`);
    const next = typist.key.explanation?.completion?.ring?.words.slice(1, 5) ?? [];
    const result = parseText(typist.text).before;
    const answer = result.endsWith('\t') ? 'no match' : result;
    console.log(`${letters} -> ${answer}${next.length > 0 ? `   (then ${next.join(', ')})` : ''}`);
  }
}

async function main([file, ...abbreviations]: readonly string[]): Promise<void> {
  const path = file && resolve(process.env.INIT_CWD ?? '.', file);
  if (path && abbreviations.length > 0) return completeIn(path, abbreviations);
  const program = PROGRAMS.toReversed().find((name) => !missingEditor(name));
  const coc = program ? findCoc() : { missing: 'Neither Vim 9 nor Neovim 0.8 is on PATH: install one' };
  const files = { [`project/${FILE_NAME}`]: `${tutorialLines().join('\n')}\n` };
  const sandbox = new Sandbox({ coc: coc.path ?? '', vimrc: VIMRC, settings: SETTINGS, files });
  try {
    if (!program || coc.missing) {
      console.log(`${coc.missing}. The tutorial runs through the engine instead.`);
      await playInEngine(sandbox.project);
    } else if (process.stdin.isTTY && process.stdout.isTTY) {
      const start = path ? ['--', path] : [`+${rowOf(0) + 1}`, FILE_NAME];
      spawnSync(program, [...sandbox.arguments, ...start], {
        cwd: sandbox.project,
        env: sandbox.environment,
        stdio: 'inherit',
      });
      return;
    } else {
      await playInEditor(program, sandbox);
    }
    console.log('\nTry a file of your own: npm start -- FILE LETTERS...');
  } finally {
    sandbox.remove();
  }
}

main(process.argv.slice(2)).catch((error) => {
  console.error(causeOf(error));
  process.exitCode = 1;
});
