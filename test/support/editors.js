import { afterAll, afterEach, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { Editor } from '../../harness/editor';
import { splitKeys } from '../../harness/keys';
import { PROGRAMS, Sandbox, vimString } from '../../harness/sandbox';
import { SCHEMAS } from '../../src/tab/settings/settings';

const { coc, usable } = inject('editors');

/** A press that a busy machine delays must not be taken for a frozen coc. */
const PATIENT = 'let g:imagine_patience = 25000';

/** One editor loads the extension from coc's extension folder, and the other from 'runtimepath'. */
const INSTALLED_IN = process.env.COC_TEST_INSTALLED_IN ?? 'nvim';

function sandboxWith(program, { vimrc = '', ...options }) {
  return new Sandbox({ coc, isInstalled: program === INSTALLED_IN, ...options, vimrc: `${PATIENT}\n${vimrc}` });
}

const RESET = [
  'silent! pclose | silent! only | silent! %bwipeout!',
  'messages clear',
  "call filter(g:, {name -> name !~# '^SuperTab\\|^vim_imagine_'})",
  'set backspace=indent,eol,start completeopt=menu,preview noignorecase nodigraph nodelcombine virtualedit= selection&',
  'silent! set noautocomplete',
];

export async function expectNoVimError(editor) {
  expect((await editor.messages()).filter((line) => /\bE\d+:|^Error|Pattern not found/.test(line))).toEqual([]);
}

/** The cursor's line after the keys are typed into a file with this text. */
export async function lineAfter(editor, text, keys, file = 'main.txt') {
  return editor.ask("getline('.')", { keys: (await editor.open(file, text)) + keys });
}

/** The messages that the extension has shown. */
export async function said(editor) {
  return (await editor.messages()).filter((line) => line.startsWith('[imagine]'));
}

/** The text that a command shows in its scratch buffer. */
export async function report(editor, command) {
  await editor.type('<C-\\><C-n>');
  await editor.run(`CocCommand imagine.${command}`);
  await editor.waitFor(`bufname() ==# 'imagine://${command}'`);
  const lines = await editor.ask("getline(1, '$')");
  await editor.type('q');
  return lines.join('\n');
}

/** Runs the tests once for each editor. `start` gives one that lasts for the current test. */
export function inEachEditor(define, retriesInVim = 0) {
  for (const program of PROGRAMS) {
    describe.skipIf(!usable.includes(program))(program, { retry: program === 'vim' ? retriesInVim : 0 }, () => {
      async function start(options = {}) {
        const sandbox = options.sandbox ?? sandboxWith(program, options);
        const editor = await Editor.start(program, sandbox);
        onTestFinished(async () => {
          try {
            if (!options.quitsEarly) await expectNoVimError(editor);
          } finally {
            await editor.quit();
            if (!options.sandbox) sandbox.remove();
          }
        });
        return editor;
      }
      define({ program, start });
    });
  }
}

/**
 * Runs the tests once for each editor, all in one instance of it.
 *
 * `cases` takes rows of a name, the text before, the keys, the text after, and optionally `file`, `settings`,
 * Ex `commands`, `normal` to start in Normal mode, `paced` to type key by key, a Vim expression that the case
 * `needs`, and one to `check`.
 */
export function inSharedEditor({ retriesInVim, ...options }, define) {
  inEachEditor(({ program }) => {
    let editor;
    let changed = [];
    beforeAll(async () => {
      editor = await Editor.start(program, sandboxWith(program, options));
    });
    afterAll(async () => {
      await editor?.quit();
      editor?.sandbox.remove();
    });
    afterEach(async () => {
      await editor.type('<C-\\><C-n>');
      try {
        await expectNoVimError(editor);
      } finally {
        await configure(changed.map((key) => [key, SCHEMAS.get(key).default]));
        changed = [];
        await editor.run(...RESET);
      }
    });

    function configure(entries) {
      const literal = (value) => `json_decode(${vimString(JSON.stringify(value))})`;
      return editor.run(...entries.map(([key, value]) => `call coc#config('imagine.${key}', ${literal(value)})`));
    }

    async function open(text, { file = 'main.txt', settings = {}, commands = [], normal = false } = {}) {
      changed.push(...Object.keys(settings));
      await configure(Object.entries(settings));
      const insert = await editor.open(file, text);
      await editor.run(...commands);
      if (!normal) await editor.type(insert);
      return editor;
    }

    function cases(rows) {
      test.for(rows)('%s', async ([, before, keys, after, extra = {}], { skip }) => {
        if (extra.needs && !(await editor.ask(extra.needs))) skip();
        await open(before, extra);
        for (const burst of extra.paced ? splitKeys(keys) : [keys])
          await (extra.paced ? editor.press(burst) : editor.type(burst));
        expect(await editor.text()).toBe(after);
        if (extra.check) expect(await editor.ask(extra.check)).toBeTruthy();
      });
    }

    define({ program, open, cases });
  }, retriesInVim);
}
