// Plain text, prose and the formats of data.
import type { Grammar } from '../grammar';
import * as r from '../regions';
import { sigil } from '../sigils';

const NAME_START = /(?:^|[\s([{,=!+*])$/;

export const GUESSED_STRINGS = [...'"\'`'].map((quote) => r.raw(quote, quote, { escapes: true }));

/** Strings and comments are guessed from each line alone, for any language. */
export const plain: Grammar = {
  regions: [
    r.lineComment(['*-;', /(?<=^\s*)(?:\*(?:\*|\s|$)|--\s|;)/]),
    r.lineComment(['/#', /(?<!\S)(?:\/\/|\/\*|(?<!#)#+(?:\s|$))/]),
    ...GUESSED_STRINGS,
  ],
  hyphens: 'join',
  sigils: [sigil('$', NAME_START), sigil('@', NAME_START)],
  isText: true,
};

const markdownCode: Grammar = { regions: [], hyphens: 'join', isText: true };

/** In a code span or a fenced block, an underscore marks no emphasis. */
export const markdown: Grammar = {
  regions: [
    r.region(0, ['`~', /(?<=^[\s>]{0,20})(`{3,}|~{3,})/], {
      close: '$1',
      spansLines: true,
      grammar: () => markdownCode,
    }),
    r.region(0, ['`', /(`{1,3})/], { close: '$1', spansLines: false, grammar: () => markdownCode }),
    r.MARKUP_COMMENT,
    r.BACKSLASHED,
  ],
  names: { between: '_' },
  hyphens: 'join',
  isText: true,
};

export const tex: Grammar = {
  regions: [r.BACKSLASHED, r.lineComment('%')],
  hyphens: 'join',
  // Within a sentence, `section` is as likely a word as a command.
  sigils: [sigil('\\', /^\s*$/)],
  isText: true,
};

/** A quote inside a plain value is a character like any other. */
export const yaml: Grammar = {
  regions: [
    r.HASH_AFTER_BLANK,
    r.quoted(['"', /(?<=(?:^|[:[{,-])\s*)"/], '"'),
    r.raw(["'", /(?<=(?:^|[:[{,-])\s*|')'/], "'"),
  ],
  hyphens: 'join',
};

export const json: Grammar = { regions: [...r.C_COMMENTS, r.DOUBLE], hyphens: 'join' };

export const toml: Grammar = {
  regions: [r.HASH, r.TRIPLE, r.raw("'''", "'''", r.LINES), r.DOUBLE, r.raw("'", "'")],
  hyphens: 'join',
};
