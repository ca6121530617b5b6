// Which names on a line are those of secrets.
import type { Content } from '../language/table';

export interface SecretName {
  from: number;
  to: number;
  /** Whether it often means something else, as `token` does, and so counts only where it is given a value. */
  isAmbiguous: boolean;
}

/** Every such name holds one of these. Few lines do, and the others need no closer look. */
const NAME_HINT = /pass|pw|psk|salt|secret|key|token|auth|credential/gi;
const NAME_CHARACTER = /[\w-]/;

// These three see a name in snake case.
const SECRET = new RegExp(
  [
    'pass_?(?:wor[dt]|wd|phrase|code)(?!less)',
    'secret(?!ar|ion)',
    '(?:api|access|private|signing|encryption|master|license|account|auth|app|jwt|hmac|aes|shared)_?key',
    '(?:api|access|auth|refresh|bearer)_?token',
  ].join('|'),
);
const AMBIGUOUS = new RegExp(
  `(?:${[
    '(?<!by|com|sur|tres|over|under|sub|low|high|band|multi)pass|pwd?',
    '(?:^|_|db|require|master|store|key|ssh|root|bind|user|admin)(?:psk|salt|auth)',
    'token|credentials?|authorization',
  ].join('|')})(?:_(?:prod|production|staging|dev|test|live))?[_\\d]*$`,
);
/** `password_file` and `secretName` say something about a secret, and hold none. */
const DESCRIPTION =
  /_(?:file|filename|path|dir|name|label|field|input|prompt|placeholder|message|error|length|len|size|type|policy|required|enabled|ref|header|schema|pattern|regex|form)$/;

/** `STRIPE_KEY`. In code, most such names are those of a map's keys. */
const VARIABLE_FOR_KEY = /^[A-Z\d_]+_KEY$/;

function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|[ .-]/g, '_').toLowerCase();
}

/** The word before `key` or `token`, which makes one name with it: `API key`, `api.key`. */
function qualifierOf(word: string, lead: string): string {
  return (/^(?:key|token)/i.test(word) && /\w+[ .]$/.exec(lead)?.[0]) || '';
}

export function secretNamesIn(line: string, content: Content): SecretName[] {
  const names: SecretName[] = [];
  NAME_HINT.lastIndex = 0;
  for (let hint = NAME_HINT.exec(line); hint; hint = NAME_HINT.exec(line)) {
    let [from, to] = [hint.index, NAME_HINT.lastIndex];
    while (from > 0 && NAME_CHARACTER.test(line[from - 1])) from--;
    while (to < line.length && NAME_CHARACTER.test(line[to])) to++;
    NAME_HINT.lastIndex = to;
    const word = line.slice(from, to);
    const name = snakeCase(qualifierOf(word, line.slice(Math.max(0, from - 12), from)) + word);
    if (DESCRIPTION.test(name)) continue;
    const isSecret = SECRET.test(name);
    if (isSecret || AMBIGUOUS.test(name) || (content !== 'code' && VARIABLE_FOR_KEY.test(word)))
      names.push({ from, to, isAmbiguous: !isSecret });
  }
  return names;
}
