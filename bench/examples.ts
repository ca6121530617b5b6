// The presses that the names' network is fitted on.
import { shapeOf } from '../src/engine/matching/shape';
import type { Candidate } from '../src/engine/predict/names/match';
import type { ServerName } from '../src/engine/text/server-names';
import { findWords, findWordsForLetter } from '../src/tab/find-words';
import { abbreviate, pick, type Random, seeded } from './abbreviations';
import type { Case, Typing } from './case';
import { COMMITS_ALONE, casesOf, firstCasesOf, type Mix, rewrittenCasesOf } from './cases';
import { messageCasesOf } from './commit-messages';
import type { ShareByLength } from './names';
import { offeredAt, pressAfter, rankOf, settingsWith } from './press';
import type { Repository } from './repositories';
import { type Example, exampleOf } from './training';
import { TypeScriptServer } from './typescript-service';

/** How many names each repository gives. */
const NAMES = {
  commits: 2400,
  commitsOfCommonLanguages: 3600,
  served: 500,
  first: 300,
  rewritten: 400,
  rewrittenStyles: 900,
  messages: 100,
  heldOut: 300,
};
/** A server's answer is the slowest part of a case, so it is used more often. */
const PRESSES_PER_NAME = { usually: 2, withServer: 3 };
/** The share of names that are also asked for with one letter. */
const ONE_LETTER = 0.22;
/** The share of short words that are completed from two letters or more. */
const COMPLETED: ShareByLength = [0, 0, 0, 0.005, 0.05, 0.16];
/** The weights have to serve with no project too, in a new file, and while old code or prose is rewritten. */
const MIX: Mix = {
  leastShareOfCommits: 0.8,
  density: 1,
  mostPerCommit: 30,
  shortWords: [0, 0, 0, ONE_LETTER, ONE_LETTER, ONE_LETTER],
  rewriting: 0.12,
  revisiting: 0.14,
  midLine: 0.35,
  withoutProject: 0.15,
  withOpenBuffers: 0.25,
  reopened: 0.15,
  excerpts: 0.08,
  unrelated: 0.04,
  prose: 0.15,
};
/** A server adds most where the buffer and the project have little. */
const SERVER_MIX: Mix = { ...MIX, mostPerCommit: 40, excerpts: 0.6, unrelated: 0, prose: 0 };
const REWRITING_MIX: Mix = { ...MIX, excerpts: 1 };
/** The share of a server's answers from which a name is wanted that has nothing to do with the cursor's place. */
const UNRELATED_FROM_SERVER = 0.25;
/** With little to draw on, people know what Tab can find, and seldom ask it for anything else. */
const HOPELESS_WITHOUT_PROJECT = 0.25;
const ALWAYS_GUESSING = settingsWith({ 'fuzzy.confidence': 0 });

/** What is typed of a name before so many presses, in any style. */
export function pressedLetters(random: Random, word: string, presses: number, fewest = 2): string[] {
  const draw = (): string[] | string => abbreviate(word, random, { fewestLetters: Math.max(2, fewest) })?.typed ?? [];
  return Array.from({ length: presses }).flatMap(draw);
}

/** What is typed of a name, in each of its presses. */
function lettersOf(random: Random, { word, fewestLetters, place }: Case, hasServer: boolean): string[] {
  const drawn = MIX.shortWords[word.length] ?? 1;
  // A server brings short keywords such as `void`.
  const completed = (COMPLETED[word.length] ?? 1) * (hasServer ? 3 : 1);
  const presses = hasServer ? PRESSES_PER_NAME.withServer : PRESSES_PER_NAME.usually;
  const abbreviations = pressedLetters(random, word, presses, fewestLetters).filter(() => random() < completed / drawn);
  const isMember = hasServer && fewestLetters <= 2 && /[\w)\]?]\.$/.test(place.before);
  const isPlain = fewestLetters === 1 && !word.includes('.');
  const first = isMember || (isPlain && random() < ONE_LETTER / drawn) ? word[0] : undefined;
  const letters = [...abbreviations, random() < 0.15 ? first?.toLowerCase() : first, isMember ? '' : undefined];
  return [...new Set(letters)].filter((typed) => typed !== undefined);
}

