// Finds the passwords, keys and tokens on a line, for the project's files and for open buffers alike.
import { Flag } from '../language/flags';
import { type LexerState, scan } from '../language/lexer-state';
import type { Content } from '../language/table';
import type { Emit } from '../language/tokenizer';
import { LIMITS } from '../limits';
import { randomRunsIn } from './random';
import { type Lead, ledValueStart } from './secret-leads';
import { NAME_HINT, type SecretName, secretNamesIn } from './secret-names';

/** Offsets in a line. `to` is exclusive. */
export interface Span {
  from: number;
  to: number;
}

/** A part of a line that is all code, or one string, or one comment. */
interface Stretch extends Span {
  state: LexerState;
}

/** After a name, which may be quoted: `=`, `:`, `+=`, `=>`, a tag's end, `value=`, or the next argument. */
const ASSIGNMENT = /\\?["'`\]*]{0,2}\s*(?:[:?+!=]{0,2}=>?|:(?!:)|\svalue\s*=)\s*|["']?>|\\?["']\s*,\s*(?=\\?["'])/iy;
/** `PASSWORD 'x'`, `setPassword("x")`, `the password is x`, and a row of a table. */
const LOOSE_ASSIGNMENT = /(?:\s+|\(\s*)(?=\\?["'`])|\s+(?:is:?|[|-])\s+/y;
const BLANKS = /["']?[\s,]+(?![\s}])/y;
/** A flag, a tag, or a name such as `db_password` or `github.token`, with the two characters before it. */
const NO_WORD_OF_PROSE = /^..-|^.<|^\w\.|^.[^$].*_/;
/** What may stand before a plain name that is a setting's. */
const SETTING_START = /^\s*(?:(?:ENV|ARG|setenv|set(?: -\w+)*)\s+)?$/;
/** A value that only says where the secret comes from, or that there is none. */
const NO_VALUE =
  /^(["']?)(?:\$\{\{[^'"]*\}\}|\{\{[^'"]*\}\}|\$\{[\w.]+\}|\$\([^'"]*\)|\$[A-Z_]+|%\w+%|true|false|null|none|[{[|>]?)\1[,;\s\\]*$/;
const CALL = /^(?:await |new )?[\w.:]+\([^"'`]*$/;
/** What gives a name in code its value: `=` or `:`, perhaps after a type, a call that sets it, or the next argument. */
const CODE_ASSIGNMENT =
  /["'\]]{0,2}[\w&<>[\]?. ]{0,40}(?:\{ get;[\w; ]*\} )?(?:(?<![=!<>])=(?!=)|:(?!:))|["']\s*,|\s+["']|(?<=(?:set|with)_?[a-z]+|\.auth)\(/iy;
const NUMBER = /["'\]]{0,2}(?:[\w :]{0,40}[:=]>?|(?<=["']),|(?=\s))\s*(\d[\w.]{3,})/dy;
/** A literal that follows this is a key to look something up by. */
const LOOKUP = /(?:[\w\])]\[|(?:env|get|fetch|var|property|variable)\()\s*$/i;

/** Secrets that have no name. Each is the pattern's one group. */
const UNNAMED = [
  /:\/\/[^\s/:@"']*:([^\s/"']+)@/dg,
  /\bhttps?:\/\/([\w-]{8,})@/dg,
  /\w:([^\s:"']+)@(?:tcp|unix)\(/dg,
  /\bjdbc:oracle:\w+:\w+\/([^\s@]+)@/dg,
  /\b(?:Bearer|Basic) +(?![A-Z]?[a-z]+(?:[\s"'`,:)=]|\.?$|\.\s))([\w.~+/=-]{6,})/dg,
  /\bidentified (?:with \S+ )?by +('[^']*'|"[^"]*"|\S+)/dgi,
  /\b(?:mysql\w*|mariadb|sshpass|login|mongo\w*)\b[^|;&]{0,200}? -p *('[^']*'|"[^"]*"|[^\s$-]\S*)/dg,
  /\b(?:redis-cli\b[^|;&]{0,200}? -a|sqlcmd\b[^|;&]{0,200}? -P) *('[^']*'|"[^"]*"|[^\s$-]\S*)/dg,
  /\w:([^\s"'$][^\s"']{0,200})["']? *\| *(?:sudo )?chpasswd/dg,
  /\bvalue="([^"]{1,200})" +(?:key|name)="[\w.:-]{0,60}(?:password|secret|api_?key|token)"/dgi,
  /\bcurl\b[^|;&]{0,200}? (?:-u|--user)[ =]?["']?[^\s:]*:([^"']*(?=["'](?:\s|$))|\S+)/dg,
];
const UNNAMED_HINT = /@| -[apu]|--user|Bearer |Basic |identified |chpasswd|value="/i;
const ANY_HINT = new RegExp(`${NAME_HINT.source}|${UNNAMED_HINT.source}`, 'i');

/** Each name costs a pass over the line. After this many, all the rest counts as secret. */
const MOST_NAMES = 20;

const NONE: readonly Span[] = [];

function endOf(pattern: RegExp, line: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(line) ? pattern.lastIndex : undefined;
}

/** Where a value that needs no quotes starts, if the name has one. */
function bareValueStart(line: string, name: SecretName, stretch: Stretch, content: Content): number | undefined {
  const assigned = endOf(ASSIGNMENT, line, name.to);
  if (assigned !== undefined) return assigned;
  const lead = line.slice(0, name.from);
  const isInConfiguration = content === 'configuration' && stretch.state.zone !== Flag.comment;
  const isSetting =
    content === 'code' || stretch.state.zone === Flag.comment
      ? line[name.from] === '-'
      : NO_WORD_OF_PROSE.test(lead.slice(-2).padStart(2) + line.slice(name.from, name.to)) ||
        (SETTING_START.test(lead) && (isInConfiguration || !name.isAmbiguous));
  if (name.isAmbiguous && !isSetting && !isInConfiguration) return undefined;
  const blanksSuffice = isSetting || (isInConfiguration && !name.isAmbiguous);
  return (blanksSuffice ? endOf(BLANKS, line, name.to) : undefined) ?? endOf(LOOSE_ASSIGNMENT, line, name.to);
}

/** A bare value may hold blanks, quotes and comment marks, so nothing but the end of its text ends it. */
function bareValue(line: string, name: SecretName, stretch: Stretch, content: Content): Span[] {
  const from = bareValueStart(line, name, stretch, content);
  const to = content === 'code' && stretch.state.zone !== 0 ? stretch.to : line.length;
  if (from === undefined || from >= to) return [];
  const value = line.slice(from, to);
  const isEmpty = NO_VALUE.test(value) || value === stretch.state.close;
  return isEmpty || (content !== 'configuration' && CALL.test(value)) ? [] : [{ from, to }];
}

/** The strings that follow a name in code, and a number that is given to it. */
function literals(line: string, name: SecretName, own: Stretch, stretches: readonly Stretch[]): Span[] {
  if (own.state.zone === Flag.comment) return [];
  if (own.state.zone === Flag.string) {
    // A string names a secret if it is nothing but the name, or the start of a setting: `"password=" + "x"`.
    const isWhole =
      /^\S*$/.test(line.slice(own.from, name.from)) && /^[=:]? ?["'`]+$/.test(line.slice(name.to, own.to));
    const isAttribute = /^\s+(?!value\b)[\w-]+=/.test(line.slice(own.to));
    if (!isWhole || isAttribute) return [];
  }
  if (name.isAmbiguous && endOf(CODE_ASSIGNMENT, line, name.to) === undefined) return [];
  const strings = stretches.filter(
    ({ from, state }) =>
      from >= name.to && state.zone === Flag.string && !LOOKUP.test(line.slice(Math.max(0, from - 12), from)),
  );
  NUMBER.lastIndex = name.to;
  return [...strings, ...groupOf(NUMBER.exec(line))];
}

function groupOf(match: RegExpMatchArray | null): Span[] {
  const [from, to] = match?.indices?.[1] ?? [0, 0];
  return to > from ? [{ from, to }] : [];
}

function namedSecrets(line: string, start: LexerState, content: Content): Span[] {
  const names = secretNamesIn(line, content);
  if (names.length === 0) return [];
  const stretches: Stretch[] = [];
  scan(line, start, true, (_, from, to, state) => stretches.push({ from, to, state }));
  return names.slice(0, MOST_NAMES + 1).flatMap((name, at) => {
    if (at === MOST_NAMES) return { from: name.to, to: line.length };
    const own = stretches.find(({ to }) => to >= name.to) as Stretch;
    const isCode = content === 'code';
    return [
      ...(!isCode || own.state.isProse ? bareValue(line, name, own, content) : []),
      ...(isCode ? literals(line, name, own, stretches) : []),
    ];
  });
}

function ledValue(line: string, start: LexerState, content: Content, lead: Lead): Span[] {
  const from = ledValueStart(line, lead, content === 'code' && !start.isProse);
  return from === undefined || NO_VALUE.test(line.slice(from)) ? [] : [{ from, to: line.length }];
}

function merged(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const { from, to } of spans.sort((a, b) => a.from - b.from)) {
    const last = result.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else if (to > from) result.push({ from, to });
  }
  return result;
}

/**
 * The parts of a line that must not leave its file, in order: what follows a secret's name, if it is a literal or the
 * file is configuration; a password in a URL or a command; and whatever looks random. `start` is the line's first state,
 * and `lead` that of the line above.
 */
export function secretsIn(text: string, start: LexerState, content: Content, lead?: Lead): readonly Span[] {
  const line = text.slice(0, LIMITS.lineLength);
  const spans = randomRunsIn(line);
  if (lead) spans.push(...ledValue(line, start, content, lead));
  if (ANY_HINT.test(line)) {
    spans.push(...namedSecrets(line, start, content));
    for (const pattern of UNNAMED_HINT.test(line) ? UNNAMED : [])
      for (const match of line.matchAll(pattern)) spans.push(...groupOf(match));
  }
  return spans.length === 0 ? NONE : merged(spans);
}

/** Passes on the tokens of one line, with `Flag.secret` on those that are any part of a secret. */
export function flaggingSecrets(emit: Emit, spans: readonly Span[]): Emit {
  if (spans.length === 0) return emit;
  return (text, flags, at) => {
    const isSecret = spans.some(({ from, to }) => at < to && at + text.length > from);
    emit(text, isSecret ? flags | Flag.secret : flags, at);
  };
}
