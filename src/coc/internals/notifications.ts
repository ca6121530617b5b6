import { type Disposable, events } from 'coc.nvim';

/** coc passes on an autocommand of any name. Without that there is no preview, and Tab has only the lines near the cursor. */
export function onNotification(listener: (name: string, payload: never[][]) => unknown): Disposable {
  return events.on('ImagineNotification' as never, listener as never);
}
