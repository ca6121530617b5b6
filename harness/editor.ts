import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { within } from '../src/engine/errors';
import { CURSOR, neovimInput, parseText, terminalInput } from './keys';
import { type Program, type Sandbox, vimString } from './sandbox';

const PATIENCE_MS = 30_000;
const PAUSE_MS = 40;

/** Windows has no Unix sockets. Elsewhere they are used, since TCP may hold a small reply back. */
type Transport = 'pipe' | 'tcp';

async function listen(transport: Transport, sandbox: Sandbox): Promise<{ server: Server; address: string }> {
  const path = join(sandbox.root, 'socket');
  rmSync(path, { force: true });
  const server = createServer({ noDelay: true }).listen(
    transport === 'tcp' ? { host: '127.0.0.1', port: 0 } : { path },
  );
  await once(server, 'listening');
  return { server, address: transport === 'tcp' ? `127.0.0.1:${(server.address() as AddressInfo).port}` : path };
}

/** A real Vim or Neovim with the real coc.nvim, to type keys into. */
export class Editor {
  private readonly replies: AsyncIterator<string>;

  private constructor(
    readonly program: Program,
    readonly sandbox: Sandbox,
    private readonly process: ChildProcess,
    private readonly socket: Socket,
  ) {
    this.replies = createInterface(socket)[Symbol.asyncIterator]();
    // Both break when the editor quits.
    for (const stream of [socket, process.stdin]) stream?.on('error', () => {});
  }

  static async start(
    program: Program,
    sandbox: Sandbox,
    ready = "get(g:, 'imagine_ready')",
    transport: Transport = process.platform === 'win32' ? 'tcp' : 'pipe',
  ): Promise<Editor> {
    const { server, address } = await listen(transport, sandbox);
    const mode = program === 'vim' ? '--not-a-term' : '--headless';
    const child = spawn(program, [mode, ...sandbox.arguments, '-S', resolve('harness/probe.vim')], {
      cwd: sandbox.project,
      env: {
        ...sandbox.environment,
        TERM: 'xterm',
        LINES: '40',
        COLUMNS: '160',
        PROBE_TRANSPORT: transport,
        PROBE_ADDRESS: address,
      },
      stdio: [program === 'vim' ? 'pipe' : 'ignore', 'ignore', 'ignore'],
    });
    try {
      const [socket] = await once(server, 'connection', { signal: AbortSignal.timeout(PATIENCE_MS) });
      const editor = new Editor(program, sandbox, child, socket);
      await editor.waitFor(`get(g:, 'coc_service_initialized') && ${ready}`);
      return editor;
    } catch (error) {
      child.kill('SIGKILL');
      throw error;
    } finally {
      server.close();
    }
  }

  /** Types the keys in one burst, then runs the Ex commands and evaluates the expression. */
  async ask<T>(expression: string, { keys = '', commands = [] as readonly string[] } = {}): Promise<T> {
    this.sandbox.write({ request: JSON.stringify({ expression, commands }) });
    this.send(`${keys}<C-_>`);
    const line = await within(PATIENCE_MS, this.replies.next(), undefined);
    if (!line || line.done) throw new Error(`${this.program} gave no answer to ${expression} after "${keys}"`);
    const reply = JSON.parse(line.value);
    if ('error' in reply) throw new Error(`${this.program}: ${reply.error}`);
    return reply.value;
  }

  async type(keys: string): Promise<void> {
    await this.ask('0', { keys });
  }

  /** Types with a pause behind, in which menus open and events fire. On a busy machine it may end up a burst. */
  async press(keys: string): Promise<void> {
    this.send(keys);
    await sleep(PAUSE_MS);
    await this.type('');
  }

  async run(...commands: string[]): Promise<void> {
    await this.ask('0', { commands });
  }

  async waitFor(expression: string): Promise<void> {
    for (const deadline = Date.now() + PATIENCE_MS; !(await this.ask(expression)); await sleep(10)) {
      if (Date.now() > deadline) throw new Error(`${this.program}: ${expression} never became true`);
    }
  }

  /** Edits a file with this text, in Normal mode. Returns the key that starts inserting at its cursor. */
  async open(name: string, text: string): Promise<string> {
    const { lines, row, before, after } = parseText(text);
    this.sandbox.write({ [`project/${name}`]: `${lines.join('\n')}\n` });
    await this.ask('0', {
      keys: '<C-\\><C-n>',
      commands: [
        // While coc is still attaching the empty buffer, it misses an :edit that reuses it.
        "silent! call CocAction('ensureDocument')",
        `execute 'silent edit!' fnameescape(${vimString(name)})`,
        "silent! call CocAction('ensureDocument')",
        `call cursor(${row + 1}, ${Buffer.byteLength(before) + 1})`,
      ],
    });
    return after === '' ? 'A' : 'i';
  }

  /** The buffer, with `CURSOR` in it. */
  async text(): Promise<string> {
    const [lines, row, head] = await this.ask<[string[], number, string]>(
      "[getline(1, '$'), line('.') - 1, strpart(getline('.'), 0, col('.') - 1)]",
    );
    return lines.with(row, head + CURSOR + lines[row].slice(head.length)).join('\n');
  }

  async messages(): Promise<string[]> {
    return (await this.ask<string>("execute('messages')")).split('\n');
  }

  async quit(): Promise<void> {
    const exit = this.process.exitCode === null ? once(this.process, 'exit') : Promise.resolve();
    this.ask('0', { commands: ['qall!'] }).catch(() => {});
    await within<unknown>(3000, exit, undefined);
    this.process.kill('SIGKILL');
    this.socket.destroy();
  }

  /** Types the keys, and does not wait for them to be handled. */
  send(keys: string): void {
    if (this.program === 'vim') this.process.stdin?.write(terminalInput(keys));
    else this.socket.write(neovimInput(keys));
  }
}
