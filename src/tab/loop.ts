import type { Answer, Press } from './protocol';
import type { Settings } from './settings/settings';
import type { Completion, Context, Host, MenuItem, Outcome, Step } from './step';
import { chainOf, stepsFor } from './steps';

/** How the last Tab was answered. */
export interface Explanation {
  step: string;
  before: string;
  completion: Completion | undefined;
}

async function firstOutcome(context: Context): Promise<[Step | undefined, Outcome]> {
  for (const step of stepsFor(context)) {
    const outcome = await step.run(context);
    if (outcome) return [step, outcome];
  }
  return [undefined, { reply: { kind: 'pass' } }];
}

function completionOf(step: string, { before }: Press, { reply, completion }: Outcome): Completion {
  const isEdit = reply.kind === 'edit';
  const isOpaque = isEdit ? (reply.keys ?? []).length > 0 : reply.kind !== 'vim-completion';
  return { step, before, ...completion, tail: (isEdit && reply.insertAfter) || '', isOpaque, isTakenBack: false };
}

/** The key: tries the steps in turn, and remembers the last completion for the next press. */
export class TabKey {
  explanation: Explanation | undefined;
  private last: Completion | undefined;

  async press(press: Press, settings: Settings, host: Host): Promise<Answer> {
    const last = press.written === null ? undefined : this.last;
    const [step, outcome] = await firstOutcome({ press, settings, host, last });
    const name = step?.name ?? 'none';
    const starts = outcome.completion !== undefined;
    this.last = starts ? completionOf(name, press, outcome) : last;
    if (press.action === 'forward' || press.action === 'backward') {
      this.explanation = { step: name, before: press.before, completion: this.last };
    }
    const watchesChoice = settings['fuzzy.learn'] && this.correction() !== undefined;
    return { ...outcome.reply, starts, undoBreak: starts && settings.undoBreak, watchesChoice };
  }

  /** The word that the user has cycled to, if it is not our first guess. */
  correction(): { typed: string; word: string } | undefined {
    const { ring, candidates, isTakenBack } = this.last ?? {};
    const candidate = ring && ring.position > 0 && !isTakenBack ? candidates?.[ring.position] : undefined;
    return ring && candidate && { typed: ring.typed, word: candidate.word };
  }
}

/** The chain's candidates for coc's menu, with Tab's answer first. */
export async function menuItems(context: Context): Promise<MenuItem[]> {
  const items: MenuItem[] = [];
  for (const step of chainOf(context.settings)) items.push(...((await step.preview?.(context)) ?? []));
  return items.sort((a, b) => Number(a.isExtra ?? false) - Number(b.isExtra ?? false));
}
