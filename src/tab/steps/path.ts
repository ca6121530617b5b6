import { dirname } from 'node:path';
import { matchPaths, type PathMatches } from '../../engine/paths';
import { offer } from '../edits';
import type { Context, Step } from '../step';

function pathsAt({ press }: Context): Promise<PathMatches | undefined> {
  return matchPaths(press.before, press.path ? [dirname(press.path), press.cwd] : [press.cwd]);
}

export const path: Step = {
  name: 'path',
  async run(context) {
    const found = await pathsAt(context);
    return found && offer(found.typed, found.names);
  },
  async preview(context) {
    const found = await pathsAt(context);
    // coc's menu inserts a word as it is, control characters included.
    return found?.names.filter((name) => !/\p{Cc}/u.test(name)).map((word) => ({ typed: found.typed, word })) ?? [];
  },
};
