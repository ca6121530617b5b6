// JavaScript, stylesheets and markup, which hold each other.
import type { Grammar, Region } from '../grammar';
import * as r from '../regions';
import { sigil } from '../sigils';

const TEMPLATE = r.quoted('`', '`', { ...r.LINES, inner: [r.interpolation('${')] });
// In the text of an element, `it's` starts no string and `http://` no comment.
const LINE_COMMENT = r.lineComment(['/', /(?<!https?:)\/\//]);
const SINGLE = r.quoted(["'", /(?<!\w)'/], "'");

export const javascript: Grammar = {
  regions: [LINE_COMMENT, r.C_BLOCK, r.DOUBLE, SINGLE, TEMPLATE, r.PATTERN],
  names: { anywhere: '$', first: '#' },
  hyphens: 'subtract',
  member: /(?:[^.\s]|^\s*)\.$/,
  sigils: [sigil('@', /^\s*$/)],
  importEndings: ['.d.ts', '.tsx', '.jsx', '.ts', '.js'],
};

export const jsx: Grammar = { ...javascript, hyphens: 'attributes' };

const VALUE_START = /(?:^|[\s([{,:+*/])$/;
const AT_RULE = sigil('@', /(?:^|[{};])\s*$/);
const CUSTOM_PROPERTY = sigil('--', /(?:(?:^|[{;])\s*|\bvar\(\s*)$/);
const STYLE_REGIONS = [r.C_BLOCK, r.DOUBLE, r.SINGLE];
/** The slashes of `url(http://…)` start no comment. */
const SASS_REGIONS = [r.lineComment(['/', /(?<![:(])\/\//]), ...STYLE_REGIONS];

export const css: Grammar = { regions: STYLE_REGIONS, hyphens: 'join', sigils: [AT_RULE, CUSTOM_PROPERTY] };

export const scss: Grammar = {
  regions: SASS_REGIONS,
  hyphens: 'join',
  sigils: [sigil('$', VALUE_START, /@(?:mixin|include|function|extend)\s+$/), AT_RULE, CUSTOM_PROPERTY],
  importEndings: ['.scss', '.sass'],
};

export const less: Grammar = {
  regions: SASS_REGIONS,
  hyphens: 'join',
  sigils: [sigil('@', VALUE_START), CUSTOM_PROPERTY],
};

/** Only in a tag does a quote start a string. */
const ATTRIBUTE_VALUES = [...`"'`].map((quote) => r.raw([quote, new RegExp(`(?<==\\s*)${quote}`)], quote, r.LINES));
const TAG = r.region(0, ['<', /<[A-Za-z]/], { close: '>', inner: ATTRIBUTE_VALUES, grammar: () => IN_TAG });
const IN_TAG: Grammar = { regions: [], hyphens: 'join' };

function element(pattern: RegExp, grammar: Grammar): Region {
  return r.region(0, ['<', pattern], { close: '</$1', inner: [r.commentUpTo('</script')], grammar: () => grammar });
}

export const xml: Grammar = {
  regions: [r.MARKUP_COMMENT, r.raw('<![CDATA[', ']]>', r.LINES), TAG],
  hyphens: 'join',
  isText: true,
};

export const html: Grammar = {
  ...xml,
  regions: [
    r.MARKUP_COMMENT,
    element(/<(script)(?![\w-]|[^>]*(?:\/>|template|html))/, javascript),
    element(/<(style)(?![\w-]|[^>]*\/>)/, scss),
    TAG,
  ],
};

/** HTML whose templates use the names of a script. */
export const component: Grammar = { ...html, names: { first: '$' } };
