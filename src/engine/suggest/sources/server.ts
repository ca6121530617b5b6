import { startsPlausibly } from '../../matching/plausible';
import { endsWithMemberOperator } from '../../matching/readings';
import { acceptor } from '../../predict/names/query';
import type { ServerName } from '../../text/server-names';
import type { WordSource } from '../source';

/** What the language server offers at the cursor, by the length of the reading. */
export function serverSource(offers: ReadonlyMap<number, readonly ServerName[]>): WordSource {
  return {
    words: () => [...offers.values()].flat().map(({ word }) => word),
    find(query) {
      const { typed, head, index, options } = query;
      const accepts = acceptor(query);
      // Outside a member a server offers thousands of globals, and some would hold any letters.
      const takesAny = endsWithMemberOperator(head, index.language) || options.ranking === 'classic';
      return (offers.get(typed.length) ?? [])
        .filter(({ word }) => accepts(word))
        .map((server) => ({
          word: server.word,
          origin: takesAny || startsPlausibly(typed, server.word) ? 'language server' : undefined,
          server,
        }));
    },
  };
}
