// Where the cursor stands. Only a bounded stretch of the text above it is read, however long the buffer is.
import { markdown } from '../grammars/text';
import { grammarOf } from '../table';
import { fencedBlock, frontMatter, vueCustomBlock } from './blocks';
import { type Family, familyOf, isXml, languagesIn } from './families';
import { indentedMarkupSlot, type MarkupEnd, readMarkup } from './markup';
import { endsInJsxTag, scriptSlot } from './script';
import type { Slot } from './slot';
import { indentedStylesheetSlot, stylesheetSlot } from './stylesheet';

/** Markup reaches far, to find the start of a long `<script>`. */
const MARKUP_REACH = { lines: 3000, characters: 100_000 };
const CODE_REACH = { lines: 600, characters: 25_000 };

/** Lines before which nothing is open, unless they are indented. */
const OUTER_STATEMENT = /^\s*(?:import|export|const|let|var|function|async|class|interface|type)\s/;
const OUTER_RULE = /^[^\s}].*\{\s*$/;

const BEFORE_STATEMENT = /(?:^|[;{}):]|=>|\b(?:else|do|then))\s*$/;
const UNFINISHED_LINE = /(?:[([,\\]|\s(?:=|&&|\|\|))\s*$/;

export interface Cursor {
  lines: readonly string[];
  row: number;
  before: string;
  /** Whether code, and no string or comment, goes on after `head`, the start of a row. */
  isCode(row: number, head: string): boolean;
}

export interface Position {
  /** That of the block, such as a `<script>` or the front matter, that the cursor is in, or else the file's. */
  language: string;
  family: Family;
  isEmbedded: boolean;
  /** What can begin where this text, which ends at the cursor, does. */
  slotOf(typed: string): Slot;
}

/** The last lines within reach. */
function within(lines: readonly string[], end: number, reach: typeof CODE_REACH): string[] {
  let start = end;
  for (let size = 0; start > Math.max(0, end - reach.lines); start--) {
    size += lines[start - 1].length + 1;
    if (size > reach.characters) break;
  }
  return lines.slice(start, end);
}

/** The text from the last line at which a reader can start afresh. Lacking one, all lines serve unless they are cut. */
function fromOuterLine(cursor: Cursor, lines: readonly string[], isCut: boolean, outer: RegExp): string {
  const top = cursor.row - lines.length + 1;
  let start = 0;
  let leastIndent = isCut ? Infinity : 1;
  for (let at = lines.length - 1; at >= 0 && leastIndent > 0; at--) {
    const indent = lines[at].search(/\S/);
    if (indent >= leastIndent || !outer.test(lines[at]) || !cursor.isCode(top + at, '')) continue;
    [start, leastIndent] = [at, indent];
  }
  return lines.slice(start).join('\n');
}

/** In a language that we have no reader for, the cursor's line and the one above it tell. */
function statementSlot({ row, isCode }: Cursor, head: string, above = ''): Slot {
  const continues = head.trim() === '' && UNFINISHED_LINE.test(above) && isCode(row - 1, above);
  return BEFORE_STATEMENT.test(head) && !continues && isCode(row, head) ? 'statement' : 'none';
}

/** `above` are the lines of this language before the cursor's, and `head` its text on that line. */
function slotIn(cursor: Cursor, language: string, above: readonly string[], head: string, typed: string): Slot {
  const family = familyOf(language);
  if (family === 'markup') return readMarkup([...above, head].join('\n'), !isXml(language)).slot;
  const lines = [...within(above, above.length, CODE_REACH), head];
  const isCut = lines.length <= above.length;
  switch (family) {
    case 'script':
      return scriptSlot(fromOuterLine(cursor, lines, isCut, OUTER_STATEMENT), typed, language !== 'typescript');
    case 'stylesheet':
      if (language === 'sass' || language === 'stylus') return indentedStylesheetSlot(lines);
      return stylesheetSlot(fromOuterLine(cursor, lines, isCut, OUTER_RULE));
    case 'indented markup':
      return indentedMarkupSlot(lines);
    case 'other':
      return statementSlot(cursor, head, above.at(-1));
  }
}

/** Whether the cursor, which is in JavaScript, stands among the attributes of an element. */
export function isInJsxTag(cursor: Cursor): boolean {
  const lines = [...within(cursor.lines, cursor.row, CODE_REACH), cursor.before];
  return endsInJsxTag(fromOuterLine(cursor, lines, lines.length <= cursor.row, OUTER_STATEMENT));
}

/** `isWhole` says that the text starts where the file does. */
function readFile(text: string, isWhole: boolean, language: string, filetype: string): Omit<MarkupEnd, 'slot'> {
  const top = isWhole ? frontMatter(text, language) : 0;
  if (typeof top !== 'number') return { embedded: top, restart: 0 };
  const fenced = grammarOf(filetype) === markdown ? fencedBlock(text) : undefined;
  const block = language === 'vue' ? vueCustomBlock(text) : fenced;
  return block ? { embedded: block, restart: 0 } : readMarkup(text, !isXml(language), top);
}

/** A filetype that we have no reader for is read as `fallback`, if that is given. */
export function positionOf(cursor: Cursor, filetype: string, fallback?: string): Position {
  const languages = languagesIn(filetype);
  const outer = languages.findLast((name) => familyOf(name) !== 'other') ?? fallback ?? languages[0];
  const linesUpToCursor = (): string[] => [...within(cursor.lines, cursor.row, MARKUP_REACH), cursor.before];
  const isMarkup = familyOf(outer) === 'markup';
  const lines = isMarkup ? linesUpToCursor() : [];
  const markup = lines.join('\n');
  const { embedded, restart } = readFile(markup, lines.length > cursor.row, outer, filetype);
  const language = embedded?.language ?? outer;
  return {
    language,
    family: familyOf(language),
    isEmbedded: embedded !== undefined,
    slotOf(typed) {
      const above = isMarkup ? markup.slice(embedded?.start ?? restart).split('\n') : linesUpToCursor();
      const line = above.pop() ?? '';
      return slotIn(cursor, language, above, line.slice(0, Math.max(0, line.length - typed.length)), typed);
    },
  };
}
