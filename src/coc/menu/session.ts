// coc tells no source what the others list. So while its menu is being made, their answers are watched on their way.
import { type CompleteOption, type Disposable, events, type ISource, sources } from 'coc.nvim';
import { type Listing, listingOf, type SourceResult, yieldToOurs } from './listing';
import { watchSource } from './watch-source';

/** One run of coc's menu, from the letter that starts it until it closes. */
export interface Session {
  option: CompleteOption;
  /** Whether the user asked for the menu with a key. */
  isRequested: boolean;
  /** Each source's latest answer. coc asks again only those whose answer was incomplete. */
  answers: Map<ISource, Promise<Listing | undefined>>;
}

export class Sessions implements Disposable {
  private current: Session | undefined;
  private watchers: Disposable[] = [];
  private readonly listener: Disposable;

  constructor(private readonly ours: ISource) {
    this.listener = events.on('CompleteStart' as never, (option: unknown) => this.start(option as CompleteOption));
  }

  /** Each source gets a shallow copy of the session's option. A call that is not coc's has a position of its own. */
  of({ position }: CompleteOption): Session | undefined {
    return this.current?.option.position === position ? this.current : undefined;
  }

  dispose(): void {
    this.listener.dispose();
    this.end();
  }

  private end(): void {
    for (const watcher of this.watchers.splice(0)) watcher.dispose();
    this.current = undefined;
  }

  private start(option: CompleteOption): void {
    this.end();
    if (!this.ours.enable) return;
    this.current = { option, isRequested: option.triggerCharacter === undefined, answers: new Map() };
    this.watchers = sources.sources
      .filter((source) => source !== this.ours)
      .map((source) => watchSource(source, (asked, _token, result) => this.record(source, asked, result)));
  }

  private record(source: ISource, option: CompleteOption, result: Promise<unknown>): void {
    const read = (found: unknown): Listing | undefined =>
      found ? yieldToOurs(listingOf(source, found as SourceResult)) : undefined;
    this.of(option)?.answers.set(
      source,
      result.then(read).catch(() => undefined),
    );
  }
}
