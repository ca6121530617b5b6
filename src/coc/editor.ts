import { type Document, Uri, workspace } from 'coc.nvim';

/** Calls a function under autoload/coc/imagine/, as in `call('ui#faults')`. */
export function call<T>(name: string, ...args: unknown[]): Promise<T> {
  return workspace.nvim.call(`coc#imagine#${name}`, args as never) as Promise<T>;
}

/** The same, without waiting. */
export function notify(name: string, ...args: unknown[]): void {
  workspace.nvim.call(`coc#imagine#${name}`, args as never, true);
}

/** Runs an Ex command that takes a file's name. */
export async function runOnFile(command: string, path: string): Promise<void> {
  await workspace.nvim.command(`${command} ${await workspace.nvim.call('fnameescape', [path])}`);
}

export function fileOf(document: Document | undefined): string | undefined {
  return document?.schema === 'file' && document.buftype === '' ? Uri.parse(document.uri).fsPath : undefined;
}

export function tell(message: string): void {
  notify('ui#tell', message);
}

/** Says a problem once. */
export function warn(problem: string): void {
  notify('ui#warn', problem);
}

/** The same, for something that went wrong at run time: the editor keeps it for `imagine.health`. */
export function fault(problem: string): void {
  notify('ui#fault', problem);
}
