// Tells a path that starts at `/` from a route, a closing tag, a pattern and a division.
import { lexerStateAt, type Place } from '../text/place';

/** How many lines on each side of the cursor show what else starts with a slash. */
const REACH = 200;
const LOOKBACK = 100;

/** `</`, `{{/`, `[/`, `<!-- /`, and the slash of `<br />`. */
const CLOSES_TAG = /(?:[<{[]~?|\{%-?\s*|<!--\s*|<[A-Za-z][^<>]*\s)$/;
const OPENS_VALUE = String.raw`["'\x60]?\s*[(=:]?\s*[({[]?\s*[a-z]?["'\x60]?$`;
const ROUTE_CALL =
  /(?:\b(?:get|post|put|patch|delete|head|options|all|use|match|group|handle\w*|fetch|request|visit|goto|navigate\w*|push|replace)|route\w*|redirect\w*|mapping)\s*\(?\s*[a-z]?["'`]$/i;
const ROUTE_VALUE = new RegExp(
  `(?:href|\\b(?:src|to|action|link|location|pathname)|ur[il]|route|endpoint)${OPENS_VALUE}`,
  'i',
);
/** A request's first line, and the target of a link in Markdown. */
const ROUTE_IN_TEXT = /(?:\b(?:GET|POST|PUT|PATCH|DELETE|HEAD)\s+|\]\()$/;
const FILE_WORD =
  /open|read|write|file|path|dir|folder|exec|spawn|\bstat|exists|mount|socket|source|include|\bfs\b|\bos\b/i;

/** The first names of the texts near the cursor that start with a slash. */
function rootNamesNear({ index, row }: Place): string[] {
  const lines = index.lines.slice(Math.max(0, row - REACH), row).concat(index.lines.slice(row + 1, row + REACH));
  return lines.flatMap((line) => (line.includes('/') && line.match(/(?<=(?:^|[\s"'`=(])\/)[\w-]+/g)) || []);
}

/** Whether the text before a slash rules out that a path starts there. */
export function isRouteOrTag(lead: string): boolean {
  return [CLOSES_TAG, ROUTE_CALL, ROUTE_VALUE, ROUTE_IN_TEXT].some((pattern) => pattern.test(lead.slice(-LOOKBACK)));
}

/** Whether `/` and the start of a name, with which these files in the root begin, are likely to mean one of them. */
export function meansRoot(place: Place, lead: string, typed: string, names: readonly string[]): boolean {
  if (typed === '' && /[\w)\]]\s+$/.test(lead)) return false;
  const seen = rootNamesNear(place).filter((name) => name.startsWith(typed));
  if (seen.length > 0 && typed !== '') return seen.some((name) => names.includes(`${name}/`) || names.includes(name));
  const { grammar, zone } = lexerStateAt(place, lead);
  // Where `-` subtracts, so does `/` divide, and most strings that start with one are routes.
  if (grammar.hyphens === 'join') return true;
  return (zone !== 0 || /^\s*\w+\s+$/.test(lead)) && FILE_WORD.test(lead);
}
