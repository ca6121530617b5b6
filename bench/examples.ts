import { findWords } from '../src/tab/find-words';
import { abbreviate, seeded } from './abbreviations';
import { casesOf, type Mix } from './cases';
import { pressAfter, rankOf, settingsWith } from './press';
import type { Repository } from './repositories';
import { type Example, exampleOf } from './training';
import { TypeScriptServer } from './typescript-service';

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
/** With little to draw on, people know what Tab can find, and seldom ask it for anything else. */
const HOPELESS_WITHOUT_PROJECT = 0.2;
const ALWAYS_GUESSING = settingsWith({ 'fuzzy.confidence': 0 });

/** What the ranking sees of a repository's names, each in up to two abbreviations. */
export async function examplesOf(repository: Repository, count: number, withServer: boolean): Promise<Example[]> {
  const examples: Example[] = [];
  const random = seeded(count);
  let server: TypeScriptServer | undefined;
  for (const drawn of casesOf(repository, count, withServer ? 2 : 1, withServer ? SERVER_MIX : MIX)) {
    if (withServer) server ??= new TypeScriptServer(drawn.tree.files);
    for (const typed of new Set([0, 1].map(() => abbreviate(drawn.word, random, drawn.fewestLetters).typed))) {
      const found = await findWords(pressAfter(drawn, typed, ALWAYS_GUESSING, server));
      const answer = rankOf(drawn, typed, found);
      const isHopeless = answer < 0 && drawn.project !== drawn.tree.project;
      if (found && (!isHopeless || random() < HOPELESS_WITHOUT_PROJECT))
        examples.push(exampleOf(found.candidates, answer));
    }
  }
  return examples;
}
