import { bareMatch, type Match } from '../ranking/match';
import type { Query } from '../ranking/query';
import { withoutTyped } from '../words/place';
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

/** Asks every source, and hands their words to `rank` while the index is as they saw it. */
export async function gather<T>(
  query: Query,
  sources: readonly WordSource[],
  rank: (found: Map<string, Match>) => T,
): Promise<T | undefined> {
  const { index, row, typed } = query;
  const asked = withoutTyped(query, typed, () => sources.map((source) => source.find(query)));
  const { version } = index;
  const answers = await Promise.all(asked);
  if (row >= index.lines.length) return undefined;
  // The buffer can change while a source is waited for, and the places in it with it.
  const isStale = index.version !== version;
  return withoutTyped(query, typed, () => {
    const current = answers.map((answer, at) => (isStale && answer === asked[at] ? sources[at].find(query) : answer));
    return rank(merged((current as Finding[][]).flat()));
  });
}
