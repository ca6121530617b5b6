// Which texts of a project are read.
import { decodeSource } from '../engine/decode';
import type { Reason } from './rules';

export const FILE_BYTES = 1024 * 1024;

/** A file's kind shows in this many characters at its start. */
const HEAD = 2000;

/** A mark stands at the start of a comment that is not indented, as the comment on a field would be. */
const COMMENT_START = /^ ?(?:[^\w\s'"`][^\w'"`\n]*)?/.source;
const SUBJECT =
  /(?:(?:warning|note):? +)?(?:th(?:is|e) (?:\w+ )?(?:file|code|module|source|header|script|class|page|document)(?: is| was| has been)? |code |file )?/
    .source;
const BY_MACHINE = /(?:auto[- ]?|automatically |machine[- ])/.source;
/** After "generated", anything else is a noun that the comment speaks of, as in "Generated ids are unique". */
const NO_NOUN =
  /(?= (?:by|from|with|using|via|on|at|in|and|do|automatically)\b|(?: file| code| header)?(?: by\b| from\b| *(?:[^\w\s]|$)))/
    .source;
const HANDS_OFF = /(?:do not|don't) (?:edit|modify)/.source;
const GENERATED = new RegExp(
  `${COMMENT_START}(?:${[
    String.raw`@generated\b`,
    `${SUBJECT}${BY_MACHINE}generated${NO_NOUN}`,
    `${SUBJECT}generated${NO_NOUN}.*\\b${HANDS_OFF}`,
    String.raw`${HANDS_OFF}(?: this file| manually| by hand| directly)? *[^\w\s].*\bgenerated${NO_NOUN}`,
  ].join('|')})`,
  'im',
);
const PRIVATE_KEY = /^-----BEGIN [A-Z ]*PRIVATE KEY/m;

function count(text: string, character: string): number {
  let found = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) found++;
  return found;
}

/** Prose has long lines too, but with blanks in them. */
function isMinified(text: string): boolean {
  const lineLength = text.length / (count(text, '\n') + 1);
  return lineLength > 2000 || (lineLength > 250 && count(text, ' ') < text.length / 12);
}

export function sourceOf(bytes: Uint8Array): { text: string } | { leftOut: Reason } {
  if (bytes.length > FILE_BYTES) return { leftOut: 'too large' };
  const text = decodeSource(bytes);
  if (text === undefined) return { leftOut: 'binary' };
  const head = text.slice(0, HEAD);
  if (PRIVATE_KEY.test(head)) return { leftOut: 'secrets' };
  if (isMinified(text)) return { leftOut: 'minified' };
  if (GENERATED.test(head)) return { leftOut: 'generated' };
  return { text };
}
