import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export type Program = 'vim' | 'nvim';
export const PROGRAMS: readonly Program[] = ['vim', 'nvim'];

const SUPPORTED: Record<Program, string> = { vim: "has('patch-9.0.0438') && has('job')", nvim: "has('nvim-0.8')" };

/** Why the editor cannot be used, with the remedy. Undefined if it can. */
export function missingEditor(program: Program): string | undefined {
  const check = `if ${SUPPORTED[program]} | quit | else | cquit | endif`;
  const { status } = spawnSync(program, ['-u', 'NONE', '-i', 'NONE', '-es', '-c', check], { stdio: 'ignore' });
  const wanted = program === 'vim' ? 'Vim 9.0.0438' : 'Neovim 0.8';
  return status === 0 ? undefined : `no ${wanted} or later is on PATH: install one`;
}

export interface SandboxOptions {
  /** The folder of coc.nvim. */
  coc: string;
  /** The extension's folder. The default is the working directory, and null leaves it out. */
  extension?: string | null;
  /** Whether it is where :CocInstall puts it, and so not on 'runtimepath' until it has started. */
  isInstalled?: boolean;
  settings?: object;
  vimrc?: string;
  /** By path in the sandbox: `project/` is the working directory, `config/` coc's, and `runtime/` on 'runtimepath'. */
  files?: Record<string, string | Uint8Array>;
}

export function vimString(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** A throwaway home for an editor with coc.nvim, which reads and writes nothing of the user's own. */
export class Sandbox {
  readonly root = realpathSync.native(mkdtempSync(join(tmpdir(), 'imagine-')));
  readonly project = join(this.root, 'project');

  constructor(options: SandboxOptions) {
    const { coc, extension = process.cwd(), isInstalled = false, settings = {}, vimrc = '', files = {} } = options;
    for (const folder of ['project/.git', 'runtime', 'data', 'tmp'])
      mkdirSync(join(this.root, folder), { recursive: true });
    const paths = [join(this.root, 'runtime'), coc, ...(extension && !isInstalled ? [extension] : [])].map(vimString);
    if (extension && isInstalled) this.install(extension);
    const start = [
      'set nocompatible encoding=utf-8 noswapfile hidden backspace=indent,eol,start ttimeout ttimeoutlen=20',
      // Neovim's filetype plugins need the parsers that it keeps in its library folder.
      `let s:parsers = filter(split(&runtimepath, ','), 'isdirectory(v:val . "/parser")')`,
      `let &runtimepath = join([${paths.join(', ')}, $VIMRUNTIME] + s:parsers, ',')`,
      'let &packpath = $VIMRUNTIME',
      `let g:coc_node_path = ${vimString(process.execPath)}`,
      "let [g:coc_config_home, g:coc_data_home] = [$HOME . '/config', $HOME . '/data']",
      // Neovim's search for Python takes seconds.
      'let g:loaded_python3_provider = 0',
      'filetype plugin on',
    ];
    this.write({
      'config/coc-settings.json': JSON.stringify(settings),
      vimrc: `${start.join('\n')}\n${vimrc}\n`,
      ...files,
    });
  }

  get arguments(): string[] {
    return ['-u', join(this.root, 'vimrc'), '-i', 'NONE'];
  }

  get environment(): NodeJS.ProcessEnv {
    const inherited = Object.entries(process.env).filter(([name]) => !/^(?:XDG_|COC_|NVIM|NODE_)/.test(name));
    return { ...Object.fromEntries(inherited), HOME: this.root, TMPDIR: join(this.root, 'tmp') };
  }

  write(files: NonNullable<SandboxOptions['files']>): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.root, name)), { recursive: true });
      writeFileSync(join(this.root, name), content);
    }
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }

  private install(extension: string): void {
    const modules = join(this.root, 'data/extensions/node_modules');
    this.write({ 'data/extensions/package.json': JSON.stringify({ dependencies: { 'coc-imagine': '*' } }) });
    mkdirSync(modules);
    symlinkSync(extension, join(modules, 'coc-imagine'), 'junction');
  }
}
