import { getNodeValue, type Node, type ParseError, parseTree } from 'jsonc-parser';
import { decode, describeSyntaxError, lineAt, NOT_UTF8, UNDECODABLE } from '../decode';
import { emptyTables, type Snippet, type SnippetTables, TABLES, type TableName } from './tables';

export interface ParsedSnippets {
  tables: SnippetTables;
  problems: { line: number; cause: string }[];
}

const TRIGGER_LENGTHS: Partial<Record<TableName, number>> = { lastChar: 1, lastTwoChars: 2 };

/** The snippet that an entry defines, or an `Error` that says what is wrong with it. */
export function readEntry(table: TableName, trigger: string, value: unknown): Snippet | null | Error {
  const length = TRIGGER_LENGTHS[table];
  if (trigger === '') return new Error('a trigger is empty');
  if (length && [...trigger].length !== length) {
    return new Error(`"${trigger}" in ${table} must be ${length === 1 ? 'one character' : 'two characters'}`);
  }
  if (JSON.stringify([trigger, value]).includes(UNDECODABLE)) {
    return new Error(`"${trigger}" holds ${NOT_UTF8}`);
  }
  if (value === null || typeof value === 'string') return value;
  const { body } = value as { body?: unknown };
  if (typeof body === 'string') return { body };
  if (Array.isArray(body) && body.every((line) => typeof line === 'string')) return { body: body.join('\n') };
  return new Error(`"${trigger}" must be a string, null or an object with a "body"`);
}

function propertiesOf({ children = [] }: Node): [Node, Node][] {
  return children.flatMap((property) => (property.children?.length === 2 ? [property.children as [Node, Node]] : []));
}

/** Reads a snippet file, and keeps every entry that is whole. */
export function parseSnippets(bytes: Uint8Array): ParsedSnippets {
  const text = decode(bytes);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const { tables, problems }: ParsedSnippets = { tables: emptyTables(), problems: [] };
  const report = ({ offset }: { offset: number }, cause: string): void => {
    if (problems.length < 20) problems.push({ line: lineAt(text, offset), cause });
  };
  const isBroken = ({ offset, length }: Node): boolean =>
    errors.some((error) => error.offset >= offset && error.offset < offset + length);

  // Later syntax errors mostly follow from the first.
  if (errors[0]) report(errors[0], describeSyntaxError(text, errors[0]));
  else if (root && root.type !== 'object') report(root, 'the file must hold one object');
  for (const [name, entries] of root?.type === 'object' ? propertiesOf(root) : []) {
    const table = TABLES.find((known) => known === name.value);
    if (table && entries.type === 'object') {
      for (const [trigger, value] of propertiesOf(entries).filter((nodes) => !nodes.some(isBroken))) {
        const snippet = readEntry(table, trigger.value, getNodeValue(value));
        if (snippet instanceof Error) report(trigger, snippet.message);
        else tables[table].set(trigger.value, snippet);
      }
    } else if (errors.length === 0 && name.value !== '$schema') {
      report(name, table ? `"${table}" must be an object` : `"${name.value}" is not one of ${TABLES.join(', ')}`);
    }
  }
  return { tables, problems };
}
