// The snippet grammar of VS Code and the Language Server Protocol. What does not parse is text, as it is there.
import { Scanner, unescaped } from './scanner';
import { readTransform, type Transform } from './transform';

interface Placeholder<Child> {
  /** The default. That of a choice is its first option. */
  children: Child[];
  transform?: Transform;
}

/** `$1`, `${1:default}`, `${1|one,two|}` or `${1/a/b/}`. Number 0 is where the cursor ends. */
export interface Tabstop<Child> extends Placeholder<Child> {
  number: number;
  choices?: string[];
}

/** `$NAME`, `${NAME:default}` or `${NAME/a/b/}`. */
export interface Variable extends Placeholder<Node> {
  name: string;
}

export type Node = string | Tabstop<Node> | Variable;

const SIMPLE = /\$(\d+|[A-Za-z_]\w*)|\$\{(\d+|[A-Za-z_]\w*)\}/y;
const OPENER = /\$\{(\d+|[A-Za-z_]\w*)/y;
const OPTION = /((?:\\[,|\\]|\\(?![,|\\])|[^,|\\])+)(,|\|\})/y;
const PLAIN_TEXT = /[^$}\\]+/y;
/** Defaults nest no deeper than this, so that no body overflows the stack. */
const DEEPEST = 100;

function placeholder(name: string, rest?: Partial<Tabstop<Node>>): Node {
  return { ...(/^\d/.test(name) ? { number: Number(name) } : { name }), children: [], ...rest };
}

function readChoices(scanner: Scanner): string[] | undefined {
  const choices: string[] = [];
  for (let found = scanner.take(OPTION); found; found = scanner.take(OPTION)) {
    choices.push(unescaped(found[1], ',|\\'));
    if (found[2] !== ',') return choices;
  }
  return undefined;
}

/** Reads what follows `${name`. */
function readBraced(scanner: Scanner, name: string, depth: number): Node[] | undefined {
  if (depth < DEEPEST && scanner.take(/:/y)) {
    const children = readNodes(scanner, depth + 1);
    return scanner.take(/\}/y) ? [placeholder(name, { children })] : [`\${${name}:`, ...children];
  }
  if (Number(name) > 0 && scanner.take(/\|/y)) {
    const choices = readChoices(scanner);
    return choices && [placeholder(name, { choices, children: [choices[0]] })];
  }
  const transform = readTransform(scanner);
  return transform && [placeholder(name, { transform })];
}

function readNext(scanner: Scanner, depth: number): Node[] {
  const simple = scanner.take(SIMPLE);
  if (simple) return [placeholder(simple[1] ?? simple[2])];
  const start = scanner.at;
  const name = scanner.take(OPENER)?.[1];
  const braced = name && readBraced(scanner, name, depth);
  if (braced) return braced;
  scanner.at = start;
  return [scanner.take(PLAIN_TEXT)?.[0] ?? scanner.takeCharacter('$}\\')];
}

/** Reads to the end of the text, or inside a default up to its closing brace. */
function readNodes(scanner: Scanner, depth: number): Node[] {
  const nodes: Node[][] = [];
  while (!scanner.isAtEnd && (depth === 0 || scanner.text[scanner.at] !== '}')) nodes.push(readNext(scanner, depth));
  return joinTexts(nodes.flat());
}

/** Makes one text of each run of them, and drops empty ones. */
export function joinTexts<Other>(nodes: readonly (string | Other)[]): (string | Other)[] {
  const joined: (string | Other)[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (typeof node === 'string' && typeof last === 'string') joined[joined.length - 1] = last + node;
    else if (node !== '') joined.push(node);
  }
  return joined;
}

export function parseBody(body: string): Node[] {
  return readNodes(new Scanner(body.replace(/\r\n?/g, '\n').replaceAll('\0', '')), 0);
}

/** The tab stops and variables at every depth, in the order in which they are written. */
export function placeholdersIn<Found extends Placeholder<string | Found>>(nodes: readonly (string | Found)[]): Found[] {
  return nodes.flatMap((node) => (typeof node === 'string' ? [] : [node, ...placeholdersIn(node.children)]));
}
