// The presses that the word ranker is fitted on.
import { findWords, findWordsForLetter } from '../src/tab/find-words';
import { abbreviate, type Random, seeded } from './abbreviations';
import type { Case } from './case';
import { casesOf, type Mix, rewrittenCasesOf } from './cases';
import type { ShareByLength } from './names';
import { pressAfter, rankOf, settingsWith } from './press';
import type { Repository } from './repositories';
import { type Example, exampleOf } from './training';
import { TypeScriptServer } from './typescript-service';

/** How many names each repository gives. */
const NAMES = { commits: 4000, served: 1800, rewritten: 600, rewrittenStyles: 2500 };
const PRESSES_PER_NAME = 2;
/** The share of names that are also asked for with one letter. */
const ONE_LETTER = 0.22;
/** The share of short words that are completed from two letters or more. */
const COMPLETED: ShareByLength = [0, 0, 0, 0.005, 0.05, 0.16];
/** The weights have to serve with no project too, in a new file, and while old code or prose is rewritten. */
export const MIX: Mix = {
  leastShareOfCommits: 0.8,
  density: 0.6,
  mostPerCommit: 30,
  shortWords: [0, 0, 0, ONE_LETTER, ONE_LETTER, ONE_LETTER],
  rewriting: 0.12,
  revisiting: 0.14,
  midLine: 0.35,
  withoutProject: 0.15,
  withOpenBuffers: 0.25,
  reopened: 0.15,
  excerpts: 0.12,
  unrelated: 0.02,
  prose: 0.15,
  messages: 0.5,
};
/** A server adds most where the buffer and the project have little. */
export const SERVER_MIX: Mix = { ...MIX, mostPerCommit: 40, excerpts: 0.6, unrelated: 0, prose: 0, messages: 0 };
/** With little to draw on, people know what Tab can find, and seldom ask it for anything else. */
const HOPELESS_WITHOUT_PROJECT = 0.25;
const ALWAYS_GUESSING = settingsWith({ 'fuzzy.confidence': 0 });

/** What is typed of a name, in each of its presses. */
function lettersOf(random: Random, { word, fewestLetters, place }: Case, hasServer: boolean): string[] {
  const drawn = MIX.shortWords[word.length] ?? 1;
  // A server brings short keywords such as `void`.
  const completed = (COMPLETED[word.length] ?? 1) * (hasServer ? 3 : 1);
  const abbreviations = Array.from({ length: PRESSES_PER_NAME }, () =>
    random() < completed / drawn ? abbreviate(word, random, { fewestLetters })?.typed : undefined,
  );
  const isMember = hasServer && /[\w)\]?]\.$/.test(place.before);
  const isPlain = fewestLetters === 2 && !word.includes('.');
  const first = isMember || (isPlain && random() < ONE_LETTER / drawn) ? word[0] : undefined;
  const letters = [...abbreviations, random() < 0.15 ? first?.toLowerCase() : first, isMember ? '' : undefined];
  return [...new Set(letters)].filter((typed) => typed !== undefined);
}

/** What the ranking sees of some names. */
export async function examplesFrom(cases: Iterable<Case>, seed: number, withServer = false): Promise<Example[]> {
  const examples: Example[] = [];
  const random = seeded(seed);
  let server: TypeScriptServer | undefined;
  for (const drawn of cases) {
    if (withServer) server ??= new TypeScriptServer(drawn.tree.files);
    for (const typed of lettersOf(random, drawn, withServer)) {
      const press = pressAfter(drawn, typed, ALWAYS_GUESSING, server);
      const first = await findWords(press);
      const found = typed.length === 1 && first?.typed !== typed ? await findWordsForLetter(press) : first;
      const answer = rankOf(drawn, typed, found);
      // A word that the server rules out has no features, and teaches nothing.
      const scored = found?.candidates.filter(({ values }) => values) ?? [];
      if (scored.length === 0 || answer >= scored.length) continue;
      const isHopeless = answer < 0 && drawn.project !== drawn.tree.project && typed.length > 1;
      if (!isHopeless || random() < HOPELESS_WITHOUT_PROJECT) examples.push(exampleOf(scored, answer));
    }
  }
  return examples;
}

export function hasServer({ language }: Repository): boolean {
  return language.endsWith('Script');
}

export function examplesFromCommits(repository: Repository): Promise<Example[]> {
  return examplesFrom(casesOf(repository, NAMES.commits, 1, MIX), 1);
}

export function examplesWithServer(repository: Repository): Promise<Example[]> {
  return examplesFrom(casesOf(repository, NAMES.served, 2, SERVER_MIX), 2, true);
}

/** Stylesheets' commits are few and small, so more of their names come from here. */
export function examplesFromRewriting(repository: Repository): Promise<Example[]> {
  const count = repository.language === 'SCSS' ? NAMES.rewrittenStyles : NAMES.rewritten;
  return examplesFrom(rewrittenCasesOf(repository, count, 3, MIX), 3);
}
