import { basename, extname } from 'node:path';

function twoDigits(number: number): string {
  return String(Math.trunc(number)).padStart(2, '0');
}

function zoneOffset(minutesBehind: number): string {
  const minutes = Math.abs(minutesBehind);
  return `${minutesBehind > 0 ? '-' : '+'}${twoDigits(minutes / 60)}:${twoDigits(minutes % 60)}`;
}

/** Those of VS Code's variables that coc lacks, and the common ones, so that they show in the preview too. */
const VARIABLES = new Map<string, (path: string, now: Date) => string | number>([
  ['TM_FILENAME', (path) => basename(path)],
  ['TM_FILENAME_BASE', (path) => basename(path, extname(path))],
  ['CURRENT_YEAR', (_, now) => now.getFullYear()],
  ['CURRENT_MONTH', (_, now) => twoDigits(now.getMonth() + 1)],
  ['CURRENT_DATE', (_, now) => twoDigits(now.getDate())],
  ['CURRENT_SECONDS_UNIX', (_, now) => Math.floor(now.getTime() / 1000)],
  ['CURRENT_TIMEZONE_OFFSET', (_, now) => zoneOffset(now.getTimezoneOffset())],
  ['CURSOR_INDEX', () => 0],
  ['CURSOR_NUMBER', () => 1],
]);

/** Fills in the variables that have no default or transformation. coc does the rest. */
export function withVariables(body: string, path: string, now = new Date()): string {
  return body.replace(/\\.|\$(\w+)(?=\$)|\$(\w+)|\$\{(\w+)\}/g, (found, beforeAnother, short, long) => {
    const value = VARIABLES.get(beforeAnother ?? short ?? long)?.(path, now);
    if (value !== undefined) return String(value).replace(/[$}\\]/g, '\\$&');
    // Without braces, `$1` would run into the value that follows it.
    return beforeAnother ? `\${${beforeAnother}}` : found;
  });
}
