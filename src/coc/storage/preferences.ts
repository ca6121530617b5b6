import { join } from 'node:path';
import { LIMITS } from '../../engine/limits';
import { StoredList } from './stored-list';

interface Choice {
  filetype: string;
  typed: string;
  word: string;
}

export function isStorableWord(word: unknown): word is string {
  return typeof word === 'string' && /^[^\p{Cc}\ufffd]+$/u.test(word);
}

function isChoice(item: unknown): boolean {
  const { filetype, typed, word } = (item ?? {}) as Partial<Choice>;
  return typeof filetype === 'string' && isStorableWord(typed) && isStorableWord(word);
}

/** What the user has taught Tab: favoured words and learned choices. */
export class Preferences {
  private readonly favoured: StoredList<string>;
  /** The oldest come first. */
  private readonly choices: StoredList<Choice>;

  constructor(
    readonly folder: string,
    warn: (problem: string) => void,
  ) {
    this.favoured = new StoredList(join(folder, 'favoured.json'), 'words', isStorableWord, warn);
    this.choices = new StoredList(join(folder, 'choices.json'), 'choices', isChoice, warn);
  }

  get favouredWords(): readonly string[] {
    return this.favoured.items;
  }

  get choiceCount(): number {
    return this.choices.items.length;
  }

  get problems(): string[] {
    return [this.favoured, this.choices].flatMap((list) => list.problem ?? []);
  }

  favour(word: string): Promise<void> {
    return this.favoured.change((words) => (words.includes(word) ? words : [...words, word]));
  }

  unfavour(word: string): Promise<void> {
    return this.favoured.change((words) => words.filter((other) => other !== word));
  }

  learned(filetype: string, typed: string): string | undefined {
    return this.choices.items.find((choice) => choice.typed === typed && choice.filetype === filetype)?.word;
  }

  learn(choice: Choice): Promise<void> {
    const isOther = ({ filetype, typed }: Choice): boolean => filetype !== choice.filetype || typed !== choice.typed;
    return this.choices.change((choices) => [...choices.filter(isOther), choice].slice(-LIMITS.learnedChoices));
  }

  forget(): Promise<void> {
    return this.choices.change(() => []);
  }
}
