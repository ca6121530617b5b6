import { causeOf } from '../../engine/errors';
import { type PatternDefinition, patternMethod } from '../../engine/matching/custom-methods';
import { METHODS } from '../../engine/matching/methods';
import { readEntry } from '../../engine/snippets/parse';
import { emptyTables, type SnippetTables, TABLES, type TableName } from '../../engine/snippets/tables';
import { faultsInExclude } from './exclude-faults';
import { faultIn, type Schema, typeOf } from './schema';
import { isUserOnly, type Key, OLD_VARIABLES, SCHEMAS, SECTION, type Settings } from './settings';

/** What the user has set in one settings file, by key. */
export interface SettingsFile {
  name: string;
  values: Record<string, unknown>;
}

/** What the editor holds of the old plugins' configuration. */
export interface Variables {
  b: Record<string, unknown>;
  g: Record<string, unknown>;
  methods?: Record<string, string>;
  snippets?: Record<TableName, Record<string, unknown>> & { path: string };
}

export interface Resolved {
  settings: Settings;
  problems: string[];
}

interface Given {
  origin: string;
  value: unknown;
}

/** Turns nested sections into keys, and keeps unknown ones so that they can be named. */
export function flatten(section: unknown, prefix = ''): Record<string, unknown> {
  if (typeOf(section) !== 'object') return {};
  const entries = Object.entries(section as object).flatMap(([name, value]) => {
    const isLeaf = SCHEMAS.has((prefix + name) as Key) || typeOf(value) !== 'object';
    return isLeaf ? [[prefix + name, value]] : Object.entries(flatten(value, `${prefix}${name}.`));
  });
  return Object.fromEntries(entries);
}

function fromVariable(key: Key, schema: Schema, scope: 'b' | 'g', variables: Variables): Given | undefined {
  const name = OLD_VARIABLES[key];
  let value = name && variables[scope][name];
  if (value === undefined) return undefined;
  if (schema.type === 'boolean' && typeof value === 'number') value = value !== 0;
  if (key === 'enable' && typeof value === 'boolean') value = !value;
  return { origin: `${scope}:${name}`, value };
}

function fromFile(key: Key, { name, values }: SettingsFile): Given | undefined {
  return values[key] === undefined ? undefined : { origin: `${SECTION}.${key} in ${name}`, value: values[key] };
}

function faultInMethods(definitions: Record<string, PatternDefinition>): string | undefined {
  for (const [name, definition] of Object.entries(definitions)) {
    try {
      patternMethod(name, definition, () => {});
    } catch (error) {
      return `in "${name}", ${causeOf(error)}`;
    }
  }
  return undefined;
}

/** The faults that a schema cannot express. */
function deeperFault(key: Key, value: unknown, known: Settings): string | undefined {
  if (key === 'fuzzy.customMethods') return faultInMethods(value as Settings[typeof key]);
  if (key !== 'fuzzy.chain' && key !== 'fuzzy.nearChain') return undefined;
  const names = [...METHODS.keys(), ...Object.keys(known['fuzzy.customMethods']), ...Object.keys(known.vimMethods)];
  return faultIn(value, { type: 'array', items: { type: 'string', enum: names } });
}

function vimSnippets(snippets: NonNullable<Variables['snippets']>, problems: string[]): SnippetTables {
  const tables = emptyTables();
  for (const table of TABLES) {
    for (const [trigger, value] of Object.entries(snippets[table])) {
      const snippet = readEntry(table, trigger, value);
      if (snippet instanceof Error) problems.push(`${snippets.path}: ${snippet.message}`);
      else tables[table].set(trigger, snippet);
    }
  }
  return tables;
}

/** Each setting from the first that has it: a `b:` variable, the project, the user, a `g:` variable, the default. */
export function resolveSettings(user: SettingsFile, project: SettingsFile, variables: Variables): Resolved {
  const problems = [user, project].flatMap(({ name, values }) =>
    Object.keys(values)
      .filter((key) => !SCHEMAS.has(key as Key))
      .map((key) => `${SECTION}.${key} in ${name}: there is no such setting`),
  );
  const fromFiles = (key: Key): Given | undefined =>
    (isUserOnly(key) ? undefined : fromFile(key, project)) ?? fromFile(key, user);
  const settings = { vimMethods: (!fromFiles('fuzzy.customMethods') && variables.methods) || {} } as Settings;
  settings.choseCompletionType = false;
  if (variables.snippets && !fromFiles('snippets.directory'))
    settings.vimSnippets = vimSnippets(variables.snippets, problems);

  // The chains are checked against the custom methods, so those come first.
  for (const key of new Set<Key>(['fuzzy.customMethods', ...SCHEMAS.keys()])) {
    const schema = SCHEMAS.get(key) as Schema;
    const inProject = fromFile(key, project);
    if (inProject && isUserOnly(key))
      problems.push(`${inProject.origin}: ignored, since only your own settings may set it`);
    const given =
      fromVariable(key, schema, 'b', variables) ?? fromFiles(key) ?? fromVariable(key, schema, 'g', variables);
    const fault = given && (faultIn(given.value, schema) ?? deeperFault(key, given.value, settings));
    if (fault) problems.push(`${given.origin}: ${fault}; the default is used`);
    if (given && !fault && key.endsWith('CompletionType')) settings.choseCompletionType = true;
    Object.assign(settings, { [key]: given && !fault ? given.value : schema.default });
  }
  // The other patterns stay in use, or one that is wrong would expose what they hide.
  problems.push(...faultsInExclude(settings.exclude).map((fault) => `${fromFiles('exclude')?.origin}: ${fault}`));
  return { settings, problems };
}
