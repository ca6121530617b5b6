import { commands, type Disposable, window } from 'coc.nvim';
import { causeOf } from '../engine/errors';
import type { Answer, Trace } from '../tab/protocol';
import type { Kept } from '../tab/step';
import { holdsSecrets } from './buffers/buffers';
import type { BufferUpdate } from './buffers/update';
import { fault } from './editor';
import { contextOf } from './host';
import { onNotification } from './internals/notifications';
import type { Services } from './services';
import type { PressSnapshot } from './snapshot';
import { endInnermostSnippet, endLeftSnippet, followSnippets, SNIPPET_REQUESTS } from './snippets/sessions';

interface PreviewRequest {
  number: number;
  /** After a typed character, only what that may have changed since the last question. */
  snapshot: Partial<PressSnapshot>;
  /** Sent with the question, which saves a message on every key. */
  updates: BufferUpdate[];
}

/** Calls back into the editor, so that whatever coc asked it earlier is answered first. */
function ping(): Promise<unknown> {
  return window.getCursorPosition();
}

/** Answers autoload/coc/imagine/rpc.vim. After a failure the answer is null, and the editor passes the key on. */
export function answerRequests(services: Services): Disposable[] {
  /** The press that started the last completion. */
  let origin: PressSnapshot;
  let previewed: PressSnapshot;

  function keep({ typed, candidate, isChoice }: Kept): void {
    const { bufnr, filetype, path } = origin;
    const { word } = candidate;
    const { settings } = services.configuration.of(origin);
    const learns =
      isChoice && settings['fuzzy.learn'] && !holdsSecrets(path) && !services.buffers.hasInSecret(bufnr, word);
    if (learns) void services.preferences.learn({ filetype, typed, word });
    if (settings['fuzzy.autoImport']) services.servers.keep(origin, candidate);
  }

  async function press(snapshot: PressSnapshot): Promise<Answer> {
    services.buffer = snapshot;
    await endLeftSnippet(snapshot);
    const context = contextOf(services, snapshot, services.configuration.announce(snapshot));
    const { answer, kept } = await services.key.press(context, await services.preview.take(snapshot));
    if (kept) keep(kept);
    if (answer.traces === 'new') origin = snapshot;
    if (answer.kind === 'revert') endInnermostSnippet(snapshot.bufnr);
    return answer;
  }

  function preview({ number, snapshot: changed, updates }: PreviewRequest): void {
    const snapshot = { ...previewed, ...changed };
    previewed = snapshot;
    services.buffers.update(updates);
    const context = contextOf(services, snapshot, services.configuration.of(snapshot));
    void services.buffers.pausedFor(() => services.preview.ask(number, snapshot, context));
  }

  function review({ trace, isOver }: { trace: Trace; isOver: number }): void {
    const kept = services.key.review(trace, Boolean(isOver));
    if (kept) keep(kept);
  }

  const handlers: Record<string, (payload: never) => unknown> = {
    press: (snapshot: PressSnapshot) => services.buffers.pausedFor(() => press(snapshot)),
    preview,
    review,
    update: (updates: BufferUpdate[]) => services.buffers.update(updates),
    ...SNIPPET_REQUESTS,
    ping,
  };

  async function handle(name: string, [[payload]]: never[][]): Promise<unknown> {
    try {
      return (await handlers[name](payload)) ?? null;
    } catch (error) {
      fault(`Tab failed, and did what it did before: ${causeOf(error)}`);
      return null;
    }
  }

  return [
    commands.registerCommand('imagine.internal', handle, undefined, true),
    onNotification(handle),
    followSnippets(),
  ];
}
