import { type Context, createContext, Script } from 'node:vm';
import { escapeRegExp, hasCapital } from '../language/characters';
import { LIMITS } from '../limits';

export interface CustomMethod {
  name: string;
  /** A global pattern for its words, where they are not the usual ones. */
  words: RegExp | undefined;
  /** Whether a match must hold every typed character, so that other words need not be tried. */
  needsTypedLetters: boolean;
  filter(typed: string, words: string[]): string[] | Promise<string[]>;
}

export interface PatternDefinition {
  before?: string;
  between?: string;
  after?: string;
  wordCharacters?: string;
}

const CALL = new Script('work()');
let sandbox: Context | undefined;

/** Only a vm's time-out can stop a regular expression that backtracks. */
function withTimeLimit<T>(work: () => T): T {
  sandbox ??= createContext({});
  sandbox.work = work;
  try {
    return CALL.runInContext(sandbox, { timeout: LIMITS.customMethodMs });
  } finally {
    sandbox.work = undefined;
  }
}

function compile({ before = '', between = '', after = '' }: PatternDefinition, typed: string): RegExp {
  const source = `(?:${before})${[...typed].map(escapeRegExp).join(`(?:${between})`)}(?:${after})`;
  // The u flag rejects escapes that people often write, such as `\-`, so it is set only where it is needed.
  return new RegExp(source, `${hasCapital(typed) ? '' : 'i'}${/\\[pP]\{/.test(source) ? 'u' : ''}`);
}

function characterClass(characters: string): string {
  return escapeRegExp(characters).replaceAll('-', '\\-');
}

/** Throws if a pattern is not valid. A method that runs out of time calls `onTimeout` and then stays off. */
export function patternMethod(name: string, definition: PatternDefinition, onTimeout: () => void): CustomMethod {
  compile(definition, 'ab');
  const extra = definition.wordCharacters;
  let isOff = false;
  return {
    name,
    words: extra ? new RegExp(`[\\p{L}\\p{M}\\p{N}_${characterClass(extra)}]+`, 'gu') : undefined,
    needsTypedLetters: true,
    filter(typed, words) {
      if (isOff || words.length === 0) return [];
      const pattern = compile(definition, typed);
      try {
        return withTimeLimit(() => words.filter((word) => pattern.test(word)));
      } catch {
        isOff = true;
        onTimeout();
        return [];
      }
    },
  };
}

/** The words between vim-imagine's `splits`: a comma-separated list, to which blanks and commas always belong. */
export function wordsBetween(splits: string): RegExp {
  const delimiters = [',', '，', '。', ...splits.split(',').filter(Boolean)];
  // A place is inside `->` if that starts there or one character earlier.
  const inside = delimiters.flatMap((text) => [...text].map((_, at) => `(?<=(?=${escapeRegExp(text)}).{${at}})`));
  return new RegExp(`(?:(?!${inside.join('|')})\\S)+`, 'gu');
}
