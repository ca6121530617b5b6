// Records docs/demo.svg from a real editor, through tmux.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findCoc } from '../harness/coc-checkout';
import { splitKeys, terminalInput } from '../harness/keys';
import { missingEditor, Sandbox } from '../harness/sandbox';
import { animation, type Frame } from './animation';

const [COLUMNS, ROWS] = [88, 13];
const KEY_GAP_MS = 400;
const START = [
  "const statusPanel = document.getElementById('status');",
  'const MAX_RETRY_COUNT = 3;',
  'stats.retryCount = socket.readChunk().length;',
  "header.addEventListener('scroll', onScroll);",
  "footer.addEventListener('scroll', onScroll);",
  "drawer.addEventListener('scroll', onScroll);",
  '',
];
const KEYS = [
  "statusP<Tab>.ael<Tab>('sc<C-l><CR>",
  "const menu = document.gebi<Tab>('menu');<CR>",
  'const left = mrc<Tab> - stats.rc<Tab>;<CR>',
  'cl<Tab>sp<Tab><Esc>',
  '4Gf,wcwupdateLayout<Esc>',
  '5Gf,wcw<C-l><Esc>',
  '6Gf,wcw<C-l>',
].join('');
const LABELS: Record<string, string> = { '<Tab>': 'Tab', '<C-l>': 'Ctrl-L' };
const VIMRC = `set laststatus=0 noruler noshowmode noshowcmd fillchars=eob:\\  shortmess+=IF formatoptions= t_Co=256 background=dark
let loaded_matchparen = 1
autocmd User ImagineReady call setline(1, ${JSON.stringify(START)})`;

async function main(): Promise<void> {
  const { path: coc, missing = missingEditor('vim') } = findCoc();
  if (!coc || missing) throw new Error(missing);
  const sandbox = new Sandbox({ coc, vimrc: VIMRC, settings: { 'suggest.autoTrigger': 'none' } });
  const options = { cwd: sandbox.project, env: sandbox.environment, encoding: 'utf8' } as const;
  const tmux = (...args: string[]): string =>
    execFileSync('tmux', ['-S', join(sandbox.root, 'tmux'), ...args], options);
  const capture = (key: string, seconds: number): Frame => {
    const [column, row] = tmux('display-message', '-p', '#{cursor_x} #{cursor_y}').split(' ').map(Number);
    return {
      lines: tmux('capture-pane', '-p', '-e')
        .split('\n')
        .slice(0, ROWS - 1),
      column,
      row,
      key,
      seconds,
    };
  };
  try {
    tmux('new-session', '-d', '-x', `${COLUMNS}`, '-y', `${ROWS}`, 'vim', ...sandbox.arguments, 'demo.js');
    for (let tries = 0; tries < 100 && !tmux('capture-pane', '-p').includes(START[0]); tries++) await sleep(100);
    tmux('send-keys', 'GA');
    await sleep(KEY_GAP_MS);
    const frames = [capture('', 1)];
    const keys = splitKeys(KEYS);
    for (const [at, key] of keys.entries()) {
      tmux('send-keys', '-H', ...[...Buffer.from(terminalInput(key))].map((byte) => byte.toString(16)));
      await sleep(KEY_GAP_MS);
      const seconds = at === keys.length - 1 ? 3 : key in LABELS ? 0.8 : keys[at + 1] in LABELS ? 1.3 : 0.09;
      frames.push(capture(LABELS[key] ?? '', seconds));
    }
    writeFileSync('docs/demo.svg', animation(frames, COLUMNS));
  } finally {
    tmux('kill-server');
    sandbox.remove();
  }
}

void main();
