// Secrets whose name stands on the line above their value.
import type { Content } from '../language/table';
import { secretNamesIn } from './secret-names';

/** How a line ends that names a secret and gives it no value: `name: DB_PASSWORD`, or `password =`. */
export type Lead = 'name' | 'assignment';

/** A name further from the line's end than this has had its value. */
const REACH = 80;
const AFTER_NAME = /^["']?(?:<\/\w+>|,| \{)?\s*$/;
/** Also a type before `=`, YAML's block marks, a tag's end, and a command that goes on. */
const AFTER_ASSIGNMENT = /^["'\]]{0,2}(?:(?:: [\w<>[\]]+)?\s*(?:=>?|:=?)\s*(?:[|>][-+]?|[([\\`]|"""|''')?|>|\s\\)\s*$/;
/** In code, a colon after other words opens a block: `if password:`. */
const BLOCK_START = /\S\s+\S+:\s*$/;

/** The entry beside a name, as in Kubernetes, Terraform and property lists. */
const VALUE_ENTRY = /^\s*(?:["']?(?:value|default)["']?\s*[:=]\s*(?=\S)|<(?:value|string)>)/i;
const LITERAL = /^\s*(?=[a-z]{0,2}["'`])(?!["'][\w-]+["']\s*:)/;
/** Anything but a key, a section, a tag, an option or a comment. */
const BARE_VALUE = /^\s*(?:- )?(?=[^-\s#;<[\]{}])(?![\w."'-]+\s*(?:=|:(?:\s|$)))/;

export function leadOf(line: string | undefined, content: Content): Lead | undefined {
  const end = line?.slice(-REACH) ?? '';
  const name = secretNamesIn(end, content).at(-1);
  if (!name) return undefined;
  const rest = end.slice(name.to);
  if (AFTER_NAME.test(rest)) return 'name';
  return AFTER_ASSIGNMENT.test(rest) && !(content === 'code' && BLOCK_START.test(end)) ? 'assignment' : undefined;
}

/** Where the value starts that a line gives to the name above it. `needsQuotes` says that a bare word is code. */
export function ledValueStart(line: string, lead: Lead, needsQuotes: boolean): number | undefined {
  const entry = VALUE_ENTRY.exec(line)?.[0].length;
  if (entry !== undefined) return !needsQuotes || /^["'`]/.test(line.slice(entry)) ? entry : undefined;
  return lead === 'assignment' ? (needsQuotes ? LITERAL : BARE_VALUE).exec(line)?.[0].length : undefined;
}
