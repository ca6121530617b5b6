import { findWords } from '../src/tab/find-words';
import { abbreviate, type Random, seeded } from './abbreviations';
import { type Case, casesOf, type Mix, rewrittenCasesOf } from './cases';
import { pressAfter, rankOf, settingsWith } from './press';
import type { Repository } from './repositories';
import { type Example, exampleOf } from './training';
import { TypeScriptServer } from './typescript-service';

/** How many names each repository gives. */
const NAMES = { commits: 4500, served: 1500, members: 4000, rewritten: 1100, rewrittenStyles: 4500 };
/** The weights have to serve with no project too, in a new file, and while old code or prose is rewritten. */
const MIX: Mix = {
  rewriting: 0.2,
  withoutProject: 0.06,
  withOpenBuffers: 0.3,
  scrap: 0.15,
  unrelated: 0.03,
  shortWords: 1,
  prose: 0.15,
};
/** A server adds most where the buffer and the project have little, and it brings short keywords such as `void`. */
const SERVER_MIX: Mix = { ...MIX, scrap: 0.7, unrelated: 0, shortWords: 3, prose: 0 };
/** A member is asked for with one letter or none, however short it is. */
const MEMBER_MIX: Mix = { ...SERVER_MIX, scrap: 0.4, shortWords: 10 };
/** With little to draw on, people know what Tab can find, and seldom ask it for anything else. */
const HOPELESS_WITHOUT_PROJECT = 0.2;
const ALWAYS_GUESSING = settingsWith({ 'fuzzy.confidence': 0 });

/** What is typed of a name, in each of its presses. */
type Letters = (drawn: Case, random: Random) => string[];

const abbreviations: Letters = ({ word, fewestLetters }, random) =>
  [0, 1].map(() => abbreviate(word, random, fewestLetters).typed);
const memberStarts: Letters = ({ word, place }) => (/[\w)\]?]\.$/.test(place.before) ? ['', word[0]] : []);

/** What the ranking sees of some names. */
async function examplesFrom(
  cases: Iterable<Case>,
  seed: number,
  withServer = false,
  lettersOf = abbreviations,
): Promise<Example[]> {
  const examples: Example[] = [];
  const random = seeded(seed);
  let server: TypeScriptServer | undefined;
  for (const drawn of cases) {
    if (withServer) server ??= new TypeScriptServer(drawn.tree.files);
    for (const typed of new Set(lettersOf(drawn, random))) {
      const found = await findWords(pressAfter(drawn, typed, ALWAYS_GUESSING, server));
      const answer = rankOf(drawn, typed, found);
      const isHopeless = answer < 0 && drawn.project !== drawn.tree.project;
      if (found && (!isHopeless || random() < HOPELESS_WITHOUT_PROJECT))
        examples.push(exampleOf(found.candidates, answer));
    }
  }
  return examples;
}

export function hasServer({ language }: Repository): boolean {
  return language.endsWith('Script');
}

export async function examplesFromCommits(repository: Repository): Promise<Example[]> {
  const plain = await examplesFrom(casesOf(repository, NAMES.commits, 1, MIX), NAMES.commits);
  if (!hasServer(repository)) return plain;
  return [...plain, ...(await examplesFrom(casesOf(repository, NAMES.served, 2, SERVER_MIX), NAMES.served, true))];
}

/** Members that the server is asked for with under two letters. */
export function examplesFromMembers(repository: Repository): Promise<Example[]> {
  return examplesFrom(casesOf(repository, NAMES.members, 4, MEMBER_MIX), NAMES.members, true, memberStarts);
}

/** Stylesheets' commits are few and small, so more of their names come from here. */
export function examplesFromRewriting(repository: Repository): Promise<Example[]> {
  const count = repository.language === 'SCSS' ? NAMES.rewrittenStyles : NAMES.rewritten;
  return examplesFrom(rewrittenCasesOf(repository, count, 3), count);
}
