import type { OtherBuffer, Place } from '../src/engine/text/place';
import type { ProjectIndex } from '../src/engine/text/project/project-index';
import type { WorkTree } from './work-tree';

/** A cursor, and the files around it. */
export interface Workspace {
  path: string;
  place: Place;
  /** The tree's own index, that of a few files, or none. */
  project: ProjectIndex | undefined;
  others: OtherBuffer[];
}

/** A name, of which nothing is typed yet. */
export interface Typing extends Workspace {
  word: string;
}

/** A name from a repository. It is valid until the next case is drawn. */
export interface Case extends Typing {
  /** The same in the whole file, where `place` has only an excerpt of it. */
  inFile: Place;
  /** The shortest abbreviation that is tried. People type more letters for a name that nothing near by suggests. */
  fewestLetters: number;
  tree: WorkTree;
}

export type Whereabouts = 'buffer' | 'project' | 'nowhere';

/** Where the name stands already. Any text counts, not only what the indexes take for a word. */
export function whereaboutsOf({ word, place, path, tree }: Case): Whereabouts {
  const pattern = new RegExp(`\\b${word.replaceAll('.', '\\.')}\\b`);
  const holds = (text: string): boolean => text.includes(word) && pattern.test(text);
  if (place.index.lines.some(holds)) return 'buffer';
  return [...tree.files].some(([other, text]) => other !== path && holds(text)) ? 'project' : 'nowhere';
}
