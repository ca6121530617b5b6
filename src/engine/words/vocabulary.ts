import { fold, letterMask } from '../language/characters';
import { FLAG_BITS, Flag, isWord } from '../language/tokenizer';

/** One use of a text: its id in the vocabulary, with `Flag`s in the low bits. */
export type Token = number;

export function idOf(token: Token): number {
  return token >> FLAG_BITS;
}

/** The first letter, in lower case and after any leading underscores. */
export function initialOf(text: string): number {
  let at = 0;
  while (at < text.length - 1 && text[at] === '_') at++;
  return fold(text.charCodeAt(at));
}

/** The distinct tokens of a buffer and how often each is used, as columns indexed by id. */
export class Vocabulary {
  readonly texts: string[] = [];
  readonly uses: number[] = [];
  /** The `letterMask` of a word. It is 0, which matches nothing, for punctuation and for a free id. */
  readonly masks: number[] = [];
  readonly initials: number[] = [];
  /** Uses after `$` less uses after `@`, so that it equals plus or minus `uses` when all have the same sigil. */
  private readonly sigils: number[] = [];
  private readonly ids = new Map<string, number>();
  private readonly freeIds: number[] = [];

  /** The text's id, or -1. */
  find(text: string): number {
    return this.ids.get(text) ?? -1;
  }

  add(text: string, flags: number): Token {
    const token = ((this.ids.get(text) ?? this.create(text)) << FLAG_BITS) | flags;
    this.count(token, 1);
    return token;
  }

  remove(token: Token): void {
    this.count(token, -1);
    const id = idOf(token);
    if (this.uses[id] > 0) return;
    this.ids.delete(this.texts[id]);
    this.texts[id] = '';
    this.masks[id] = 0;
    this.freeIds.push(id);
  }

  /** The sigil that every use of the word has, if there is one. */
  sigilOf(word: string): string {
    const id = this.find(word);
    if (id < 0 || Math.abs(this.sigils[id]) !== this.uses[id]) return '';
    return this.sigils[id] > 0 ? '$' : '@';
  }

  /** The ids of the words that hold all the typed characters, in any order, and have this initial if one is given. */
  holding(typed: string, initial?: number): number[] {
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
    this.sigils[id] = 0;
    this.masks[id] = isWord(text) ? letterMask(text) : 0;
    this.initials[id] = initialOf(text);
    return id;
  }

  private count(token: Token, change: number): void {
    const id = idOf(token);
    this.uses[id] += change;
    if (token & Flag.dollar) this.sigils[id] += change;
    else if (token & Flag.at) this.sigils[id] -= change;
  }
}
