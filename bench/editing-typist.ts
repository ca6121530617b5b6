// A simulated typist who makes no mistakes, reads the preview after each key, and takes what is right and saves a key.
import { hintOf } from '../src/tab/hint';
import { changeAt } from '../src/tab/last';
import { type Forecast, TabKey } from '../src/tab/loop';
import type { Settings } from '../src/tab/settings/settings';
import { hostFor, pressAt } from './press';
import type { Stretch } from './stretches';

export class Score {
  characters = 0;
  keys = 0;
  /** The keys after which new grey text was wrong. A guess counts once, however long it stays. */
  wrong = 0;
  /** Each continuation that was shown: its probability, and whether all of it was right. */
  readonly continuations: { probability: number; isRight: boolean }[] = [];
}

function starts(text: string, start: string): boolean {
  return text.startsWith(start) && !/^\w\w$/.test(text.slice(start.length - 1, start.length + 1));
}

/** What Tab would do straight after its own word: go on to the next. */
function afterTaking({ completion }: Forecast): Forecast {
  const outcome = { reply: { kind: 'nothing' }, amends: completion } as const;
  return { step: 'cycle', outcome, last: completion, completion, isLikely: true };
}

export async function typeStretch(stretch: Stretch, settings: Settings, score: Score): Promise<void> {
  const { place, path, text, line } = stretch;
  const key = new TabKey();
  const host = hostFor(stretch);
  const goal = place.before + text;
  const isRight = (written: string): boolean => starts(goal, written) || (written > goal && starts(line, written));
  const seen = new Set<string>();
  let taken: Forecast | undefined;
  score.characters += text.length;
  for (let written = place.before; written.length < goal.length; score.keys++) {
    const pressed = pressAt({ ...place, before: written }, path, settings, host);
    const context = { ...pressed, press: { ...pressed.press, mode: 'preview' as const } };
    const tab: Forecast = taken ?? (await key.forecast(context));
    const sure = await key.previewLine(context, tab);
    const hint = hintOf(tab, context.press, sure);
    const change = tab.completion?.ring ? changeAt(tab.completion.ring) : { remove: '', insert: hint?.text ?? '' };
    const word =
      hint?.text && !taken ? written.slice(0, written.length - change.remove.length) + change.insert : undefined;
    const rest = hint?.onlyKeepsKey ? undefined : sure?.continuation.line;
    if (sure && rest && !seen.has(rest))
      score.continuations.push({ probability: sure.continuation.probability, isRight: isRight(rest) });
    const offers = [rest, word].filter((offer) => offer !== undefined);
    if (offers.some((offer) => !seen.has(offer) && !isRight(offer))) score.wrong++;
    for (const offer of offers) seen.add(offer);
    const saving = offers.find(
      (offer) => offer.startsWith(written) && offer.length > written.length + 1 && isRight(offer),
    );
    taken = saving !== undefined && saving !== rest ? afterTaking(tab) : undefined;
    written = saving ?? goal.slice(0, written.length + 1);
  }
}
