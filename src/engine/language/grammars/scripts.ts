import type { Grammar } from '../grammar';
import * as r from '../regions';
import { sigil } from '../sigils';
import { html } from './web';

const VALUE_START = /(?:^|[\s([{,;=!+*/<>|&?"~-]|[^.]\.\.|=>)$/;
const INTERPOLATED = { spansLines: true, interpolates: true };
const DOT = /(?:[^.\s]|^\s*)\.$/;

const PYTHON_QUOTES = ['"""', "'''", '"', "'"];
const FORMAT_FIELDS = [r.inert('{', /\{\{/), r.interpolation('{')];

export const python: Grammar = {
  regions: [
    r.HASH,
    ...PYTHON_QUOTES.flatMap((quote) => {
      const spansLines = quote.length > 1;
      const formatted = new RegExp(`(?<=\\b(?:[fF][rR]?|[rR][fF]))${quote}`);
      return [
        r.quoted([quote[0], formatted], quote, { spansLines, inner: FORMAT_FIELDS }),
        r.quoted(quote, quote, { spansLines }),
      ];
    }),
  ],
  hyphens: 'subtract',
  member: DOT,
  sigils: [sigil('@', /^\s*$/)],
};

const RUBY_FIELDS = { inner: [r.interpolation('#{')] };
const NO_RUBY_VARIABLE = /(?:\b(?:def|class|module|alias)\s+|\b(?:def\s.*[(,]|do\s*\|[^|]*)\s*|\{\s*\|[^|]*)$/;
const BRACKETED = ['()', '[]', '{}'];

export const ruby: Grammar = {
  regions: [
    r.inert('$?', /\$['"`#]|(?<![\w)\]])\?['"#]/),
    r.HASH,
    r.blockComment(['=', /^=begin\b/], '=end'),
    r.quoted('"', '"', { ...r.LINES, ...RUBY_FIELDS }),
    r.quoted("'", "'", { ...r.LINES, hasCodes: false }),
    r.quoted(['`', /(?<![:.]|def )`/], '`', RUBY_FIELDS),
    r.quoted(['/', /(?<=[=(]\s*)\/(?:\\A|\^)?\s*$/], '/', r.LINES),
    r.hereDocument(/<<[~-]?['"]?([A-Z_][A-Z_\d]+)\b['"]?/, { ...RUBY_FIELDS, interpolates: false }),
    ...BRACKETED.map(([open, close]) =>
      r.quoted(['%', new RegExp(`(?:%[qQwWiIr]|(?<=[(,=]\\s*)%)\\${open}`)], close, r.LINES),
    ),
    r.PATTERN,
  ],
  names: { last: '?!' },
  hyphens: 'subtract',
  member: /(?:(?:[^.\s]|^\s*)\.|::)$/,
  sigils: (['@@', '@', '$'] as const).map((mark) => sigil(mark, VALUE_START, NO_RUBY_VARIABLE)),
  importEndings: ['.rb'],
};

export const perl: Grammar = {
  regions: [
    r.inert('$', /\$['"#]/),
    r.HASH,
    r.blockComment(['=', /^=(?!cut)[a-z]/], '=cut'),
    // Perl has too many ways to hide a quote for an open one to be trusted beyond its line.
    r.quoted('"', '"', { interpolates: true }),
    r.quoted("'", "'", { hasCodes: false }),
    r.hereDocument(/<<~?['"]?([A-Z_][A-Z_\d]+)\b['"]?/),
    r.PATTERN,
  ],
  hyphens: 'subtract',
  concatenatesWithDot: true,
  member: /(?:->|::)$/,
  sigils: (['$', '@', '%'] as const).map((mark) =>
    sigil(mark, /(?:^|[\s([{,;=!+*/<>|&?".\\-])$/, /(?:->|[\w$@%}\]>]\{|\b(?:sub|package|use)\s+)$/),
  ),
};

export const php: Grammar = {
  regions: [
    r.commentUpTo('?>'),
    ...r.C_COMMENTS,
    r.lineComment(['#', /#(?!\[)/]),
    r.quoted('"', '"', INTERPOLATED),
    r.quoted("'", "'", { ...r.LINES, hasCodes: false }),
    r.hereDocument(/<<<\s*['"]?(\w+)['"]?/),
    r.region(0, ['?<', /\?>|(?<=^\s*)(?=<[!a-zA-Z])/], { close: '<?', grammar: () => PHP_PAGE }),
  ],
  hyphens: 'subtract',
  concatenatesWithDot: true,
  member: /(?:->|::)$/,
  sigils: [
    sigil(
      '$',
      /(?:^|[\s([{,;=!+*/<>|&?".:-])$/,
      /(?:->|\$\{|\b(?:function|class|interface|trait|enum|const|namespace|extends|implements|new)\s+)$/,
    ),
  ],
};

/** PHP can start anywhere in a page, so tags are not followed. */
const PHP_PAGE: Grammar = { ...html, regions: [] };

export const lua: Grammar = {
  regions: [
    r.blockComment(['-', /--\[(=*)\[/], ']$1]'),
    r.lineComment('--'),
    r.raw(['[', /\[(=*)\[/], ']$1]', r.LINES),
    r.DOUBLE,
    r.SINGLE,
  ],
  hyphens: 'subtract',
  member: /(?:[^.:\s]|^\s*)[.:]$/,
};

/** Where a command starts, is told to set a variable, or does arithmetic. */
const NO_SHELL_VALUE =
  /(?:(?:^|[;&|({`!]|\b(?:then|do|else|if|elif|while|until|for|select|function))\s*|\b(?:export|local|readonly|declare|typeset|unset|read|getopts)\s(?:[^;&|]*\s)?|\(\([^)]*|\$\{[#!]?)$/;

export const shell: Grammar = {
  regions: [
    r.BACKSLASHED,
    r.lineComment(['#', /(?<![^\s;])#/]),
    r.quoted("$'", "'", r.LINES),
    r.quoted('"', '"', { ...INTERPOLATED, inner: [r.interpolation('$(', '()')] }),
    r.raw("'", "'", { ...r.LINES, hasCodes: true }),
    r.hereDocument(/(?<!<|\(\([^)]{0,80})<<-?\s*['"\\]?([A-Za-z_][\w-]*)['"]?/),
  ],
  hyphens: 'join',
  member: /(?!)/,
  sigils: [{ ...sigil('$', /[\s="]$/, NO_SHELL_VALUE), variant: '${' }],
  isShell: true,
};

export const make: Grammar = {
  regions: [r.BACKSLASHED, r.HASH, r.DOUBLE, r.raw(["'", /(?<!\w)'/], "'")],
  hyphens: 'join',
  member: shell.member,
  isShell: true,
};

export const vim: Grammar = {
  regions: [
    // After code, a quote with a blank on each side and no partner is a comment.
    r.lineComment(['"', /(?<=^\s*)"|(?<=[\w)\]'"]\s+)"\s[^"]*$/]),
    r.lineComment(['#', /(?<!\S)#(?=\s|$)/]),
    r.DOUBLE,
    r.raw("'", "'", { hasCodes: true }),
  ],
  names: { between: '#' },
  hyphens: 'subtract',
  member: /(?:[\w)\]]\.|->)$/,
  sigils: (['g:', 's:', 'a:', 'b:', 'v:'] as const).map((mark) =>
    sigil(mark, VALUE_START, /(?:^\s*|^\s*(?:fu\w*|def)!?\s.*[(,]\s*|[&<]|<SID>)$/),
  ),
};

export const rLanguage: Grammar = {
  regions: [r.HASH, r.quoted('"', '"', r.LINES), r.quoted("'", "'", r.LINES), r.raw('`', '`')],
  names: { between: '.' },
  hyphens: 'subtract',
  member: /(?:[$@]|::)$/,
};

export const sql: Grammar = {
  regions: [r.lineComment('--'), r.C_BLOCK, r.raw("'", "'", { ...r.LINES, inner: [r.inert('\\', /\\'(?=\w)/)] })],
  hyphens: 'subtract',
  sigils: [sigil('@@', VALUE_START), sigil('@', VALUE_START)],
  ignoresCase: true,
};

const SYMBOL = '-+*<>=!?%&$';
const LISP_STRING = r.quoted('"', '"', r.LINES);
const LISP_KEYWORD = sigil(':', /(?:^|[\s([{])$/, /\(def\S*\s+$/);

export const lisp: Grammar = {
  regions: [r.BACKSLASHED, r.lineComment(';'), r.blockComment('#|', '|#', { nests: true }), LISP_STRING],
  names: { anywhere: SYMBOL, between: '/' },
  hyphens: 'join',
  member: /\w::?$/,
  sigils: [LISP_KEYWORD],
};

export const clojure: Grammar = {
  ...lisp,
  regions: [r.BACKSLASHED, r.lineComment(';'), LISP_STRING],
  names: { anywhere: SYMBOL, last: "'#" },
  member: /\w\/$/,
};
