import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { Uri, workspace } from 'coc.nvim';
import { LIMITS } from '../engine/limits';
import { type CustomMethod, patternMethod, wordsBetween } from '../engine/matching/custom-methods';
import { THIS_PLATFORM } from '../engine/platform';
import { flatten, type Resolved, resolveSettings, type SettingsFile } from '../tab/settings/resolve';
import { type Key, SCHEMAS, SECTION, type Settings } from '../tab/settings/settings';
import { call, fault, warn } from './editor';
import type { BufferSnapshot } from './snapshot';

export interface BufferConfiguration extends Resolved {
  customMethods: CustomMethod[];
}

type SettingsTarget = Pick<BufferSnapshot, 'filetype' | 'path' | 'variables'>;

const CACHE_SIZE = 500;

/** The name of a `"[language]"` section. coc's document has it too, but learns of a new filetype only after a delay. */
function languageOf(filetype: string): string {
  const renamed: Record<string, string> = {
    'javascript.jsx': 'javascriptreact',
    'typescript.jsx': 'typescriptreact',
    'typescript.tsx': 'typescriptreact',
    tex: 'latex',
    ...workspace.env.filetypeMap,
  };
  return (Object.hasOwn(renamed, filetype) ? renamed[filetype] : filetype).split('.')[0];
}

function configHome(): string {
  return process.env.COC_VIMCONFIG ?? join(homedir(), '.vim');
}

function differs(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) !== JSON.stringify(b);
}

function readFiles({ filetype, path }: SettingsTarget): [SettingsFile, SettingsFile] {
  const languageId = languageOf(filetype);
  const uri = Uri.file(path || join(workspace.cwd, '-')).toString();
  const inspected = workspace.getConfiguration(undefined, { uri, languageId }).inspect(SECTION);
  // `inspect` leaves out what coc#config() has set. A scope with no file has that, and nothing of a project.
  const merged = flatten(workspace.getConfiguration(undefined, { languageId } as never).get(SECTION));
  const changed = Object.entries(merged).filter(([key, value]) => differs(value, SCHEMAS.get(key as Key)?.default));
  const own = { ...flatten(inspected?.globalValue), ...Object.fromEntries(changed) };
  const project = Object.entries(flatten(inspected?.workspaceFolderValue)).filter(([key, value]) =>
    differs(value, own[key]),
  );
  return [
    { name: join(configHome(), 'coc-settings.json'), values: own },
    { name: "the project's .vim/coc-settings.json", values: Object.fromEntries(project) },
  ];
}

function vimMethod(name: string, splits: string): CustomMethod {
  const filter = (typed: string, words: string[]): Promise<string[]> => call('legacy#filter', name, typed, words);
  return { name, words: wordsBetween(splits), needsTypedLetters: false, filter };
}

export function snippetFolder(settings: Settings): string {
  return resolve(configHome(), THIS_PLATFORM.expand(settings['snippets.directory']) || 'imagine');
}

/** The one place where settings are read. */
export class Configuration {
  private readonly resolved = new Map<string, BufferConfiguration>();
  /** Shared between buffers, so that a method that ran out of time is off in all. */
  private readonly patternMethods = new Map<string, CustomMethod>();

  private readonly announced = new WeakSet<BufferConfiguration>();

  clear(): void {
    this.resolved.clear();
  }

  of(target: SettingsTarget): BufferConfiguration {
    const key = JSON.stringify([target.filetype, dirname(target.path), target.variables]);
    let configuration = this.resolved.get(key);
    if (!configuration) {
      if (this.resolved.size >= CACHE_SIZE) this.clear();
      const { settings, problems } = resolveSettings(...readFiles(target), target.variables);
      configuration = { settings, problems, customMethods: this.customMethods(settings) };
      this.resolved.set(key, configuration);
    }
    return configuration;
  }

  /** As `of`, and says what is wrong with the buffer's settings. */
  announce(target: SettingsTarget): BufferConfiguration {
    const configuration = this.of(target);
    if (!this.announced.has(configuration)) for (const problem of configuration.problems) warn(problem);
    this.announced.add(configuration);
    return configuration;
  }

  private customMethods(settings: Settings): CustomMethod[] {
    return [...new Set([...settings['fuzzy.chain'], ...settings['fuzzy.nearChain']])].flatMap((name) => {
      if (Object.hasOwn(settings.vimMethods, name)) return vimMethod(name, settings.vimMethods[name]);
      if (!Object.hasOwn(settings['fuzzy.customMethods'], name)) return [];
      const definition = settings['fuzzy.customMethods'][name];
      const key = JSON.stringify([name, definition]);
      const tooSlow = `${SECTION}.fuzzy.customMethods: "${name}" ran for over ${LIMITS.customMethodMs} ms, and is off until you change it`;
      const method = this.patternMethods.get(key) ?? patternMethod(name, definition, () => fault(tooSlow));
      this.patternMethods.set(key, method);
      return method;
    });
  }
}
