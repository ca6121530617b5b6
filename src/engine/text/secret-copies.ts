// Lines that are copies of another file's: in a diff, a quickfix list or the output of grep.

/** `--- a/old`, `+++ b/new`, `diff old new`, and a file in fugitive's status. */
const HEADER = /^(?:(?:---|\+\+\+|\*\*\*) "?([^\t"]+)|diff .* "?([^\s"]+)"?\s*$|[MADRU?] ((?=\S*[./])\S+)$)/;
/** A hunk's head ends with a line of the file, too. */
const DIFF_MARK = /^(?:@@+ [-+\d, ]+@@+ ?|[!<>] |[-+ \\]|\*+|[\d,]+[acd][\d,]+$|\r?$)/;
const GIT_PREFIX = /^[abciow]\//;
const LISTED = /^(?:([^|]+)\|\d[\w -]*\| ?|(?:\|\| )?((?:[A-Z]:)?(?=[^\s:]*[./])[^\s:]*[A-Za-z]):\d+:(?:\d+:)?)/;

export interface Header {
  path: string;
  /** `+++` names the file of the line above again. `---` may also be a deleted line that starts with two hyphens. */
  isCertain: boolean;
}

/** The file whose lines follow this line of a diff. */
export function diffHeaderIn(line: string): Header | undefined {
  const match = HEADER.exec(line);
  if (!match) return undefined;
  const path = (match[1] ?? match[2] ?? match[3]).trim().replace(GIT_PREFIX, '');
  return { path, isCertain: !/^[-*]/.test(line) };
}

/** Where the file's own text starts on a line below such a header. Undefined if the diff is over. */
export function diffTextStart(line: string): number | undefined {
  return DIFF_MARK.exec(line)?.[0].length;
}

/** The file that a line of a list names, and where its text starts. */
export function listedIn(line: string): { path: string; from: number } | undefined {
  const match = LISTED.exec(line);
  return match ? { path: match[1] ?? match[2], from: match[0].length } : undefined;
}
