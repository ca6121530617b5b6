import { commentMarksOf } from '../../engine/language/comment-marks';
import { bodyForCoc } from '../../engine/snippets/body/for-coc';
import { flatten, hasFields, resolveBody } from '../../engine/snippets/body/resolve';
import type { Environment } from '../../engine/snippets/body/variables';
import { positionAt } from '../../engine/text/position-at';
import { expand } from '../edits';
import type { Context, Outcome } from '../step';

function environmentOf({ press: { path, cwd, filetype, before, after }, host }: Context): Omit<Environment, 'read'> {
  return {
    path,
    workspaceFolder: host.workspaceFolder() ?? cwd,
    row: host.cursorRow(),
    line: before + after,
    word: `${/[\p{L}\p{N}_]*$/u.exec(before)?.[0]}${/^[\p{L}\p{N}_]*/u.exec(after)?.[0]}`,
    now: new Date(),
    async comments() {
      const { isEmbedded, language } = positionAt(await host.place(), filetype);
      return commentMarksOf(isEmbedded ? { filetype: language } : ((await host.languageOptions()) ?? { filetype }));
    },
  };
}

/** A body with fields goes to coc's snippet manager. Any other is typed, so that `.` repeats it. */
export async function expandBody(context: Context, trigger: string, body: string): Promise<Outcome> {
  const { press, host } = context;
  let usesSelection = false;
  const read: Environment['read'] = async (name) => {
    const text = await host.editorText(name);
    usesSelection ||= name === 'selection' && text !== '';
    return text;
  };
  const parts = await resolveBody(body, { ...environmentOf(context), read }, press.indentation);
  // Only coc forgets a selection once it is used.
  if (!(hasFields(parts) || usesSelection) || !(await host.runsBodies())) return expand(trigger, flatten(parts));
  return { reply: { kind: 'body', remove: trigger, body: bodyForCoc(parts) }, completion: {} };
}
