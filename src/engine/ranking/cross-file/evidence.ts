import type { Vocabulary } from '../../text/vocabulary';
import type { ProjectWord } from './question';

/** What has been found out about one of the project's words, at one place. */
export class Evidence {
  /** The ranks of the files that hold it, the most similar first. */
  readonly holders: number[] = [];
  /** Its uses have been read in those of a lower rank than this. */
  readBelow = 0;

  constructor(
    readonly id: number,
    readonly word: ProjectWord,
  ) {}
}

/** Some words, for look-up by id in the inner loops: `list[slots[id]]`. Slot 0 is for all others. */
export interface Marked {
  slots: Uint16Array;
  list: readonly (Evidence | undefined)[];
}

let slots = new Uint16Array(0);

/** It holds until the next call. */
export function marked({ texts }: Vocabulary, words: readonly Evidence[]): Marked {
  slots = slots.length < texts.length ? new Uint16Array(2 * texts.length) : slots.fill(0, 0, texts.length);
  for (let at = 0; at < words.length; at++) slots[words[at].id] = at + 1;
  return { slots, list: [undefined, ...words] };
}
