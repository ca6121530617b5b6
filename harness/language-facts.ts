import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { LanguageFacts } from '../src/engine/language/language';

const SCRIPT = `
let &runtimepath = getcwd() . ',' . &runtimepath
filetype plugin on
let s:facts = {}
for s:filetype in split($FILETYPES)
  enew!
  silent! let &filetype = s:filetype
  let s:facts[s:filetype] = coc#imagine#language#options(bufnr('%'))
  let s:facts[s:filetype].syntax = coc#imagine#language#syntax(s:filetype)
  bwipeout!
endfor
call writefile([json_encode(s:facts)], $FACTS)
qall!
`;

/** What a real Vim or Neovim, with no coc, knows of each filetype. Run it from the project's root. */
export function factsFromEditor(filetypes: readonly string[], program = 'vim'): Record<string, LanguageFacts> {
  const folder = mkdtempSync(join(tmpdir(), 'imagine-facts-'));
  try {
    const [script, facts] = [join(folder, 'facts.vim'), join(folder, 'facts.json')];
    writeFileSync(script, SCRIPT);
    const env = { ...process.env, FILETYPES: filetypes.join(' '), FACTS: facts };
    execFileSync(program, ['--clean', '-N', '-u', 'NONE', '-n', '-es', '--cmd', 'set encoding=utf-8', '-S', script], {
      env,
    });
    return JSON.parse(readFileSync(facts, 'utf8'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
