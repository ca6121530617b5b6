import { setImmediate as pause } from 'node:timers/promises';
import type { Fields } from '../engine/emmet/fields';
import { beforeFollowingName } from './following-name';
import { advance, keptOf, pendingAcceptance, standing } from './last';
import type { Answer, Press, Trace } from './protocol';
import { isWorthShowing } from './quiet';
import type { Completion, Context, Kept, Outcome } from './step';
import { stepsFor } from './steps';
import { fuzzy } from './steps/fuzzy';
import { handOver } from './steps/hand-over';
import { type LineForecast, previewLine } from './steps/line';

/** How the last Tab was answered. */
export interface Explanation {
  step: string;
  before: string;
  completion: Completion | undefined;
}

/** What a press would do. */
export interface Forecast {
  step: string;
  outcome: Outcome;
  /** The last completion as it stands, and as the press would leave it. */
  last: Completion | undefined;
  completion: Completion | undefined;
  /** False for a word that is too unlikely to show before a press. */
  isLikely: boolean;
}

/** What the keys would do. */
export interface Preview {
  tab: Forecast;
  line?: LineForecast;
}

/** A context without the parts that `TabKey` adds. */
type Question = Omit<Context, 'last' | 'fields'>;

async function firstOutcome(context: Context): Promise<[string, Outcome]> {
  for (const step of stepsFor(context)) {
    if (context.isAbandoned?.()) break;
    const outcome = await step.run(context);
    if (outcome) return [step.name, beforeFollowingName(outcome, context.press.after)];
  }
  return ['none', { reply: { kind: 'pass' } }];
}

/** Gives the completion of a sure word the rest of its cycle. If that fails, the cycle keeps its one word. */
async function addOtherWords(context: Context, completion: Completion): Promise<void> {
  // The reply goes out first.
  await pause();
  const outcome = await fuzzy.run(context);
  const whole = outcome && beforeFollowingName(outcome, context.press.after).completion;
  const [first, found] = [completion.ring, whole?.ring];
  if (found?.typed === first?.typed && found?.words[0] === first?.words[0]) Object.assign(completion, whole);
}

/** The key: tries the steps in turn, and owns the last completion. */
export class TabKey {
  explanation: Explanation | undefined;
  private last: Completion | undefined;
  private fields: Fields | undefined;
  /** Ends when the last completion has all its words. */
  private lastSearch: Promise<void> | undefined;

  /** Changes no text and no completion, so it may be asked at any time. Once abandoned, it tries no further step. */
  async forecast(question: Question): Promise<Forecast> {
    await this.lastSearch;
    const context = this.contextFor(question);
    const { press, last, settings } = context;
    const [step, outcome] = await firstOutcome(context);
    const isLikely = isWorthShowing(settings, outcome.completion ?? {});
    return { step, outcome, last, completion: advance(last, step, press, outcome), isLikely };
  }

  /** What the line's key would do, given what Tab would. */
  previewLine(question: Question, tab: Forecast): Promise<LineForecast | undefined> {
    return previewLine(this.contextFor(question), tab);
  }

  /** Does what is `shown`, if anything is. `kept` is the word of an earlier completion that the press goes on from. */
  async press(question: Question, shown?: Preview): Promise<{ answer: Answer; kept: Kept | undefined }> {
    await this.lastSearch;
    const { press, settings } = question;
    const isForLine = press.action === 'line' || press.action === 'line-word';
    const { step, outcome, last, completion } = await (isForLine
      ? this.lineForecast(question, shown)
      : this.tabForecast(question, shown));
    const traces = outcome.completion ? 'new' : completion ? 'last' : 'none';
    const kept = traces === 'last' || press.action === 'undo' ? undefined : keptOf(this.last, press.trace);
    if (outcome.isPartial && completion)
      this.lastSearch = addOtherWords(this.contextFor(question), completion).catch(() => {});
    this.last = completion;
    this.fields = outcome.fields ?? this.fields;
    if (press.action === 'forward' || press.action === 'backward' || isForLine) {
      this.explanation = { step, before: press.before, completion: completion ?? last };
    }
    const word = pendingAcceptance(completion);
    const isWatched = Boolean(word?.isChoice || word?.candidate.needsImport);
    return { answer: { ...outcome.reply, traces, undoBreak: traces === 'new' && settings.undoBreak, isWatched }, kept };
  }

  /** Ends the last completion if the user has gone on, as the text shows or `isOver` says. Returns its word if kept. */
  review(trace: Trace, isOver: boolean): Kept | undefined {
    if (!isOver && standing(this.last, trace)) return undefined;
    const kept = keptOf(this.last, trace);
    this.last = undefined;
    return kept;
  }

  private async tabForecast(question: Question, shown: Preview | undefined): Promise<Forecast> {
    const { completion, amends, isPartial } = shown?.tab.outcome ?? {};
    // The other words can be found after the reply, but a server has to be asked before the text changes.
    const canWait = !isPartial || (shown?.tab.step === fuzzy.name && !(await question.host.isServerLate?.()));
    const isEnough = shown && (completion || amends) && canWait;
    return isEnough && (await this.canFollowPreview(question)) ? shown.tab : this.forecast(question);
  }

  /** With no preview yet, it asks what the preview would have. */
  private async lineForecast(question: Question, shown: Preview | undefined): Promise<Forecast> {
    const asTab = { action: 'forward', menu: 'none', hasSuggestion: false } as const;
    const inMode = (mode: Press['mode']): Question => ({ ...question, press: { ...question.press, ...asTab, mode } });
    const tab = shown?.tab ?? (await this.forecast(inMode('preview')));
    const line = shown?.line ?? (await this.previewLine(question, tab));
    const taken = await this.forecast({ ...question, preview: { tab, line } });
    return taken.outcome.isPartial ? this.forecast(inMode('press')) : taken;
  }

  private contextFor({ press, settings, host, preview, isAbandoned }: Question): Context {
    return { press, settings, host, preview, isAbandoned, last: standing(this.last, press.trace), fields: this.fields };
  }

  /** A menu or a suggestion can appear with no change to the text. */
  private async canFollowPreview(question: Question): Promise<boolean> {
    const { action, resumeAfter } = question.press;
    return action === 'forward' && !resumeAfter && !(await handOver.run(this.contextFor(question)));
  }
}
