/** Where a snippet repeats the field that is being typed: a stretch of one line. */
export interface Mirror {
  row: number;
  start: number;
  end: number;
}

/** The line with blanks for the copies of the typed text. A mirror that lags behind has none. */
export function withoutCopies(line: string, row: number, typed: string, mirrors: readonly Mirror[]): string {
  let result = line;
  for (const { start, end } of mirrors.filter((mirror) => mirror.row === row)) {
    const blanked = result.slice(start, end).replaceAll(typed, ' '.repeat(typed.length));
    result = result.slice(0, start) + blanked + result.slice(end);
  }
  return result;
}
