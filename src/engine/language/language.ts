import { keywordsIn } from './keywords';
import { LexerState } from './lexer-state';
import { grammarFor, type LanguageOptions } from './options';
import { type Content, contentOf, filetypeOfFile } from './table';

/** What the editor knows of a language. autoload/coc/imagine/language.vim gathers it. */
export interface LanguageFacts extends LanguageOptions {
  /** The commands of its syntax files that define words. */
  syntax?: readonly string[];
}

/** What the text of a filetype means. */
export interface Language {
  filetype: string;
  content: Content;
  /** The state in which a text's first line starts. */
  start: LexerState;
  keywords: ReadonlySet<string>;
  /** The endings that an import may leave out. */
  suffixes: readonly string[];
  infersCase: boolean;
}

export function languageOf(facts: LanguageFacts): Language {
  const grammar = grammarFor(facts);
  return {
    filetype: facts.filetype,
    content: contentOf(facts.filetype),
    start: new LexerState(grammar),
    keywords: keywordsIn(facts.syntax ?? [], grammar),
    suffixes: facts.suffixesadd?.split(',').filter(Boolean) ?? [],
    infersCase: facts.infercase ?? false,
  };
}

export const PLAIN = languageOf({ filetype: '' });

const fromTable = new Map([['', PLAIN]]);

/** The language of a file that no editor has open, by its name. It has no keywords. */
export function languageOfFile(path: string): Language {
  const filetype = filetypeOfFile(path);
  const language = fromTable.get(filetype) ?? languageOf({ filetype });
  fromTable.set(filetype, language);
  return language;
}
