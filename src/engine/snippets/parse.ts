import { getNodeValue, type Node, type ParseError, parseTree } from 'jsonc-parser';
import { decode, describeSyntaxError, lineAt, NOT_UTF8, UNDECODABLE } from '../decode';
import { emptyTables, type Snippet, type SnippetTables, TABLES, type TableName } from './tables';
import { isLines, readVsCodeEntry, type VsCodeSnippet } from './vscode';

export interface ParsedSnippets {
  /** Those in our format. */
  tables: SnippetTables;
  vsCode: VsCodeSnippet[];
  problems: { line: number; cause: string }[];
}

type Property = [name: Node, value: Node];

export const NEEDS_COC_SNIPPETS = 'UltiSnips and snipMate files are not read here; coc-snippets reads them';
const MOST_PROBLEMS = 20;
/** What a snippet of VS Code's may have, and none of ours. */
const VS_CODE_KEYS = ['prefix', 'scope', 'isFileTemplate'];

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
  const { body, description } = value as Record<string, unknown>;
  if (isLines(body)) return { body: [body].flat().join('\n'), ...(typeof description === 'string' && { description }) };
  return new Error(`"${trigger}" must be a string, null or an object with a "body"`);
}

function propertiesOf(node: Node | undefined): Property[] {
  const children = (node?.type === 'object' && node.children) || [];
  return children.flatMap((property) => (property.children?.length === 2 ? [property.children as Property] : []));
}

function typeAt(node: Node, key: string): Node['type'] | undefined {
  return propertiesOf(node).find(([name]) => name.value === key)?.[1].type;
}

function isVsCodeEntry(node: Node): boolean {
  return ['body', 'prefix'].some((key) => /string|array/.test(typeAt(node, key) ?? ''));
}

/** The snippets of VS Code that a top-level property holds: itself, or those of a group. */
function vsCodeEntries(property: Property): Property[] {
  if (isVsCodeEntry(property[1])) return [property];
  const inner = propertiesOf(property[1]);
  return inner.some(([, value]) => VS_CODE_KEYS.some((key) => typeAt(value, key))) ? inner : [];
}

/**
 * The table that a top-level property is. `"word": {"prefix": "a", "body": "b"}` is two triggers of ours,
 * unless it stands among VS Code's snippets, or has a list where we have none.
 */
function tableOf([name, value]: Property, isVsCodeFile: boolean): TableName | undefined {
  const types = [typeAt(value, 'prefix'), typeAt(value, 'body')];
  const isVsCodeSnippet = types.every(Boolean) && (isVsCodeFile || types.includes('array'));
  return isVsCodeSnippet ? undefined : TABLES.find((known) => known === name.value);
}

class FileReader {
  readonly parsed: ParsedSnippets = { tables: emptyTables(), vsCode: [], problems: [] };
  private readonly errors: ParseError[] = [];

  constructor(
    private readonly text: string,
    private readonly keepsScopes: boolean,
  ) {
    const root = parseTree(text, this.errors, { allowTrailingComma: true, allowEmptyContent: true });
    const [error] = this.errors;
    // Later syntax errors mostly follow from the first.
    if (error) this.report(error, /^snippet \S/m.test(text) ? NEEDS_COC_SNIPPETS : describeSyntaxError(text, error));
    else if (root && root.type !== 'object') this.report(root, 'the file must hold one object');
    const properties = propertiesOf(root).filter(([name]) => name.value !== '$schema');
    const isVsCodeFile = properties.some((found) => !tableOf(found, false) && vsCodeEntries(found).length > 0);
    for (const property of properties) this.read(property, isVsCodeFile);
  }

  private read(property: Property, isVsCodeFile: boolean): void {
    const [name, value] = property;
    const table = tableOf(property, isVsCodeFile);
    if (table && value.type === 'object') {
      for (const entry of this.withoutSyntaxErrors(propertiesOf(value))) this.addOwn(table, entry);
    } else if (!table && isVsCodeFile) {
      const entries = vsCodeEntries(property);
      for (const entry of this.withoutSyntaxErrors(entries.length > 0 ? entries : [property])) this.addVsCode(entry);
    } else if (this.errors.length === 0) {
      const unknown = `"${name.value}" is not one of ${TABLES.join(', ')}, nor a VS Code snippet`;
      this.report(name, table ? `"${table}" must be an object` : unknown);
    }
  }

  private addOwn(table: TableName, [trigger, value]: Property): void {
    const snippet = readEntry(table, trigger.value, getNodeValue(value));
    if (snippet instanceof Error) this.report(trigger, snippet.message);
    else this.parsed.tables[table].set(trigger.value, snippet);
  }

  private addVsCode([name, value]: Property): void {
    const entry = readVsCodeEntry(name.value, getNodeValue(value));
    if (entry instanceof Error) {
      this.report(name, entry.message);
    } else if ([...entry.prefixes, entry.snippet.body].join().includes(UNDECODABLE)) {
      this.report(name, `"${name.value}" holds ${NOT_UTF8}`);
    } else {
      this.parsed.vsCode.push(this.keepsScopes ? entry : { ...entry, scopes: [] });
    }
  }

  private withoutSyntaxErrors(properties: readonly Property[]): Property[] {
    const isBroken = ({ offset, length }: Node): boolean =>
      this.errors.some((error) => error.offset >= offset && error.offset < offset + length);
    return properties.filter((nodes) => !nodes.some(isBroken));
  }

  private report({ offset }: { offset: number }, cause: string): void {
    const { problems } = this.parsed;
    if (problems.length < MOST_PROBLEMS) problems.push({ line: lineAt(this.text, offset), cause });
  }
}

/**
 * Reads a snippet file in our format or VS Code's, and keeps every entry that is whole.
 * As in VS Code, a `scope` counts only in a file that is not named for one language.
 */
export function parseSnippets(bytes: Uint8Array, keepsScopes = false): ParsedSnippets {
  return new FileReader(decode(bytes), keepsScopes).parsed;
}
