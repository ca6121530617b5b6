// Reads the editor's options into a grammar.
import { escapeRegExp } from './characters';
import type { Grammar, NameCharacters, Region } from './grammar';
import { lisp } from './grammars/scripts';
import { GUESSED_STRINGS, plain } from './grammars/text';
import { blockComment, DOUBLE, lineComment, literal, TRIPLE } from './regions';
import { grammarOf } from './table';

/** The options of a buffer that describe its language, by their names in the editor. */
export interface LanguageOptions {
  filetype: string;
  iskeyword?: string;
  lisp?: boolean;
  comments?: string;
  commentstring?: string;
  suffixesadd?: string;
  /** With 'ignorecase', without which it has no effect. */
  infercase?: boolean;
}

const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^`{|}~';
/** Every buffer starts with these, so they say nothing of its language. */
const DEFAULT_COMMENTS = /^s1:\/\*,mb:\*,ex:\*\/,:\/\/,b:#,:%,:XCOMM/;
const DEFAULT_COMMENTSTRING = '/*%s*/';

/** The punctuation that 'iskeyword' lets into a word. None if it is broken, or takes in brackets or quotes. */
export function keywordPunctuation(iskeyword: string): string {
  const item = /(\^(?!,|$))?(\d+|.)(?:-(\d+|.))?(?:,|$)/y;
  const codeOf = (text: string): number => (/\d/.test(text) ? Number(text) : text.charCodeAt(0));
  let found = '';
  while (item.lastIndex < iskeyword.length) {
    const [, removes, first, last] = item.exec(iskeyword) ?? [];
    if (first === undefined) return '';
    if (first === '@' && last === undefined) continue;
    const isNamed = (mark: string): boolean => codeOf(mark) >= codeOf(first) && codeOf(mark) <= codeOf(last ?? first);
    found = [...PUNCTUATION].filter((mark) => (isNamed(mark) ? !removes : found.includes(mark))).join('');
  }
  return /[()[\]{}",;]/.test(found) ? '' : found;
}

/** The marks that open and close comments. One that the line ends has no second mark. */
export function commentMarks({ comments = '', commentstring = '' }: LanguageOptions): string[][] {
  const isDefault = DEFAULT_COMMENTS.test(comments);
  const marks: string[][] = [];
  const around = commentstring.split('%s').map((mark) => mark.trim());
  if (around.length === 2 && !(commentstring === DEFAULT_COMMENTSTRING && (isDefault || !comments.includes('/*'))))
    marks.push(around);
  // With no 'commentstring', 'comments' holds only the bullets of lists and the marks of quotations.
  if (isDefault || marks.length === 0) return marks;
  let start = '';
  for (const part of comments.split(/(?<!\\),/)) {
    const [, flags = 'f', mark = ''] = /^([^:]*):(.*)$/.exec(part) ?? [];
    if (/[fnmO]/.test(flags)) continue;
    if (flags.includes('s')) start = mark.trim();
    else marks.push(flags.includes('e') ? [start, mark.trim()] : [mark.trim()]);
  }
  return marks;
}

function commentRegions(options: LanguageOptions): Region[] {
  return commentMarks(options)
    .filter(([open]) => /^[!-~]+$/.test(open))
    .sort(([a], [b]) => b.length - a.length)
    .map(([open, close]) => {
      if (close) return blockComment(open, close);
      const mark = escapeRegExp(open);
      // `REM` and `"` mean other things further on in a line, and so does `#` in `$#`.
      const pattern = /^[\w"'*.]/.test(open) ? `(?<=^\\s*)${mark}(?!(?<=\\w)\\w)` : `(?<![^\\s;)])${mark}`;
      return lineComment([open[0], new RegExp(pattern)]);
    });
}

/** The grammar of a filetype that the table does not have. */
function describedGrammar(options: LanguageOptions): Grammar {
  const comments = commentRegions(options);
  if (options.lisp) return { ...lisp, regions: [...comments, ...lisp.regions] };
  if (comments.length === 0) return plain;
  const isLikeC = comments.some(({ open }) => open.source.endsWith('\\/\\/'));
  const isMarkup = comments.some(({ close }) => close === '-->');
  const strings = isMarkup ? GUESSED_STRINGS : [TRIPLE, DOUBLE, literal("'", /(?<!\w)'(?:[^\\']|\\.){0,500}'/)];
  return { ...plain, regions: [...comments, ...strings], hyphens: isLikeC ? 'subtract' : 'join', isText: isMarkup };
}

/** Adds the punctuation to which the grammar gives no meaning of its own. */
function withPunctuation(grammar: Grammar, punctuation: string): Grammar {
  const { names = {}, sigils = [], member = /::$/ } = grammar;
  const taken = `.-\\${Object.values(names).join('')}${sigils.map(({ mark }) => mark).join('')}`;
  const added = [...punctuation].filter(
    (mark) => !taken.includes(mark) && !member.test(`a${mark}`) && !member.test(`a${mark}${mark}`),
  );
  if (added.length === 0) return grammar;
  const among = (marks: RegExp): string => added.filter((mark) => marks.test(mark)).join('');
  const wider: NameCharacters = {
    ...names,
    anywhere: (names.anywhere ?? '') + among(/\$/),
    between: (names.between ?? '') + added.join(''),
    last: (names.last ?? '') + among(grammar.isText ? /[?!]/ : /[?!']/),
  };
  return { ...grammar, names: wider };
}

export function grammarFor(options: LanguageOptions): Grammar {
  const punctuation = keywordPunctuation(options.iskeyword ?? '');
  const known = grammarOf(options.filetype);
  const grammar = known ?? describedGrammar(options);
  const joinsHyphens = !known && grammar.hyphens !== 'join' && punctuation.includes('-');
  return withPunctuation(joinsHyphens ? { ...grammar, hyphens: 'join' } : grammar, punctuation);
}
