import type { CompletionItem } from 'vscode-languageserver-protocol';
import { PLAIN } from '../language/language';
import { scan } from '../language/lexer-state';
import { LIMITS } from '../limits';
import { isOutsideCode } from './import-edits';
import { asText, type ItemDefaults, moduleOf, packageOf, repeatsSign, spellingOf, unqualified } from './server-item';

export interface ServerName {
  /** What the letters are matched against, as the buffer's index would hold it. */
  word: string;
  /** What replaces the typed letters: as the server would write it, without arguments. Two words may share one. */
  text: string;
  /** 0 for the server's best `sortText` group, up to 1 for its last. */
  order: number;
  /** The protocol's `CompletionItemKind`, or 0. */
  kind: number;
  isDeprecated: boolean;
  /** Not in scope: it would need an import. */
  isForeign: boolean;
  /** The server prefers one module for it, and is asked for the import. One is sure to come only if it `isForeign`. */
  needsImport: boolean;
}

/** One answer of one server. */
export interface ServerList {
  items: readonly CompletionItem[];
  itemDefaults?: ItemDefaults;
}

/** A name, and where it came from. */
export interface Offer {
  name: ServerName;
  item: CompletionItem;
  list: ServerList;
  /** Where an import would be from. */
  module: string | undefined;
}

const TEXT = 1;
const SNIPPET = 15;
const FILE = 17;
const DEPRECATED = 1;
/** Ends the text before a string or a path. */
const LITERAL_START = /["'`</]$/;

function sortKey(item: CompletionItem): string {
  return asText(item.sortText) ?? '';
}

/** Items without a `sortText` are one group: the alphabet is no evidence. */
function ordersOf(items: readonly CompletionItem[]): Map<string, number> {
  const groups = [...new Set(items.map(sortKey))].sort();
  return new Map(groups.map((group, at) => [group, at / Math.max(1, groups.length - 1)]));
}

function isName({ kind, label }: CompletionItem, isPath: boolean): boolean {
  // coc-tsserver calls each word of a JavaScript file a file, and sends notices such as "Acquiring typings...".
  if (kind === FILE) return isPath;
  return kind === undefined ? !asText(label)?.endsWith('...') : kind !== TEXT && kind !== SNIPPET;
}

function namingItems({ items, itemDefaults }: ServerList, head: string): CompletionItem[] {
  const isPath = LITERAL_START.test(head);
  const named = items.filter((item) => item && isName(item, isPath));
  if (!/[$#@]$/.test(head)) return named;
  // If this server's names hold the sigil that was typed, those without it cannot follow it.
  const withSigil = named.filter((item) => repeatsSign(item, itemDefaults, head));
  return withSigil.length > 0 ? withSigil : named;
}

/** For one word, a name in scope beats a foreign one, and a plain name one with a qualifier or a sigil. */
function isBetter(name: ServerName, rival: ServerName, isSameList: boolean): boolean {
  const lead =
    Number(rival.isForeign) - Number(name.isForeign) ||
    Number(name.text === name.word) - Number(rival.text === rival.word);
  return lead > 0 || (lead === 0 && isSameList && name.order < rival.order);
}

/** Whether two modules offer one name, and the server prefers neither. */
function isToss(one: Offer, other: Offer): boolean {
  const isSameName = one.list === other.list && one.name.text === other.name.text;
  return isSameName && one.name.order === other.name.order && one.module !== other.module;
}

/** The best offer for each word. `head` is the line up to the typed letters. Earlier lists count for more. */
export function serverOffers(lists: readonly ServerList[], head: string, language = PLAIN): Map<string, Offer> {
  const offers = new Map<string, Offer>();
  // In a file with syntax errors, a server may take a string for code.
  const allowsImports = !isOutsideCode(scan(head, language.start, false));
  const isLiteral = LITERAL_START.test(head);
  for (const list of lists) {
    const items = namingItems(list, head);
    const orders = ordersOf(items);
    for (const item of items) {
      const spelling = spellingOf(item, list.itemDefaults, head, language);
      if (!spelling || spelling.text.length > LIMITS.wordLength) continue;
      const { text } = spelling;
      const foreignModule = moduleOf(item);
      if (foreignModule !== undefined && !allowsImports) continue;
      const module = foreignModule ?? packageOf(item);
      const last = isLiteral ? spelling.word : unqualified(spelling.word, language);
      for (const word of last === spelling.word ? [last] : [spelling.word, last]) {
        const name: ServerName = {
          word,
          text,
          order: orders.get(sortKey(item)) ?? 0,
          kind: typeof item.kind === 'number' ? item.kind : 0,
          isDeprecated: item.deprecated === true || (Array.isArray(item.tags) && item.tags.includes(DEPRECATED)),
          isForeign: foreignModule !== undefined,
          needsImport: module !== undefined && allowsImports,
        };
        const rival = offers.get(word);
        const offer = { name, item, list, module };
        if (word && (!rival || isBetter(name, rival.name, rival.list === list))) offers.set(word, offer);
        else if (rival && isToss(offer, rival)) rival.name.needsImport = false;
      }
    }
  }
  return offers;
}

/** The names in servers' answers, one for each word. `before` is the line up to the cursor, and ends with `typed`. */
export function serverNames(
  lists: readonly ServerList[],
  before: string,
  typed: string,
  language = PLAIN,
): ServerName[] {
  // Servers name members, which must not replace their receiver too.
  if (/\.|::/.test(typed)) return [];
  const offers = serverOffers(lists, before.slice(0, before.length - typed.length), language);
  return Array.from(offers.values(), ({ name }) => name);
}
