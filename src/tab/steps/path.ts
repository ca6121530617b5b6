import { dirname } from 'node:path';
import { matchPaths, type PathMatches } from '../../engine/paths';
import { offer } from '../edits';
import type { Scene, Step } from '../step';

function pathsAt({ place }: Scene): Promise<PathMatches | undefined> {
  return matchPaths(place.before, place.path ? [dirname(place.path), place.cwd] : [place.cwd]);
}

export const path: Step = {
  name: 'path',
  async run(context) {
    const found = await pathsAt(context);
    return found && offer(found.typed, found.names);
  },
  async preview(scene) {
    const found = await pathsAt(scene);
    // coc's menu inserts a word as it is, control characters included.
    return found?.names.filter((name) => !/\p{Cc}/u.test(name)).map((word) => ({ typed: found.typed, word })) ?? [];
  },
};
