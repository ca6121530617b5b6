import type { Grammar } from '../grammar';
import * as r from '../regions';
import { sigil } from '../sigils';

const DIRECTIVE = sigil('#', /^$/);
const ANNOTATION = sigil('@', /(?:^|[(,]|\b(?:public|protected|private|static|final))\s*$/);

export const c: Grammar = {
  regions: [
    ...r.C_COMMENTS,
    r.raw(['"', /(?<=\b(?:u8|[uUL])?R)"([^\s()\\]{0,16})\(/], ')$1"', r.LINES),
    r.DOUBLE,
    r.CHARACTER,
    r.raw(['<', /(?<=^\s*#\s*include\s*)</], '>'),
  ],
  hyphens: 'subtract',
  sigils: [DIRECTIVE],
};

export const csharp: Grammar = {
  regions: [...r.C_COMMENTS, r.raw('"""', '"""', r.LINES), r.raw('@"', '"', r.LINES), r.DOUBLE, r.CHARACTER],
  hyphens: 'subtract',
  sigils: [DIRECTIVE],
};

export const go: Grammar = {
  regions: [...r.C_COMMENTS, r.DOUBLE, r.raw('`', '`', r.LINES), r.CHARACTER],
  hyphens: 'subtract',
  member: /(?:[^.\s]|^\s*)\.$/,
};

export const rust: Grammar = {
  regions: [
    ...r.NESTED_C_COMMENTS,
    r.raw(['#"', /(?<=\b[bc]?r)(#{0,20})"/], '"$1', r.LINES),
    r.quoted('"', '"', r.LINES),
    r.CHARACTER,
  ],
  hyphens: 'subtract',
  member: /(?:(?:[^.\s]|^\s*)\.|::)$/,
};

export const java: Grammar = {
  regions: [...r.C_COMMENTS, r.TRIPLE, r.DOUBLE, r.CHARACTER],
  names: { anywhere: '$' },
  hyphens: 'subtract',
  member: rust.member,
  sigils: [ANNOTATION],
};

/** Also Scala and Swift. */
export const kotlin: Grammar = {
  ...java,
  regions: [...r.NESTED_C_COMMENTS, r.raw('"""', '"""', r.LINES), r.DOUBLE, r.CHARACTER],
  names: undefined,
};

export const haskell: Grammar = {
  regions: [
    r.lineComment(['-', /(?<![-!#$%&*+./<=>?@\\^|~:])--+(?![-!#$%&*+./<=>?@\\^|~:])/]),
    r.blockComment('{-', '-}', { nests: true }),
    r.DOUBLE,
    r.literal("'", /(?<![\w'])'(?:[^\\']|\\.[^']{0,8})'/),
  ],
  names: { between: "'", last: "'" },
  hyphens: 'subtract',
  member: /\b[A-Z]\w*\.$/,
};
