// Works out a body's text, once, for the preview and the key alike. Only text and fields are left of it.
import type { Expansion, Indentation } from '../template';
import { joinTexts, type Node, parseBody, placeholdersIn, type Tabstop, type Variable } from './grammar';
import { applyTransform } from './transform';
import { type Environment, isSelection, variableValue } from './variables';

/**
 * Each number has one field that is typed in, whose transformation waits until it is left. The others are its mirrors,
 * and their children are plain text.
 */
export interface Field extends Tabstop<Part> {
  isMirror?: boolean;
}

export type Part = string | Field;

export function textOf(parts: readonly Part[]): string {
  return parts.map((part) => (typeof part === 'string' ? part : textOf(part.children))).join('');
}

/** Gives each line the cursor's indent and the buffer's kind of indentation. A line with nothing on it stays empty. */
function indented(nodes: readonly Node[], indentation: Indentation, isWholeBody = false): Node[] {
  const { current, unit, width } = indentation;
  const level = unit.includes('\t') && width ? new RegExp(`\t| {${width}}`, 'g') : /\t/g;
  return nodes.map((node, at) => {
    if (typeof node !== 'string') return { ...node, children: indented(node.children, indentation) };
    const lines = node.split('\n');
    const indent = (line: string, row: number): string => {
      const own = line.replace(/^[ \t]+/, (blanks) => blanks.replace(level, unit));
      if (row === 0) return isWholeBody && at === 0 ? own : line;
      return line === '' && row < lines.length - 1 ? '' : current + own;
    };
    return lines.map(indent).join('\n');
  });
}

/** Replaces each variable with its value or its default. A name that is no variable becomes a field, as in VS Code. */
async function withoutVariables(body: readonly Node[], environment: Environment, indent: string): Promise<Part[]> {
  const highest = placeholdersIn(body).reduce((most, node) => Math.max(most, 'number' in node ? node.number : 0), 0);
  const unknownNames: string[] = [];
  let lineIndent = indent;

  async function resolveVariable({ name, children, transform }: Variable): Promise<Part[]> {
    const value = await variableValue(name, environment);
    if (value === undefined && children.length === 0) {
      if (!unknownNames.includes(name)) unknownNames.push(name);
      return [{ number: highest + 1 + unknownNames.indexOf(name), children: [name] }];
    }
    if (!value && !transform) return resolveAll(children);
    const text = (transform ? applyTransform(transform, value ?? '') : (value ?? '')).replace(/\r\n?/g, '\n');
    return [isSelection(name) ? text.replace(/\n(?=.)/g, `\n${lineIndent}`) : text];
  }

  async function resolveAll(nodes: readonly Node[]): Promise<Part[]> {
    const parts: Part[] = [];
    for (const node of nodes) {
      if (typeof node === 'string') {
        lineIndent = /\n([ \t]*).*$/.exec(node)?.[1] ?? lineIndent;
        parts.push(node);
      } else if ('number' in node) parts.push({ ...node, children: await resolveAll(node.children) });
      else parts.push(...(await resolveVariable(node)));
    }
    return joinTexts(parts);
  }

  return resolveAll(body);
}

/** Finds the field that is typed in for each number: the first with a default, or else the first. */
function primaryFields(parts: readonly Part[]): Map<number, Field> {
  const primaries = new Map<number, Field>();
  const rank = (field?: Field): number => (!field ? 0 : field.children.length > 0 ? 3 : field.transform ? 1 : 2);
  const visit = (part: Part): void => {
    if (typeof part === 'string' || rank(part) <= rank(primaries.get(part.number))) return;
    primaries.set(part.number, part);
    part.children.forEach(visit);
  };
  parts.forEach(visit);
  return primaries;
}

/** Fills each mirror with its field's default. One that would hold itself is dropped. */
function withMirrors(body: readonly Part[]): Part[] {
  const primaries = primaryFields(body);
  const filled = new Map<number, Part[]>();
  const unfinished = new Set<number>();

  function defaultOf(number: number): Part[] {
    unfinished.add(number);
    const children = filled.get(number) ?? fill(primaries.get(number)?.children ?? []);
    unfinished.delete(number);
    filled.set(number, children);
    return children;
  }

  function fillField(field: Field): Part {
    const { number, transform, choices } = field;
    if (primaries.get(number) === field) return { number, choices, transform, children: defaultOf(number) };
    if (number === 0 || unfinished.has(number)) return textOf(field.children);
    const text = textOf(defaultOf(number));
    return { number, transform, isMirror: true, children: [transform ? applyTransform(transform, text) : text] };
  }

  function fill(parts: readonly Part[]): Part[] {
    return joinTexts(parts.map((part) => (typeof part === 'string' ? part : fillField(part))));
  }

  return fill(body);
}

export async function resolveBody(body: string, environment: Environment, indentation: Indentation): Promise<Part[]> {
  const nodes = indented(parseBody(body), indentation, true);
  return withMirrors(await withoutVariables(nodes, environment, indentation.current));
}

/** Whether there is more to it than text and a place for the cursor. */
export function hasFields(parts: readonly Part[]): boolean {
  return placeholdersIn(parts).some(({ number, children }) => number > 0 || children.length > 0);
}

/** The body as plain text. Fields keep their defaults, and the cursor is at the end of the first. */
export function flatten(body: readonly Part[]): Expansion {
  const order = ({ number }: Field): number => number || Number.MAX_VALUE;
  const [first] = placeholdersIn(body)
    .filter(({ isMirror }) => !isMirror)
    .sort((a, b) => order(a) - order(b));
  const halves = [''];
  const write = (part: Part): void => {
    if (typeof part === 'string') halves[halves.length - 1] += part;
    else part.children.forEach(write);
    if (part === first) halves.push('');
  };
  body.forEach(write);
  return { head: halves[0], tail: halves[1] ?? '', keys: [] };
}
