import { setImmediate as pause } from 'node:timers/promises';
import type { Disposable } from 'coc.nvim';
import { hintOf } from '../tab/hint';
import type { Forecast, Preview as Shown, TabKey } from '../tab/loop';
import type { Context } from '../tab/step';
import { handOver } from '../tab/steps/hand-over';
import { notify } from './editor';
import type { MenuState } from './menu/state';
import type { PressSnapshot, Snapshot } from './snapshot';

/** Several are kept, since a press may refer to a hint that was still on the screen while a newer one was on its way. */
const KEPT_FORECASTS = 6;
/** A late answer can set off another request, and so another late answer. */
const MOST_REVISIONS = 2;
/** Tab's word waits this long for the continuation, which is mostly enough to draw both at once. */
const WORD_WAITS_MS = 8;

/** One question of the editor's: what would Tab do with the text as it stands? */
interface Query {
  number: number;
  snapshot: Snapshot;
  context: Context;
  /** Undefined if it failed, or the text changed first. */
  forecast: Promise<Forecast | undefined>;
  isAnswered: boolean;
  /** Whether a server or the project has had news since it began. */
  isOutdated: boolean;
  /** Whether its answer was withheld for coc's menu. */
  isHidden?: boolean;
  revisions: number;
}

/** Answers autoload/coc/imagine/preview.vim, and keeps what it showed for the press that follows. */
export class Preview implements Disposable {
  latest: Query | undefined;
  private readonly sent = new Map<number, Shown>();
  private lastId = 0;
  private readonly listener: Disposable;

  constructor(
    private readonly key: TabKey,
    private readonly menu: MenuState,
  ) {
    this.listener = menu.onDidChange(() => {
      const { latest } = this;
      if (latest?.isAnswered && latest.isHidden !== this.isHidden(latest.context)) void this.show(latest);
    });
    notify('preview#start');
  }

  dispose(): void {
    this.listener.dispose();
    this.latest = undefined;
    notify('preview#stop');
  }

  /** Ends when Tab's word is known. */
  async ask(number: number, snapshot: Snapshot, context: Context): Promise<void> {
    if (!context.settings.preview) return notify('preview#pause');
    this.start({ number, snapshot, context, revisions: 0 });
    await this.latest?.forecast;
  }

  /** For a press, which ends the latest query. Returns the forecast that was shown, or else one that Tab need not repeat. */
  async take({ action, previewed }: PressSnapshot): Promise<Shown | undefined> {
    const question = action === 'forward' ? previewed.question : undefined;
    const shown = this.sent.get(previewed.hint ?? 0) ?? (await this.wordsFor(question));
    this.sent.clear();
    this.latest = undefined;
    return shown;
  }

  /** Something besides the text has changed, such as a server's answer. */
  revise(): void {
    const { latest } = this;
    if (latest) latest.isOutdated = true;
    if (!latest || latest.revisions >= MOST_REVISIONS) return;
    // It may have been too late for a forecast that is under way.
    void latest.forecast.then(() => {
      if (latest === this.latest) this.start({ ...latest, revisions: latest.revisions + 1 });
    });
  }

  /** What Tab would do if coc's menu left the key alone. A failure is for the press to report. */
  async forecast(context: Context): Promise<Forecast | undefined> {
    // Questions that came in a burst are all read before the first is begun.
    await pause();
    const { press, isAbandoned } = context;
    const menu = press.menu.startsWith('coc') ? 'none' : press.menu;
    const forecast = await this.key.forecast({ ...context, press: { ...press, menu } }).catch(() => undefined);
    return isAbandoned?.() ? undefined : forecast;
  }

  /** The search of the question with this number, if a press would find no more. */
  private async wordsFor(number: number | undefined): Promise<Shown | undefined> {
    const query = this.latest;
    if (!query || query.number !== number || (await query.context.host.isServerLate?.())) return undefined;
    const tab = await query.forecast;
    return tab?.step === 'fuzzy' && !query.isOutdated ? { tab } : undefined;
  }

  private start(question: Pick<Query, 'number' | 'snapshot' | 'context' | 'revisions'>): void {
    const { number, snapshot, revisions } = question;
    const { press, settings, host, last } = question.context;
    const context = { press, settings, host, last, isAbandoned: (): boolean => this.latest !== query };
    const query: Query = {
      number,
      snapshot,
      revisions,
      context,
      forecast: this.forecast(context),
      isAnswered: false,
      isOutdated: false,
    };
    this.latest = query;
    void this.show(query);
  }

  /** Whether coc's menu has the key, or shows a word of its own at the cursor. */
  private isHidden(context: Context): boolean {
    if (!this.menu.isShown) return false;
    const menu = this.menu.hasMoved ? 'coc, moved in' : 'coc';
    const hasKey = handOver.run({ ...context, press: { ...context.press, menu } }) !== undefined;
    return hasKey || this.menu.hasVirtualText;
  }

  private async show(query: Query): Promise<void> {
    const tab = await query.forecast;
    if (query !== this.latest) return;
    const { context } = query;
    query.isHidden = this.isHidden(context);
    const shown: Shown | undefined = tab && !query.isHidden ? { tab } : undefined;
    if (shown && context.press.lineKey !== '') {
      const sendWord = (): unknown => hintOf(shown.tab, context.press) && this.send(query, { ...shown }, false);
      const early = setTimeout(sendWord, WORD_WAITS_MS);
      shown.line = await this.key.previewLine(context, shown.tab).catch(() => undefined);
      clearTimeout(early);
    }
    query.isAnswered = true;
    if (query !== this.latest) return;
    if (query.isHidden === this.isHidden(context)) this.send(query, shown, true);
    else await this.show(query);
  }

  private send(query: Query, shown: Shown | undefined, isFinal: boolean): void {
    if (query !== this.latest) return;
    const hint = shown && hintOf(shown.tab, query.context.press, shown.line);
    const id = ++this.lastId;
    if (shown && hint) this.sent.set(id, shown);
    this.sent.delete(id - KEPT_FORECASTS);
    notify('preview#answer', query.number, hint ? { ...hint, id } : {}, isFinal);
  }
}
