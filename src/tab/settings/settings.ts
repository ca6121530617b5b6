import { contributes } from '../../../package.json';
import type { PatternDefinition } from '../../engine/matching/custom-methods';
import type { SnippetTables } from '../../engine/snippets/tables';
import type { Schema } from './schema';

/** The settings under `imagine.`, as package.json declares them. */
export interface DeclaredSettings {
  enable: boolean;
  exclude: string[];
  excludeFiletypes: string[];
  chain: string[];
  noMatch: 'tab' | 'nothing';
  noCompleteAfter: string[];
  noCompleteBefore: string[];
  midWordCompletion: boolean;
  undoBreak: boolean;
  preview: boolean;
  previewConfidence: number;
  'line.enable': boolean;
  'line.confidence': number;
  handOverWhen: string;
  'menu.tab': 'complete' | 'next';
  'mappings.forward': string;
  'mappings.backward': string;
  'mappings.line': string;
  'mappings.lineWord': string;
  'mappings.dismiss': string;
  'mappings.literalTab': string;
  'mappings.undo': string;
  'mappings.toggleEmmet': string;
  'mappings.addFavouredWord': string;
  'fuzzy.ranking': 'context' | 'classic';
  'fuzzy.chain': string[];
  'fuzzy.nearChain': string[];
  'fuzzy.near': [number, number];
  'fuzzy.favouredWords': string[];
  'fuzzy.customMethods': Record<string, PatternDefinition>;
  'fuzzy.sources': ('buffer' | 'buffers' | 'project' | 'keywords' | 'languageServer')[];
  'fuzzy.confidence': number;
  'fuzzy.autoImport': boolean;
  'fuzzy.languageServerTimeout': number;
  'fuzzy.learn': boolean;
  'snippets.directory': string;
  'snippets.builtin': boolean;
  'emmet.filetypes': string[];
  'emmet.first': boolean;
  'emmet.provider': 'auto' | 'builtin' | 'emmet-vim';
  'supertab.defaultCompletionType': string;
  'supertab.contextDefaultCompletionType': string;
  'supertab.completionContexts': string[];
  'supertab.fileTypeExclusions': string[];
  'supertab.omniPrecedence': string[];
  'supertab.memberPatterns': string[];
  'supertab.discovery': string[];
  'supertab.retainCompletionDuration': 'completion' | 'insert' | 'session';
  'supertab.longestEnhanced': boolean;
  'supertab.longestHighlight': boolean;
  'supertab.crMapping': boolean;
  'supertab.closePreviewOnPopupClose': boolean;
  'supertab.completeCase': 'inherit' | 'match' | 'ignore';
}

export interface Settings extends DeclaredSettings {
  /** vim-imagine's custom methods by name, each with its `splits`. */
  vimMethods: Record<string, string>;
  /** Whether the user named one of Vim's completion types, and so wants it after punctuation too. */
  choseCompletionType: boolean;
  /** vim-imagine's three dictionaries for this filetype. */
  vimSnippets: SnippetTables | undefined;
}

export type Key = keyof DeclaredSettings;

export const SECTION = 'imagine';

export const SCHEMAS = new Map(
  Object.entries(contributes.configuration.properties)
    .filter(([name]) => name.startsWith(`${SECTION}.`))
    .map(([name, schema]) => [name.slice(SECTION.length + 1) as Key, schema as Schema]),
);

/** Whether the setting can run keys or Vim code, or names the snippet folder. A project may not set these. */
export function isUserOnly(key: Key): boolean {
  return /^mappings\.|^handOverWhen$|^snippets\.directory$|^supertab\.(?:.*CompletionType|completionContexts|discovery)$/.test(
    key,
  );
}

/** The Vim variable, `g:` or `b:`, that stands in for a setting. */
export const OLD_VARIABLES: Partial<Record<Key, string>> = {
  enable: 'SuperTabDisabled',
  noCompleteAfter: 'SuperTabNoCompleteAfter',
  noCompleteBefore: 'SuperTabNoCompleteBefore',
  midWordCompletion: 'SuperTabMidWordCompletion',
  undoBreak: 'SuperTabUndoBreak',
  'mappings.forward': 'SuperTabMappingForward',
  'mappings.backward': 'SuperTabMappingBackward',
  'mappings.literalTab': 'SuperTabMappingTabLiteral',
  'mappings.undo': 'vim_imagine_mapping_undo_completion',
  'mappings.toggleEmmet': 'vim_imagine_mapping_toggle_emmet',
  'mappings.addFavouredWord': 'vim_imagine_mapping_add_favoured_word',
  'fuzzy.chain': 'vim_imagine_fuzzy_chain',
  'fuzzy.nearChain': 'vim_imagine_fuzzy_near_chain',
  'fuzzy.near': 'vim_imagine_fuzzy_near',
  'fuzzy.favouredWords': 'vim_imagine_fuzzy_favoured_words',
  'emmet.first': 'vim_imagine_use_emmet',
  'supertab.defaultCompletionType': 'SuperTabDefaultCompletionType',
  'supertab.contextDefaultCompletionType': 'SuperTabContextDefaultCompletionType',
  'supertab.completionContexts': 'SuperTabCompletionContexts',
  'supertab.fileTypeExclusions': 'SuperTabContextTextFileTypeExclusions',
  'supertab.omniPrecedence': 'SuperTabContextTextOmniPrecedence',
  'supertab.memberPatterns': 'SuperTabContextTextMemberPatterns',
  'supertab.discovery': 'SuperTabContextDiscoverDiscovery',
  'supertab.retainCompletionDuration': 'SuperTabRetainCompletionDuration',
  'supertab.longestEnhanced': 'SuperTabLongestEnhanced',
  'supertab.longestHighlight': 'SuperTabLongestHighlight',
  'supertab.crMapping': 'SuperTabCrMapping',
  'supertab.closePreviewOnPopupClose': 'SuperTabClosePreviewOnPopupClose',
  'supertab.completeCase': 'SuperTabCompleteCase',
};

/** Whoever chose one of Vim's completion types, or set up its menu, gets Vim's own search. */
export function prefersVim(settings: Settings): boolean {
  const usesMenu =
    settings['supertab.crMapping'] || settings['supertab.longestEnhanced'] || settings['supertab.longestHighlight'];
  return settings.choseCompletionType || usesMenu || settings.chain.every((name) => name === 'supertab');
}
