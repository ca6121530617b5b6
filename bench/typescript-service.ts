// What TypeScript's language service offers at a position, as coc-tsserver presents it, with no editor in between.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import type { CompletionItem, CompletionItemKind } from 'vscode-languageserver-protocol';
import { languageOfFile } from '../src/engine/language/language';
import { type ServerName, serverNames } from '../src/engine/text/server-names';
import { unpacked } from './corpus';

/** The project's own compiler has no language service in JavaScript, so this one comes without its types. */
const PACKAGE = 'typescript@5.9.3';
const ROOT = '/project/';
const SCRIPT = /\.[cm]?[jt]sx?$/;

/** coc-tsserver's defaults. */
const PREFERENCES = {
  includeCompletionsForModuleExports: true,
  includeCompletionsWithInsertText: true,
  includeCompletionsWithSnippetText: true,
  includeCompletionsForImportStatements: true,
  includeAutomaticOptionalChainCompletions: true,
  useLabelDetailsInCompletionEntries: true,
  allowIncompleteCompletions: true,
};

/** For a project with no tsconfig.json. */
const INFERRED = { target: 'es2022', module: 'esnext', moduleResolution: 'bundler', jsx: 'preserve' };

/** The protocol's kind for each of TypeScript's. The rest are variables. */
const KINDS: Record<string, CompletionItemKind> = {
  method: 2,
  construct: 2,
  call: 2,
  index: 2,
  function: 3,
  'local function': 3,
  property: 5,
  getter: 5,
  setter: 5,
  class: 7,
  type: 7,
  interface: 8,
  module: 9,
  'external module name': 9,
  enum: 13,
  keyword: 14,
  'primitive type': 14,
  warning: 17,
  script: 17,
  directory: 19,
  const: 21,
};
const VARIABLE = 6;

interface Entry {
  name: string;
  kind: string;
  kindModifiers?: string;
  sortText: string;
  insertText?: string;
  isSnippet?: boolean;
  replacementSpan?: { start: number };
  source?: string;
  hasAction?: boolean;
}

interface Service {
  getProgram(): unknown;
  getCompletionsAtPosition(path: string, offset: number, preferences: object): { entries: Entry[] } | undefined;
}

function itemOf(entry: Entry, lineStart: number): CompletionItem {
  const { name, insertText, replacementSpan, source, sortText } = entry;
  const start = replacementSpan && { line: 0, character: replacementSpan.start - lineStart };
  return {
    label: name,
    kind: KINDS[entry.kind] ?? VARIABLE,
    sortText: source && entry.hasAction ? `\uffff${sortText}` : sortText,
    insertText,
    insertTextFormat: entry.isSnippet ? 2 : 1,
    textEdit: start && { range: { start, end: start }, newText: insertText ?? name },
    tags: entry.kindModifiers?.includes('deprecated') ? [1] : undefined,
    data: { source },
  };
}

/** A project in memory. `files` holds its texts by relative path, and may change between questions. */
export class TypeScriptServer {
  private readonly home = unpacked(PACKAGE);
  private readonly ts = createRequire(join(this.home, 'package.json'))('./lib/typescript.js');
  private readonly service: Service = this.ts.createLanguageService(this.host());
  /** Collecting every module's exports is most of an answer's cost. tsserver keeps them too. */
  private readonly exports = this.ts.createCacheableExportInfoMap({
    getCurrentProgram: () => this.service.getProgram(),
    getPackageJsonAutoImportProvider: () => undefined,
    getGlobalTypingsCacheLocation: () => undefined,
  });
  private readonly texts = new Map<string, { text: string; version: number }>();
  private readonly libraries = new Map<string, string>();
  private version = 0;
  private options: object = {};

  constructor(private readonly files: ReadonlyMap<string, string>) {}

  /** `lines` stand in for the file. The row starts with `before`, which ends with `typed`. */
  namesAt(path: string, lines: readonly string[], row: number, before: string, typed: string): ServerName[] {
    if (!SCRIPT.test(path)) return [];
    this.update(path, lines.join('\n'));
    const lineStart = lines.slice(0, row).reduce((sum, line) => sum + line.length + 1, 0);
    const found = this.service.getCompletionsAtPosition(ROOT + path, lineStart + before.length, PREFERENCES);
    const items = found?.entries.map((entry) => itemOf(entry, lineStart)) ?? [];
    return serverNames([{ items }], before, typed, languageOfFile(path));
  }

  private update(path: string, text: string): void {
    const wanted = new Map(this.files).set(path, text);
    const changed = [...this.texts.keys()].filter((name) => !wanted.has(name));
    for (const name of changed) this.texts.delete(name);
    this.version++;
    for (const [name, latest] of wanted) {
      if (this.texts.get(name)?.text === latest) continue;
      this.texts.set(name, { text: latest, version: this.version });
      changed.push(name);
    }
    if (changed.some((name) => name !== path)) this.exports.clear();
    if (this.version === 1 || changed.includes('tsconfig.json')) this.options = this.readOptions();
  }

  private readOptions(): object {
    const text = this.texts.get('tsconfig.json')?.text ?? '';
    const own = this.ts.parseConfigFileTextToJson('tsconfig.json', text).config?.compilerOptions;
    const { options } = this.ts.convertCompilerOptionsFromJson(own ?? INFERRED, ROOT);
    return { ...options, pathsBasePath: ROOT, allowJs: true, noEmit: true, types: [] };
  }

  private read(path: string): string | undefined {
    if (path.startsWith(ROOT)) return this.texts.get(path.slice(ROOT.length))?.text;
    if (!path.startsWith(this.home) || !path.endsWith('.d.ts')) return undefined;
    if (!this.libraries.has(path)) this.libraries.set(path, readFileSync(path, 'utf8'));
    return this.libraries.get(path);
  }

  private host(): object {
    return {
      getProjectVersion: () => String(this.version),
      getCompilationSettings: () => this.options,
      getCurrentDirectory: () => ROOT,
      getDefaultLibFileName: (options: object) => posix.join(this.home, 'lib', this.ts.getDefaultLibFileName(options)),
      getScriptFileNames: () => [...this.texts.keys()].filter((name) => SCRIPT.test(name)).map((name) => ROOT + name),
      getScriptVersion: (path: string) => String(this.texts.get(path.slice(ROOT.length))?.version ?? 0),
      getScriptSnapshot: (path: string) => {
        const text = this.read(path);
        return text === undefined ? undefined : this.ts.ScriptSnapshot.fromString(text);
      },
      readFile: (path: string) => this.read(path),
      fileExists: (path: string) => this.read(path) !== undefined,
      useCaseSensitiveFileNames: () => true,
      getCachedExportInfoMap: () => this.exports,
      jsDocParsingMode: this.ts.JSDocParsingMode.ParseForTypeInfo,
    };
  }
}
