import { factsFromEditor } from '../harness/language-facts';
import { type Language, languageOf } from '../src/engine/language/language';
import { filetypeOfFile } from '../src/engine/language/table';
import { ProjectIndex } from '../src/engine/text/project/project-index';
import { WordIndex } from '../src/engine/text/word-index';
import type { FileChange, History } from './history';

export const COMMIT_MESSAGE = '.git/COMMIT_EDITMSG';

const languages = new Map<string, Language>();

/** What a real Vim knows of the file's language. */
function languageFor(path: string): Language {
  const filetype = path === COMMIT_MESSAGE ? 'gitcommit' : filetypeOfFile(path) || 'text';
  const language = languages.get(filetype) ?? languageOf(factsFromEditor([filetype])[filetype]);
  languages.set(filetype, language);
  return language;
}

export function indexed(lines: readonly string[], path = ''): WordIndex {
  const index = new WordIndex(lines.length > 0 ? lines : [''], [], path ? languageFor(path) : undefined);
  index.indexSome(0, Infinity);
  return index;
}

/** A work tree that follows a history. Files are read only when a commit that gives cases needs them. */
export class WorkTree {
  readonly project = new ProjectIndex();
  readonly files = new Map<string, string>();
  private readonly pending = new Map<string, string | undefined>();

  constructor(private readonly history: History) {}

  apply(changes: readonly FileChange[]): void {
    for (const { path, to } of changes) this.pending.set(path, to);
  }

  checkOut(): void {
    const texts = this.history.texts([...this.pending.values()]);
    for (const [at, path] of [...this.pending.keys()].entries()) {
      if (texts[at] !== this.files.get(path)) this.write(path, texts[at], false);
    }
    this.pending.clear();
  }

  write(path: string, text: string | undefined, isChange: boolean): void {
    if (text === undefined) {
      this.files.delete(path);
      this.project.delete(path);
    } else {
      this.files.set(path, text);
      this.project.set(path, text, isChange);
    }
  }
}
