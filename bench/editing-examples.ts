// What is fitted on every key of real editing: the next token, and the name with and without a press.
import { unaskedFrom } from '../src/engine/predict/names/features/situation';
import { valuesOf } from '../src/engine/predict/network/weights';
import type { Predictor } from '../src/engine/predict/predictor';
import { FEATURES, SITUATION } from '../src/engine/predict/tokens/features';
import { Kind, kindOfToken } from '../src/engine/retrieve/corpus';
import { type Random, seeded } from './abbreviations';
import type { Typing } from './case';
import { exampleAfter, pressedLetters } from './examples';
import { lettersOf, momentsOf, type Step, stepsOf } from './moments';
import { predictorOf } from './press';
import { stretchesAfterEdits, stretchesAfterPassages } from './repeats';
import type { Repository } from './repositories';
import { type EditingMix, type Stretch, stretchesOf, stretchesOfDocuments } from './stretches';
import { type Example, exampleOf } from './training';

const STRETCHES = { commits: 1000, documents: 70, refactoring: 1500, passages: 500 };
export const TRAINING_EDITS: EditingMix = {
  mostNew: 4,
  mostChanged: 9,
  deletingMore: 0.3,
  withoutProject: 0.15,
  excerpts: 0.25,
  prose: 0.3,
  leastShareOfCommits: 0.8,
};
/** Changed lines alone, with little to draw on but the edits before them. */
const REFACTORING: EditingMix = {
  ...TRAINING_EDITS,
  mostNew: 0,
  mostChanged: 20,
  deletingMore: 0.35,
  withoutProject: 1,
  excerpts: 0.75,
  prose: 0,
  leastShareOfCommits: 0,
};
/** How often a name is ranked after one letter, two, and so on, with no press. */
const UNASKED_RATES = [0.17, 0.2, 0.15, 0.1, 0.06, 0.04];
/** The share of the names in changed lines that are asked for too. `examples.ts` has those of new lines. */
const ASKED = 0.6;
const SHORTEST_ASKED = 6;

export interface Examples {
  tokens: Example[];
  names: Example[];
}

async function addNames(random: Random, stretch: Stretch, step: Step, examples: Example[]): Promise<void> {
  const word = step.spelling.trimStart();
  if (word === '' || kindOfToken(word) !== Kind.word) return;
  const before = step.head + step.spelling.slice(0, -word.length);
  if (before.length < stretch.place.before.length) return;
  const typing: Typing = { ...stretch, word, place: { ...stretch.place, before, after: step.after } };
  for (const typed of lettersOf(random, word, UNASKED_RATES)) {
    const example = await exampleAfter(typing, typed);
    if (example) examples.push({ ...example, situation: unaskedFrom(example.situation) });
  }
  const isAsked = !stretch.isNewLine && word.length >= SHORTEST_ASKED && random() < ASKED;
  for (const typed of isAsked ? pressedLetters(random, word, 1) : []) {
    const example = await exampleAfter(typing, typed);
    if (example) examples.push(example);
  }
}

function addTokens(random: Random, predictor: Predictor, step: Step, examples: Example[]): void {
  for (const moment of momentsOf(random, step)) {
    const candidates = predictor.candidates(moment);
    if (candidates.length === 0) continue;
    const situation = valuesOf(SITUATION, candidates[0].situation);
    const rows = candidates.map((facts) => ({ values: valuesOf(FEATURES, facts), situation }));
    examples.push(
      exampleOf(
        rows,
        candidates.findIndex(({ spelling }) => spelling === step.spelling),
      ),
    );
  }
}

async function examplesFrom(
  random: Random,
  sources: readonly Iterable<Stretch>[],
  withNames = true,
): Promise<Examples> {
  const examples: Examples = { tokens: [], names: [] };
  for (const stretches of sources) {
    for (const stretch of stretches) {
      const predictor = await predictorOf(stretch);
      for (const step of stepsOf(random, stretch)) {
        addTokens(random, predictor, step, examples.tokens);
        if (withNames) await addNames(random, stretch, step, examples.names);
      }
    }
  }
  return examples;
}

export function examplesFromEditing(repository: Repository): Promise<Examples> {
  return examplesFrom(seeded(6), [
    stretchesOf(repository, STRETCHES.commits, 4, TRAINING_EDITS),
    stretchesOfDocuments(repository, STRETCHES.documents, 1),
    stretchesOf(repository, STRETCHES.refactoring, 3, REFACTORING),
  ]);
}

export async function examplesFromRepeats(repository: Repository): Promise<Example[]> {
  const random = seeded(9);
  const passages = stretchesAfterPassages(repository, STRETCHES.passages, random);
  return (await examplesFrom(random, [passages, stretchesAfterEdits(repository, REFACTORING, random)], false)).tokens;
}
