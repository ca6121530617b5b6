import { dirname } from 'node:path';
import { unlessStuck } from '../../engine/paths/folders';
import { matchPaths } from '../../engine/paths/match';
import { mayEndInPath } from '../../engine/paths/syntax';
import { THIS_PLATFORM } from '../../engine/platform';
import { offer } from '../edits';
import type { Step } from '../step';

export const path: Step = {
  name: 'path',
  async run({ press, host }) {
    if (!mayEndInPath(press.before, THIS_PLATFORM)) return undefined;
    const bases = press.path ? [dirname(press.path), press.cwd] : [press.cwd];
    const found = await unlessStuck(matchPaths(await host.place(), bases));
    // The next step would turn what may be a path into a word.
    if (found === 'stuck') return { reply: { kind: 'nothing' } };
    return found && offer(found.typed, found.names);
  },
};
