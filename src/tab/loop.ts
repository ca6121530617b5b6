import type { Fields } from '../engine/emmet/fields';
import { advance, atStake, type Kept, keptOf, standing } from './last';
import type { Answer, Trace } from './protocol';
import type { Completion, Context, Outcome } from './step';
import { stepsFor } from './steps';
import { handOver } from './steps/hand-over';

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
}

/** The key knows the last completion itself. */
type Question = Omit<Context, 'last' | 'fields'>;

async function firstOutcome(context: Context): Promise<[string, Outcome]> {
  for (const step of stepsFor(context)) {
    if (context.isAbandoned?.()) break;
    const outcome = await step.run(context);
    if (outcome) return [step.name, outcome];
  }
  return ['none', { reply: { kind: 'pass' } }];
}

/** The key: tries the steps in turn, and owns the last completion. */
export class TabKey {
  explanation: Explanation | undefined;
  private last: Completion | undefined;
  private fields: Fields | undefined;

  /** Changes nothing, so it may be asked at any time. Once abandoned, it tries no further step. */
  async foresee(question: Question): Promise<Forecast> {
    const context = this.contextFor(question);
    const { press, last } = context;
    const [step, outcome] = await firstOutcome(context);
    return { step, outcome, last, completion: advance(last, step, press, outcome) };
  }

  /** Does what is `shown`, if anything is. `kept` is the word of an earlier completion that the press goes on from. */
  async press(question: Question, shown?: Forecast): Promise<{ answer: Answer; kept: Kept | undefined }> {
    const { press, settings } = question;
    const holds = shown && (await this.isForeseeable(question));
    const { step, outcome, last, completion } = holds ? shown : await this.foresee(question);
    const traces = outcome.completion ? 'new' : completion ? 'last' : 'none';
    const kept = traces === 'last' || press.action === 'undo' ? undefined : keptOf(this.last, press.trace);
    this.last = completion;
    this.fields = outcome.fields ?? this.fields;
    if (press.action === 'forward' || press.action === 'backward') {
      this.explanation = { step, before: press.before, completion: completion ?? last };
    }
    const word = atStake(completion);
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

  private contextFor(question: Question): Context {
    return { ...question, last: standing(this.last, question.press.trace), fields: this.fields };
  }

  /** A menu or a suggestion can appear with no change to the text. */
  private async isForeseeable(question: Question): Promise<boolean> {
    const { action, resumeAfter } = question.press;
    return action === 'forward' && !resumeAfter && !(await handOver.run(this.contextFor(question)));
  }
}
