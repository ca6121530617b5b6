import { includeFromStart } from '../../matching/methods';
import { endsWithMemberOperator } from '../../matching/readings';
import { acceptor } from '../../ranking/query';
import type { WordSource } from '../source';

/** What the language server offers at the cursor. */
export function serverSource(offered: ReadonlySet<string>): WordSource {
  const words = [...offered];
  return {
    state: words,
    words: () => words,
    find(query) {
      // Outside a member a server offers thousands of globals, and some would hold any letters.
      const takesAny = endsWithMemberOperator(query.head) || query.options.ranking === 'classic';
      return words.filter(acceptor(query)).map((word) => ({
        word,
        origin: takesAny || includeFromStart(query.typed, word) ? 'language server' : undefined,
        isOffered: true,
      }));
    },
  };
}
