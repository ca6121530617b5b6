import { type Language, languageOf } from '../../engine/language/language';
import type { LanguageOptions } from '../../engine/language/options';

/** One `Language` for each set of options. */
export class Languages {
  /** By filetype, the commands of its syntax files that define keywords. */
  readonly syntaxes = new Map<string, string[]>();
  private readonly languages = new Map<string, Language>();

  of(options: LanguageOptions): Language {
    const key = JSON.stringify(Object.entries(options).sort());
    const language = this.languages.get(key) ?? languageOf({ ...options, syntax: this.syntaxes.get(options.filetype) });
    this.languages.set(key, language);
    return language;
  }
}
