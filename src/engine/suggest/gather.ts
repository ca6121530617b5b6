import { bareMatch, type Match } from '../predict/names/match';
import type { Query } from '../predict/names/query';
import { type Place, withoutTyped } from '../text/place';
import type { Finding, WordSource } from './source';

/** Puts findings together by word. */
function merged(findings: readonly Finding[]): Map<string, Match> {
  const found = new Map<string, Match>();
  for (const { word, origin, file } of findings) {
    if (origin && !found.has(word)) found.set(word, Object.assign(bareMatch(word, origin), { file }));
  }
  for (const finding of findings) {
    const match = found.get(finding.word);
    if (!match) continue;
    const { origin, file, sigil } = match;
    Object.assign(match, finding, { origin, file, sigil: sigil ?? finding.sigil });
  }
  return found;
}

/** Asks every source, and hands their words to `rank` with the view that they saw. Nothing if the row is gone by then. */
export async function gather<T>(
  asked: Query & Place,
  sources: readonly WordSource[],
  rank: (query: Query, found: Map<string, Match>) => T,
): Promise<T | undefined> {
  const { index, row, typed } = asked;
  const viewed = (): Query => ({ ...asked, index: withoutTyped(asked, typed) });
  if (row >= index.lines.length) return undefined;
  let query = viewed();
  const pending = sources.map((source) => source.find(query));
  const { version } = index;
  let answers = await Promise.all(pending);
  if (row >= index.lines.length) return undefined;
  // The buffer can change while a source is waited for, and the places in it with it.
  if (index.version !== version) {
    query = viewed();
    answers = answers.map((answer, at) => (answer === pending[at] ? (sources[at].find(query) as Finding[]) : answer));
  }
  return rank(query, merged(answers.flat()));
}
