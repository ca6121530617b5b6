import type { Grammar } from './grammar';
import { atomEnd, isWord, namePlaces } from './names';

/** The arguments of `:syntax keyword` that are no keywords. */
const ARGUMENT = /^(?:contained|conceal|transparent|skip(?:white|nl|empty)|display|oneline|fold|extend)$|=./;
/** Groups of words that are not to be written, or only in comments. */
const UNWANTED_GROUP = /todo|error|deprecated|obsolete|comment|bad/i;

/** The words that `:syntax keyword` commands define, as far as they are names in the language. */
export function keywordsIn(commands: readonly string[], { names }: Grammar): Set<string> {
  const places = namePlaces({ ...names, between: `${names?.between ?? ''}-.` });
  const keywords = new Set<string>();
  for (const command of commands) {
    const [, , group = '', ...rest] = command
      .replace(/\s["|#](?:\s.*|$)|\s"\w.*/, '')
      .trim()
      .split(/\s+/);
    if (UNWANTED_GROUP.test(group)) continue;
    for (const argument of rest) {
      // `fu[nction]` may be cut short.
      const word = argument.replace(/\[(\w+)\]$/, '$1');
      if (word.length > 1 && !ARGUMENT.test(word) && isWord(word) && atomEnd(word, 0, places) === word.length)
        keywords.add(word);
    }
  }
  return keywords;
}
