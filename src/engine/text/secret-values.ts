// The value of a secret's name where it needs no quotes: in configuration, scripts, prose, comments and strings.
import { Flag } from '../language/flags';
import type { Content } from '../language/table';
import type { SecretName } from './secret-names';
import {
  bracketAround,
  CONTROL,
  endOf,
  type LexedLine,
  NO_SECRETS,
  type OpenValue,
  type Secrets,
  type Stretch,
} from './secret-text';

/** After a name, which may be quoted: `=`, `:`, `+=`, `=>`, a tag's end, `value=`, or the next argument. */
const ASSIGNMENT =
  /\\?["'`\]*]{0,2}\s*(?:[:?+!=]{0,2}=>?|:(?!:)(?:\*\*(?= ))?|\svalue\s*=)\s*|["']?>|\\?["']\s*,\s*(?=\\?["'])/iy;
/** `PASSWORD 'x'`, `setPassword("x")`, `the password is x`, and a row of a table. */
const LOOSE_ASSIGNMENT = /(?:\s+|\(\s*)(?=\\?["'`])|\s+(?:is:?|[|-])\s+/y;
const BLANKS = /["']?[\s,]+(?![\s}]|\{?$)/y;
/** A flag, a tag, or a name such as `db_password` or `github.token`, with the two characters before it. */
const NO_WORD_OF_PROSE = /^..-|^.<|^\w\.|^.[^$].*_/;
/** What may stand before a plain name that is a setting's. */
const SETTING_START = /^\s*(?:(?:ENV|ARG|setenv|set(?: -\w+)*)\s+)?$/;

/** A value that only says where the secret comes from, or that there is none. */
const NO_VALUE =
  /^(["']?)(?:\$?\{\{[^'"]*\}\}|\$\{[\w.]+\}|\$\([^'"]*\)|\$[A-Z_]+|%\w+%|true|false|null|none|)\1[,;\s\\]*$/;
const CALL = /^(?:await |new )?[\w.:]+\([^"'`]*$/;
/** All that stands on the name's line of a value below it. The group is the mark of a text. */
const BLOCK_MARK = /^(?:([|>][-+\d]*|<<[-~]?\w+|"""|''')|[[{(\\]|&\w+)?\s*(?:#.*)?$/;
const QUOTED = /(\\?["'`])(?:\\.|[^\\])*?\1(?![^\s,;.)\]}/>])/y;
const BRACKETED = /(?:\[(?:[^[\]]|\[[^[\]]*\])*\]|\{(?:[^{}]|\{[^{}]*\})*\})(?![^\s,;)\]}])/y;
/** The key of an entry in a block, or the mark of a list's item. */
const ENTRY = /^\s*(?:- +)*(?:["']?[\w.-]+["']?\s*(?::(?:\s+|$)|=(?![=\s]*$)\s*)|<[\w:-]+>)?/;
/** A section, a tag, an option, a comment or a closer. */
const NO_ENTRY = /^\s*(?:[#;<\]})]|--?\w|\[.*\]$)/;

function valueStart({ text }: LexedLine, name: SecretName, own: Stretch, content: Content): number | undefined {
  const assigned = endOf(ASSIGNMENT, text, name.to);
  if (assigned !== undefined) return assigned;
  const lead = text.slice(0, name.from);
  const isInConfiguration = content === 'configuration' && own.state.zone !== Flag.comment;
  const isSetting =
    content === 'code' || own.state.zone === Flag.comment
      ? text[name.from] === '-'
      : NO_WORD_OF_PROSE.test(lead.slice(-2).padStart(2) + text.slice(name.from, name.to)) ||
        (SETTING_START.test(lead) && (isInConfiguration || !name.isAmbiguous));
  if (name.isAmbiguous && !isSetting && !isInConfiguration) return undefined;
  const blanksSuffice = isSetting || (isInConfiguration && !name.isAmbiguous);
  return (blanksSuffice ? endOf(BLANKS, text, name.to) : undefined) ?? endOf(LOOSE_ASSIGNMENT, text, name.to);
}

/** What ends a value without quotes. It may hold blanks and any punctuation, unless its place rules them out. */
function terminatorOf({ text, code }: LexedLine, name: SecretName, from: number, content: Content): RegExp {
  const [lead, link] = [text.slice(0, name.from), text.slice(name.to, from)];
  if (link.endsWith('>') && lead.includes('<')) return /<\//;
  if (link.includes('|')) return /\s\|/;
  if (link === '=' && /[?&]$/.test(lead)) return /[&\s]/;
  if (link === '=' && lead.includes('=') && lead.trimEnd().endsWith(';')) return /;/;
  if (/[[{]/.test(bracketAround(code, name.from))) return /,\s|\s*[\]}]+(?:[\s,]|$)/;
  if (text[name.from] === '-' || (link === '=' && content !== 'configuration')) return /(?<!\\)\s/;
  return link === '=' ? /\s+(?:#\s|[A-Z_]+=|\\$)/ : /\s+#\s/;
}

/** `own` is the stretch that holds the name. */
export function valueGivenTo(line: LexedLine, name: SecretName, own: Stretch, content: Content): Secrets {
  const from = valueStart(line, name, own, content);
  if (from === undefined) return NO_SECRETS;
  const { zone, grammar, close = '' } = own.state;
  const isEnclosed = zone !== 0 && (content === 'code' || (from < own.to && !grammar.isText));
  const closer = isEnclosed && line.text.endsWith(close, own.to) ? close.length : 0;
  const text = isEnclosed ? line.text.slice(0, own.to - closer) : line.text;
  const rest = text.slice(from);
  const indent = /^\s*(?:- +)*/.exec(text)?.[0].length ?? 0;
  const opened = (kind: OpenValue['kind'], isEmpty = false): OpenValue => ({ kind, indent, depth: 0, isEmpty });

  const mark = BLOCK_MARK.exec(rest);
  if (mark && (!/^[#&]/.test(rest) || /^# |^&[a-z_]+$/.test(rest))) {
    // `auth:` heads all the settings of a service.
    const isHeading = CONTROL.test(text) || /auth$/i.test(text.slice(name.from, name.to));
    if (isHeading || text !== line.text || zone === Flag.comment) return NO_SECRETS;
    return { spans: [], open: opened(mark[1] ? 'text' : 'entries', true) };
  }
  if (NO_VALUE.test(rest) || (content !== 'configuration' && CALL.test(rest))) return NO_SECRETS;
  const length = rest.search(terminatorOf(line, name, from, content));
  const isUnclosed = /^["'[{]/.test(rest) || length < 0;
  const delimited = endOf(QUOTED, text, from) ?? endOf(BRACKETED, text, from);
  const to = delimited ?? (isUnclosed ? text.length : from + length);
  if (NO_VALUE.test(text.slice(from, to))) return NO_SECRETS;
  const isWrapped = content === 'configuration' || line.end.zone === Flag.string;
  const goesOn = isWrapped && delimited === undefined && to === line.text.length && !isEnclosed;
  return { spans: [{ from, to }], open: goesOn ? opened('text') : undefined };
}

/** What a line adds to a value from above. */
export function valueBelow({ text, indent, startsInString }: LexedLine, open: OpenValue): Secrets {
  if (indent === text.length) return { spans: [], open };
  const entry = ENTRY.exec(text)?.[0] ?? '';
  const isInside = indent > open.indent || (startsInString && open.kind === 'text');
  // YAML need not indent a list, nor anything else a value that has the next line to itself.
  const isItem = open.kind === 'entries' && indent === open.indent && /^\s*(?:- |#)/.test(text);
  const isAwaited = open.isEmpty && entry.length === indent && !NO_ENTRY.test(text);
  if (!isInside && !isItem && !isAwaited) return NO_SECRETS;
  const from = open.kind === 'text' ? indent : entry.length;
  const rest = text.slice(from);
  const isVoid = open.kind === 'entries' && (NO_VALUE.test(rest) || (from === indent && NO_ENTRY.test(rest)));
  return { spans: isVoid ? [] : [{ from, to: text.length }], open: { ...open, isEmpty: false } };
}
