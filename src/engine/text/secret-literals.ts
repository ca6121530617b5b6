// The value that code gives to a secret's name. Its strings and numbers are secret, and its names are not.
import { Flag } from '../language/flags';
import type { SecretName } from './secret-names';
import {
  bracketAround,
  CONTROL,
  endOf,
  type LexedLine,
  NO_SECRETS,
  type OpenValue,
  type Secrets,
  type Span,
  type Stretch,
} from './secret-text';

// These see a line's `code`, from the end of the name.
/** `=`, perhaps after a size, a type or accessors. */
const ASSIGNMENT =
  /(?:\]|(?:\[[\w ]*\])+|\??:[\w&<>[\]|?.' ]{1,40}|(?<!") [\w[\]]+| \{ get;[\w; ]*\})?\s*(?:(?:[:+.]|\?\?|\|\|)?=(?![=>~])|<-)/y;
const KEY = /\]?\??:(?!:)|(?<=")\s*(?::(?!:)|=>)|\s*=>(?=\s*["[\d])/y;
const DEFAULT = /[\])]*(?:\s*(?:\?\?|\|\||\?:|or\b)|\.(?:unwrap_or|orElse|getOrElse)(?=\())/y;
/** A literal that is compared with the name, or follows it as in `#define`, a call, an option or an attribute. */
const COMPARED = /[\])]*\s*[=!]==?\s*(?=\w{0,2}"|\d{4})/y;
const ADJACENT = /(?:\s+(?:value=)?|\(\s*|(?<=[A-Z]{3}),\s*)(?=\w{0,2}"|\d|\{\s*\d)/y;
const NEXT_ARGUMENT = /\s*,/y;
const TUPLE = /^\s*(?!for )(?:\w+ )?[\w.$]+(?:, *[\w.$]+)+ *:?=(?!=)/;

const SETTER = /^(?:(?:set|with)[A-Z_]|auth$)/i;
/** What these are called with says which secret is meant. */
const GETTER = /^(?:reset|forgot|get|read|load|fetch|ask|prompt|send|request)/i;
/** A function's body is no value, and neither is the next attribute. */
const VALUE_END = /=>|->\s|\b(?:function|lambda|func|fn)\b|(?<=["}])\s+[\w:@-]+=["{]/y;
const LITERAL = /"+|(?<![\w$.]|[-+*/<>] )\d[\w.]*/g;
/** A literal that follows this is a key to look something up by. */
const LOOKUP = /(?:[\w\])]\[|(?:env|get|fetch|var|property|variable|require|import)\()\s*$/i;

function literalsIn({ code }: LexedLine, from: number, to: number): Span[] {
  const spans: Span[] = [];
  LITERAL.lastIndex = from;
  for (let match = LITERAL.exec(code); match && match.index < to; match = LITERAL.exec(code)) {
    const isKey = LOOKUP.test(code.slice(Math.max(0, match.index - 12), match.index));
    if (!isKey) spans.push({ from: match.index, to: LITERAL.lastIndex });
  }
  return spans;
}

/** The value from an offset to one of the `separators` outside its brackets, or to the bracket around it. */
function valueFrom(line: LexedLine, from: number, above?: OpenValue, separators = ',;'): Secrets {
  const { code } = line;
  let depth = above?.depth ?? 0;
  for (let at = from; at < code.length; at++) {
    if ('([{'.includes(code[at])) depth++;
    const isClosed = ')]}'.includes(code[at]) ? depth-- === 0 : depth === 0 && separators.includes(code[at]);
    if (isClosed || endOf(VALUE_END, code, at) !== undefined) return { spans: literalsIn(line, from, at) };
  }
  const spans = literalsIn(line, from, code.length);
  if (!above && CONTROL.test(code)) return { spans };
  const isEmpty = code.slice(from).trim() === '';
  return { spans, open: { kind: 'literals', indent: above?.indent ?? line.indent, depth, isEmpty } };
}

/** One literal, or one pair of brackets. */
function operandAt(line: LexedLine, from: number): Secrets {
  if ('({'.includes(line.code[from])) return valueFrom(line, from + 1, undefined, '');
  return { spans: literalsIn(line, from, from + 3).slice(0, 1) };
}

/** A string names a secret if it is nothing but the name, or the start of a setting: `"password=" + "x"`. */
function valueOfQuoted(line: LexedLine, name: SecretName, own: Stretch): Secrets | undefined {
  const { text, code } = line;
  const tail = /^([=:] ?)?["'`]+$/.exec(text.slice(name.to, own.to));
  if (!tail || /\s/.test(text.slice(own.from, name.from))) return NO_SECRETS;
  if (tail[1]) return valueFrom(line, own.to);
  const argument = endOf(NEXT_ARGUMENT, code, own.to);
  if (argument === undefined) return undefined;
  // A plain word in a list is a field among others.
  const isField = /^["'][A-Z]?[a-z][A-Za-z]*["']$/.test(text.slice(own.from, own.to));
  return isField && bracketAround(code, own.from) !== '(' ? NO_SECRETS : valueFrom(line, argument);
}

/** `own` is the stretch that holds the name. */
export function literalsGivenTo(line: LexedLine, name: SecretName, own: Stretch): Secrets {
  const { text, code } = line;
  if (own.state.zone === Flag.comment) return NO_SECRETS;
  const isQuoted = own.state.zone === Flag.string;
  const quoted = isQuoted ? valueOfQuoted(line, name, own) : undefined;
  if (quoted) return quoted;
  const end = isQuoted ? own.to : name.to;
  const targets = TUPLE.exec(code)?.[0].length ?? 0;
  if (targets > end) return valueFrom(line, targets, undefined, ';');
  const opensBlock = CONTROL.test(code) && !bracketAround(code, end);
  const given = endOf(ASSIGNMENT, code, end) ?? (opensBlock ? undefined : endOf(KEY, code, end));
  if (given !== undefined) return valueFrom(line, given);
  const word = text.slice(name.from, name.to);
  if (code[end] === '(' && SETTER.test(word)) return operandAt(line, end);
  if (code[end] === '(' && (name.isAmbiguous || GETTER.test(word))) return NO_SECRETS;
  const fallback = name.isAmbiguous && /[a-z]/.test(word) ? undefined : endOf(DEFAULT, code, end);
  if (fallback !== undefined) return valueFrom(line, fallback);
  const operand = endOf(ADJACENT, code, end) ?? (name.isAmbiguous ? undefined : endOf(COMPARED, code, end));
  return operand === undefined ? NO_SECRETS : operandAt(line, operand);
}

/** What a line adds to a value from above. Indentation ends one whose bracket is never closed. */
export function literalsBelow(line: LexedLine, open: OpenValue): Secrets {
  if (line.code.trim() === '') return { spans: [], open };
  const isAwaited = (open.depth > 0 || open.isEmpty) && /^\s*(?:\w{0,2}"(?!"*\s*:)|[\d{[])/.test(line.code);
  return line.startsInString || line.indent > open.indent || isAwaited ? valueFrom(line, 0, open) : NO_SECRETS;
}
