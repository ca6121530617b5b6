import { type Language, languageOf } from '../../engine/language/language';
import type { LanguageOptions } from '../../engine/language/options';
import { call } from '../editor';

/** One `Language` for each set of options. A filetype's syntax files are read once. */
export class Languages {
  private readonly syntaxes = new Map<string, Promise<string[]>>();
  private readonly languages = new Map<string, Promise<Language>>();

  of(options: LanguageOptions): Promise<Language> {
    const key = JSON.stringify(Object.entries(options).sort());
    const language =
      this.languages.get(key) ?? this.syntaxOf(options.filetype).then((syntax) => languageOf({ ...options, syntax }));
    this.languages.set(key, language);
    return language;
  }

  private syntaxOf(filetype: string): Promise<string[]> {
    const syntax = this.syntaxes.get(filetype) ?? call<string[]>('language#syntax', filetype).catch(() => []);
    this.syntaxes.set(filetype, syntax);
    return syntax;
  }
}
