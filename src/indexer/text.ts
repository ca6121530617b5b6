// Which texts of a project are read, and what is taken out of them first.
import { decodeSource } from '../engine/decode';
import { looksRandom } from '../engine/words/secrets';
import type { Reason } from './rules';

export const FILE_BYTES = 1024 * 1024;

/** A file's kind shows in this many characters at its start. */
const HEAD = 2000;

const GENERATED =
  /^[^\w'"`\n]*(?:@generated|(?:this (?:\w+ ){0,2}(?:is|was|has been) |code )?(?:auto-?|automatically |machine[- ])generated\b|(?:this (?:\w+ ){1,2}(?:is|was) |code )?generated\b.*\bdo not (?:edit|modify)|do not (?:edit|modify)\b.*\bgenerated\b)/im;
const PRIVATE_KEY = /^-----BEGIN [A-Z ]*PRIVATE KEY/m;

/** The quoted value given to a name such as `password`, a bare one at a line's end, and the password of a URL. */
const PASSWORD =
  /(pass(?:w(?:or)?d|phrase)|secret(?:_?key)?|api_?key)(?:["']? *(?::=|=>|[:=]) *(["'])[^\s"']+\2|(?:=|: +)[^\s"'(),;[\]{}<>|]+$)|(:\/\/[\w.-]*):[^\s/@"']+(?=@)/gim;

/** A token's `-`, `+` and `/` would cut it into words that are too short to be known as random. */
const LONG_RUN = /\b[\w+/-]{24,}/g;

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

function withoutSecrets(text: string): string {
  return text.replace(PASSWORD, '$1$3').replace(LONG_RUN, (run) => (looksRandom(run) ? '' : run));
}

export function sourceOf(bytes: Uint8Array): { text: string } | { leftOut: Reason } {
  if (bytes.length > FILE_BYTES) return { leftOut: 'too large' };
  const text = decodeSource(bytes);
  if (text === undefined) return { leftOut: 'binary' };
  const head = text.slice(0, HEAD);
  if (PRIVATE_KEY.test(head)) return { leftOut: 'secrets' };
  if (isMinified(text)) return { leftOut: 'minified' };
  if (GENERATED.test(head)) return { leftOut: 'generated' };
  return { text: withoutSecrets(text) };
}
