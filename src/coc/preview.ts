import { setImmediate as pause } from 'node:timers/promises';
import { type Disposable, events, workspace } from 'coc.nvim';
import { hintOf } from '../tab/hint';
import type { Forecast, TabKey } from '../tab/loop';
import type { Press } from '../tab/protocol';
import type { Context } from '../tab/step';
import { handOver } from '../tab/steps/hand-over';
import { notify } from './editor';
import type { Snapshot } from './snapshot';

/** A press can name a hint that a newer one was about to replace. */
const KEPT_FORECASTS = 4;
/** A late answer can set off another request, and so another late answer. */
const MOST_REVISIONS = 2;

/** One question of the editor's: what would Tab do with the text as it stands? */
interface Query {
  number: number;
  snapshot: Snapshot;
  context: Context;
  /** Undefined if it failed, or the text changed first. */
  forecast: Promise<Forecast | undefined>;
  isAnswered: boolean;
  revisions: number;
}

/** Answers autoload/coc/imagine/preview.vim, and keeps what it showed for the press that follows. */
export class Preview implements Disposable {
  latest: Query | undefined;
  private menu: Press['menu'] = 'none';
  private readonly sent = new Map<number, Forecast>();
  private lastId = 0;
  private readonly listeners: Disposable[];

  constructor(private readonly key: TabKey) {
    this.listeners = [
      events.on('CompleteStart' as never, () => this.followMenu('coc')),
      events.on('CompleteDone', () => this.followMenu('none')),
      events.on('MenuPopupChanged', ({ move, inserted }) => {
        if (this.menu !== 'none') this.followMenu(move || inserted ? 'coc, moved in' : 'coc');
      }),
    ];
    notify('preview#start');
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
    this.latest = undefined;
    notify('preview#stop');
  }

  ask(number: number, snapshot: Snapshot, context: Context): void {
    if (context.settings.preview) this.start({ number, snapshot, context, revisions: 0 });
    else notify('preview#pause');
  }

  /** For a press, which ends the latest query. The forecast behind the hint with this id, if there is one. */
  take(id: number): Forecast | undefined {
    const forecast = this.sent.get(id);
    this.sent.clear();
    this.latest = undefined;
    return forecast;
  }

  /** Something besides the text has changed, such as a server's answer. */
  revise(): void {
    const { latest } = this;
    if (latest?.isAnswered && latest.revisions < MOST_REVISIONS) {
      this.start({ ...latest, revisions: latest.revisions + 1 });
    }
  }

  /** What Tab would do if coc's menu left the key alone. A failure is for the press to report. */
  async foresee(context: Context, isStale: () => boolean): Promise<Forecast | undefined> {
    // Questions that came in a burst are all read before the first is begun.
    await pause();
    if (isStale()) return undefined;
    const { press } = context;
    const menu = press.menu.startsWith('coc') ? 'none' : press.menu;
    const forecast = await this.key.foresee({ ...context, press: { ...press, menu } }, isStale).catch(() => undefined);
    return isStale() ? undefined : forecast;
  }

  private start(question: Omit<Query, 'forecast' | 'isAnswered'>): void {
    const forecast = this.foresee(question.context, () => this.latest !== query);
    const query: Query = { ...question, forecast, isAnswered: false };
    this.latest = query;
    void this.show(query);
  }

  private followMenu(menu: Press['menu']): void {
    const { latest } = this;
    const context = latest?.isAnswered && menu !== this.menu ? latest.context : undefined;
    const wasHidden = context && this.isHidden(context);
    this.menu = menu;
    if (latest && context && wasHidden !== this.isHidden(context)) void this.show(latest);
  }

  /** Whether coc's menu has the key, or shows a word of its own at the cursor. */
  private isHidden(context: Context): boolean {
    const { menu } = this;
    if (menu === 'none') return false;
    const hasKey = handOver.run({ ...context, press: { ...context.press, menu } }) !== undefined;
    return hasKey || workspace.getConfiguration('suggest').get('virtualText', false);
  }

  private async show(query: Query): Promise<void> {
    const forecast = await query.forecast;
    if (query !== this.latest) return;
    query.isAnswered = true;
    const hint = forecast && !this.isHidden(query.context) ? hintOf(forecast, query.context.press) : undefined;
    const id = ++this.lastId;
    if (forecast && hint) this.sent.set(id, forecast);
    this.sent.delete(id - KEPT_FORECASTS);
    notify('preview#answer', query.number, hint ? { ...hint, id } : {});
  }
}
