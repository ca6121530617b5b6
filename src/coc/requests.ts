import { commands, type Disposable, events, snippetManager, window } from 'coc.nvim';
import { causeOf } from '../engine/errors';
import type { Answer } from '../tab/protocol';
import { fault } from './editor';
import { contextOf } from './host';
import type { Services } from './services';
import type { PressSnapshot } from './snapshot';
import { insertBody, jump } from './snippet-sessions';

/** Calls back into the editor, so that whatever coc asked it earlier is answered first. */
function ping(): Promise<unknown> {
  return window.getCursorPosition();
}

/** Answers autoload/coc/imagine/rpc.vim. After a failure the answer is null, and the editor passes the key on. */
export function answerRequests(services: Services): Disposable[] {
  let hasMovedInMenu = false;

  async function press(snapshot: PressSnapshot): Promise<Answer> {
    services.buffer = snapshot;
    if (snapshot.menu === 'coc' && hasMovedInMenu) snapshot.menu = 'coc, moved in';
    const { settings, host } = contextOf(services, snapshot, services.configuration.announce(snapshot));
    const answer = await services.key.press(snapshot, settings, host);
    if (answer.kind === 'revert') snippetManager.cancel();
    return answer;
  }

  async function kept(filetype: string): Promise<void> {
    const correction = services.key.correction();
    if (correction) await services.preferences.learn({ filetype, ...correction });
  }

  const handlers: Record<string, (payload: never) => unknown> = {
    press,
    kept,
    body: insertBody,
    jump,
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
    events.on('MenuPopupChanged', (event) => {
      hasMovedInMenu = event.move || event.inserted;
    }),
  ];
}
