// Where in the text before the cursor a path may be.
import type { Platform } from '../platform';
import { lexerStateAt, type Place } from '../text/place';
import { isRouteOrTag } from './root';

const LONGEST_PATH = 400;
const MOST_STARTS = 12;
/** What a path may follow. After `)` or a letter, a slash divides. */
const OPENER = /[\s"'`([{<=,;:>]/;
/** A blank, or the start of a URL's or a network's host, which is never contacted. */
const NO_START = /^(?:\s|[/\\]{2})/;

/** A link in Markdown, inline or by reference. */
const MARKDOWN_LINK = /(?:\]\(|^ {0,3}\[[^^\]][^\]]*\]: +)$/;
/** What else is followed by a file's name, with no need for a slash. */
const OTHER_LINK = /(?:\]\(<|\b(?:href|src)=["']|(?::|@import)[^;{}()]*\burl\(["']?|^\s*#\s*include\s*")$/;
const LAST_NAME = /[^\s"'()<>/\\]+$/;

/** In code, `](` calls an element of a list. */
export function isMarkdownLink(lead: string, place: Place): boolean {
  return MARKDOWN_LINK.test(lead.slice(-LONGEST_PATH)) && lexerStateAt(place, lead).isProse;
}

export function opensLink(lead: string, place: Place): boolean {
  return isMarkdownLink(lead, place) || OTHER_LINK.test(lead.slice(-LONGEST_PATH));
}

/** The offset of the name that is being typed, if it may be all of a link's target so far. */
export function linkTargetStart(before: string): number | undefined {
  const start = before.length - (LAST_NAME.exec(before.slice(-LONGEST_PATH))?.[0].length ?? 0);
  const lead = before.slice(Math.max(0, start - LONGEST_PATH), start);
  return start < before.length && (MARKDOWN_LINK.test(lead) || OTHER_LINK.test(lead)) ? start : undefined;
}

/** The offset after the last separator, or 0. */
export function lastNameStart(before: string, backslashSeparates: boolean): number {
  return Math.max(before.lastIndexOf('/'), backslashSeparates ? before.lastIndexOf('\\') : -1) + 1;
}

/** A quick test that rules out most texts. */
export function mayEndInPath(before: string, { isWindows }: Platform): boolean {
  return lastNameStart(before, isWindows) > 0 || linkTargetStart(before) !== undefined;
}

/** The offsets at which a path that ends at `end` may start, furthest first, since a name may hold spaces. */
export function pathStarts(before: string, end: number): number[] {
  const starts: number[] = [];
  for (let at = Math.max(0, before.length - LONGEST_PATH); at < end; at++) {
    const opens =
      at === 0 || (at === 2 && before.startsWith('#!')) || (OPENER.test(before[at - 1]) && before[at - 2] !== '\\');
    // A backslash that starts a text is an escape or a command.
    if (!opens || before[at] === '\\' || NO_START.test(before.slice(at, at + 2))) continue;
    if (before[at] !== '/' || !isRouteOrTag(before.slice(0, at))) starts.push(at);
  }
  return starts.slice(-MOST_STARTS);
}
