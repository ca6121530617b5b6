// A simulated typist who makes no mistakes, reads the preview after each key, and takes what is right.
import { hintOf } from '../src/tab/hint';
import { type Forecast, TabKey } from '../src/tab/loop';
import type { Settings } from '../src/tab/settings/settings';
import type { Context } from '../src/tab/step';
import type { LineCase } from './line-cases';
import { hostFor, pressAt } from './press';

export class Score {
  characters = 0;
  keys = 0;
  /** Each continuation that was shown: its probability, and whether all of it was right. */
  readonly shown: { probability: number; isRight: boolean }[] = [];
}

function isRight(line: string, start: string): boolean {
  return line.startsWith(start) && !/^\w\w$/.test(line.slice(start.length - 1, start.length + 1));
}

/** Types a line once for each of the settings. Tab's forecasts, which take most of the time, are shared between them. */
export async function typeLine(drawn: LineCase, runs: readonly { settings: Settings; score: Score }[]): Promise<void> {
  const { line, place, path } = drawn;
  const key = new TabKey();
  const host = hostFor(drawn);
  const forecasts = new Map<string, Forecast>();
  const contextAt = (before: string, settings: Settings): Context => {
    const context = pressAt({ ...place, before }, path, settings, host);
    return { ...context, isGlance: true, press: { ...context.press, isForeseen: true } };
  };
  for (const { settings, score } of runs) {
    let [written, lastOffer] = [place.before, ''];
    let taken: Forecast | undefined;
    score.characters += line.length - written.length;
    while (written !== line) {
      const context = contextAt(written, settings);
      const tab: Forecast = taken ?? forecasts.get(written) ?? (await key.foresee(context));
      if (!taken) forecasts.set(written, tab);
      const sure = await key.foreseeLine(context, tab);
      const offer = sure?.continuation.line ?? '';
      if (sure && offer !== lastOffer) {
        score.shown.push({ probability: sure.continuation.probability, isRight: isRight(line, offer) });
        lastOffer = offer;
      }
      const word = written + (taken ? '' : (hintOf(tab, context.press)?.rest ?? ''));
      const saving = [offer, word].find((text) => text.length > written.length + 1 && isRight(line, text));
      taken = saving === word ? afterTaking(tab) : undefined;
      written = saving ?? line.slice(0, written.length + 1);
      score.keys++;
    }
  }
}

/** What Tab would do straight after its own word: go on to the next. */
function afterTaking({ completion }: Forecast): Forecast {
  return { step: 'cycle', outcome: { reply: { kind: 'nothing' }, amends: completion }, last: completion, completion };
}