/** The case, and at times the same place with one of the server's long names. */
function withUnrelated(random: Random, drawn: Case, server: TypeScriptServer | undefined): Case[] {
  const names = server && random() < UNRELATED_FROM_SERVER ? offeredAt(server, drawn) : [];
  const name = pick(
    random,
    names.filter(({ word, isForeign }) => !isForeign && /^[a-z]\w{9,}$/.test(word)),
  );
  return name ? [drawn, { ...drawn, word: name.word, fewestLetters: 4 }] : [drawn];
}

/**
 * Nobody shortens a name to three letters or more that plainly spell another: the initials of one in the buffer, or, if
 * they come from all over the name, the start of one that is at hand.
 */
function spellsAnother(typed: string, candidates: readonly Candidate[], answer: number): boolean {
  if (typed.length < 3 || answer < 0) return false;
  const { isPrefix, isInitials, isSkeleton, strays } = shapeOf(typed, candidates[answer].word);
  if (isPrefix || isInitials) return false;
  const isScattered = strays > 0 && !isSkeleton;
  return candidates.some(({ word, origin, text }) => {
    const shape = shapeOf(typed, word);
    if (origin === 'buffer' && shape.isInitials) return true;
    const isAtHand = origin === 'buffer' || origin === 'keywords' || text !== undefined;
    return isScattered && isAtHand && shape.isPrefixInCase;
  });
}

export async function exampleAfter(drawn: Typing, typed: string, offered?: ServerName[]): Promise<Example | undefined> {
  const press = pressAfter(drawn, typed, ALWAYS_GUESSING, offered);
  const first = await findWords(press);
  const found = typed.length === 1 && first?.typed !== typed ? await findWordsForLetter(press) : first;
  const answer = rankOf(drawn, typed, found);
  // A word that the server rules out has no features, and teaches nothing.
  const scored = found?.candidates.filter(({ values }) => values) ?? [];
  const teaches = scored.length > 0 && answer < scored.length && !spellsAnother(typed, scored, answer);
  return teaches ? exampleOf(scored, answer) : undefined;
}

/** What the ranking sees of some names. */
async function examplesFrom(cases: Iterable<Case>, seed: number, withServer = false): Promise<Example[]> {
  const examples: Example[] = [];
  const random = seeded(seed);
  let server: TypeScriptServer | undefined;
  for (const drawn of cases) {
    if (withServer) server ??= new TypeScriptServer(drawn.tree.files);
    for (const each of withUnrelated(random, drawn, server)) {
      for (const typed of lettersOf(random, each, withServer)) {
        const example = await exampleAfter(each, typed, server && offeredAt(server, each));
        const isHopeless = example?.answer === -1 && each.project !== each.tree.project && typed.length > 1;
        if (example && (!isHopeless || random() < HOPELESS_WITHOUT_PROJECT)) examples.push(example);
      }
    }
  }
  return examples;
}

export function hasServer({ language }: Repository): boolean {
  return language.endsWith('Script');
}

export function examplesFromCommits(repository: Repository): Promise<Example[]> {
  const count = /Python|Script/.test(repository.language) ? NAMES.commitsOfCommonLanguages : NAMES.commits;
  return examplesFrom(casesOf(repository, count, 8, MIX), 8);
}

export function heldOutExamples(repository: Repository): Promise<Example[]> {
  return examplesFrom(casesOf(repository, NAMES.heldOut, 7, COMMITS_ALONE), 7);
}

export function examplesWithServer(repository: Repository): Promise<Example[]> {
  return examplesFrom(casesOf(repository, NAMES.served, 2, SERVER_MIX), 2, true);
}

/** In a new file, the keywords have nothing but a server's thousands of globals to compete with. */
export function examplesFromNewFiles(repository: Repository): Promise<Example[]> {
  return examplesFrom(firstCasesOf(repository, NAMES.first, 5, SERVER_MIX), 5, true);
}

/** Stylesheets' commits are few and small, so more of their names come from here. */
export function examplesFromRewriting(repository: Repository): Promise<Example[]> {
  const count = repository.language === 'SCSS' ? NAMES.rewrittenStyles : NAMES.rewritten;
  return examplesFrom(rewrittenCasesOf(repository, count, 3, REWRITING_MIX), 3);
}

export function examplesFromMessages(repository: Repository): Promise<Example[]> {
  return examplesFrom(messageCasesOf(repository, NAMES.messages, 4), 4);
}
