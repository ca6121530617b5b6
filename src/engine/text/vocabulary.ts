import { fold, isSeparator, letterMask } from '../language/characters';
import { FLAG_BITS, Flag } from '../language/flags';
import { isWord } from '../language/names';
import { sigilIn } from '../language/sigils';

/** One use of a text: its id in the vocabulary, with `Flag`s in the low bits. */
export type Use = number;

export function idOf(token: Use): number {
  return token >> FLAG_BITS;
}

/** The first letter, in lower case and after any leading underscores or punctuation. */
export function initialOf(text: string): number {
  let at = 0;
  while (at < text.length - 1 && isSeparator(text.charCodeAt(at))) at++;
  return fold(text.charCodeAt(at));
}

/** What a query reads of a vocabulary. */
export interface VocabularyView {
  readonly texts: readonly string[];
  /** The `letterMask` of a word. It is 0, which matches nothing, for punctuation and for a free id. */
  readonly masks: readonly number[];
  usesOf(id: number): number;
  /** The id of a text that is in use, or -1. */
  find(text: string): number;
  /** The sigil on which the word's uses agree: '' if they have none or differ, undefined if none tells. */
  sigilOf(word: string): string | undefined;
  /** The ids of the words that hold all the typed characters, in any order, and have this initial if one is given. */
  holding(typed: string, initial?: number): number[];
}

/** The distinct tokens of a buffer and how often each is used, as columns indexed by id. */
export class Vocabulary implements VocabularyView {
  readonly texts: string[] = [];
  readonly uses: number[] = [];
  readonly masks: number[] = [];
  readonly initials: number[] = [];
  /** The uses that show a word to have no sigil, and for the few that have one, the uses with each. */
  private readonly bareUses: number[] = [];
  private readonly sigilUses = new Map<number, Map<string, number>>();
  private readonly secretUses = new Map<number, number>();
  private readonly ids = new Map<string, number>();
  private readonly freeIds: number[] = [];
  /** The ids that were made for a view, and may have no use. */
  private readonly interned = new Set<number>();

  constructor(private readonly isMatchable: (text: string) => boolean = isWord) {}

  usesOf(id: number): number {
    return this.uses[id];
  }

  /** The uses that are no part of a secret. Other buffers see only these. */
  publicUsesOf(id: number): number {
    return this.uses[id] - (this.secretUses.get(id) ?? 0);
  }

  /** Whether the word stands only in secrets here, and so must be neither offered elsewhere nor stored. */
  isSecret(word: string): boolean {
    const id = this.find(word);
    return id >= 0 && this.publicUsesOf(id) === 0;
  }

  find(text: string): number {
    const id = this.idFor(text);
    return id >= 0 && this.uses[id] > 0 ? id : -1;
  }

  /** As `find`, but also for a text that is only interned. */
  idFor(text: string): number {
    return this.ids.get(text) ?? -1;
  }

  /** A token that counts as no use. Its id lasts until `releaseInterned`. */
  intern(text: string, flags: number): Use {
    const id = this.ids.get(text) ?? this.create(text);
    if (this.uses[id] === 0) this.interned.add(id);
    return (id << FLAG_BITS) | flags;
  }

  releaseInterned(): void {
    for (const id of this.interned) if (this.uses[id] === 0) this.free(id);
    this.interned.clear();
  }

  add(text: string, flags: number): Use {
    const token = ((this.ids.get(text) ?? this.create(text)) << FLAG_BITS) | flags;
    this.count(token, 1);
    return token;
  }

  remove(token: Use): void {
    this.count(token, -1);
    const id = idOf(token);
    if (this.uses[id] === 0 && !this.interned.has(id)) this.free(id);
  }

  sigilOf(word: string): string | undefined {
    const id = this.find(word);
    if (id >= 0 && this.bareUses[id] > 0) return '';
    const [sigil, other] = this.sigilUses.get(id)?.keys() ?? [];
    return other === undefined ? sigil : '';
  }

  holding(typed: string, initial?: number): number[] {
    const ids = this.idsHolding(typed, initial);
    return this.interned.size > 0 ? ids.filter((id) => this.uses[id] > 0) : ids;
  }

  /** As `holding`, with the interned words too. */
  idsHolding(typed: string, initial?: number): number[] {
    const { masks, initials } = this;
    const mask = letterMask(typed);
    const ids: number[] = [];
    for (let id = 0; id < masks.length; id++) {
      if ((initial === undefined || initials[id] === initial) && (masks[id] & mask) === mask) ids.push(id);
    }
    return ids;
  }

  private create(text: string): number {
    const id = this.freeIds.pop() ?? this.texts.length;
    this.ids.set(text, id);
    this.texts[id] = text;
    this.uses[id] = 0;
    this.bareUses[id] = 0;
    this.masks[id] = this.isMatchable(text) ? letterMask(text) : 0;
    this.initials[id] = initialOf(text);
    return id;
  }

  private free(id: number): void {
    this.ids.delete(this.texts[id]);
    this.texts[id] = '';
    this.masks[id] = 0;
    this.freeIds.push(id);
  }

  private count(token: Use, change: number): void {
    const id = idOf(token);
    this.uses[id] += change;
    if (token & Flag.secret) this.secretUses.set(id, (this.secretUses.get(id) ?? 0) + change);
    const sigil = sigilIn(token);
    if (sigil === '') this.bareUses[id] += change;
    else if (sigil !== undefined) this.countSigil(id, sigil, change);
  }

  private countSigil(id: number, sigil: string, change: number): void {
    const counts = this.sigilUses.get(id) ?? new Map<string, number>();
    const count = (counts.get(sigil) ?? 0) + change;
    if (count > 0) counts.set(sigil, count);
    else counts.delete(sigil);
    if (counts.size > 0) this.sigilUses.set(id, counts);
    else this.sigilUses.delete(id);
  }
}
