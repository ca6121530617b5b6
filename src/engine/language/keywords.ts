// Finds a language's keywords in the lines of its syntax files.
import type { Grammar } from './grammar';
import { atomEnd, isWord, namePlaces } from './names';

/** The arguments of `:syntax keyword` that are no keywords. */
const ARGUMENT = /^(?:contained|conceal|transparent|skip(?:white|nl|empty)|display|oneline|fold|extend)$|\w=./;
/** Groups of words that are not to be written, or only in comments. */
const UNWANTED_GROUP = /todo|error$|deprecated|obsolete|comment|doctag/i;
const MOST_PER_PATTERN = 500;

/** The texts that a Vim pattern of nothing but words, groups, `\|` and `\=` matches. It takes its tokens off the list. */
function expand(tokens: string[]): string[] {
  const finished: string[] = [];
  let texts = [''];
  for (let token = tokens.shift(); token !== undefined && token !== '\\)'; token = tokens.shift()) {
    if (token === '\\|') {
      finished.push(...texts);
      texts = [''];
      continue;
    }
    const ends = token.endsWith('(') ? expand(tokens) : [token];
    if (tokens[0] === '\\=' || tokens[0] === '\\?') ends.push(tokens.shift()?.slice(2) ?? '');
    texts = texts.flatMap((text) => ends.map((end) => text + end)).slice(0, MOST_PER_PATTERN);
  }
  return [...finished, ...texts];
}

/** Ruby and Perl give their keywords as patterns between `\<` and `\>`. What is no plain word is dropped later. */
function wordsOfPatterns(command: string): string[] {
  return [...command.matchAll(/\\<((?:(?!\\<).)+?)\\(?:>|_s)/g)].flatMap(([, pattern]) => {
    const isBalanced = pattern.split(/\\%?\(/).length === pattern.split('\\)').length;
    return isBalanced ? expand(pattern.match(/\\%\(|\\?./g) ?? []) : [];
  });
}

function wordsOf(command: string): string[] {
  // Clojure keeps them in lists.
  if (/^\s*let\b/.test(command)) return command.match(/(?<=[[,]\s*")[^"]+(?="\s*[,\]])/g) ?? [];
  const [, kind, group = '', ...rest] = command
    .replace(/\s["|]\s.*|\s"\w[^"]*$/, '')
    .trim()
    .split(/\s+/);
  if (UNWANTED_GROUP.test(group)) return [];
  if (kind !== 'keyword') return wordsOfPatterns(command);
  // `fu[nction]` may be cut short.
  return rest.filter((word) => !ARGUMENT.test(word)).map((word) => word.replace(/\[(\w+)\]$/, '$1'));
}

/** The words that the commands define, as far as they are names in the language. */
export function keywordsIn(commands: readonly string[], { names }: Grammar): Set<string> {
  const places = namePlaces({ ...names, between: `${names?.between ?? ''}-.` });
  const isName = (word: string): boolean => word.length > 1 && isWord(word) && atomEnd(word, 0, places) === word.length;
  return new Set(commands.flatMap(wordsOf).filter(isName));
}
