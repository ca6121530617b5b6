import { findWords } from '../src/tab/find-words';
import { abbreviate, seeded } from './abbreviations';
import { casesOf, type Mix } from './cases';
import { pressAfter, settingsWith } from './press';
import type { Repository } from './repositories';
import type { Example } from './softmax';
import { TypeScriptServer } from './typescript-service';

/** The weights have to serve with no project too, and while old code or prose is rewritten. */
const MIX: Mix = { rewriting: 0.2, withoutProject: 0.08, withOpenBuffers: 0.3, prose: 0.15 };
const ALWAYS_GUESSING = settingsWith({ 'fuzzy.confidence': 0 });

/** What the ranking sees of a repository's names. With the server each is abbreviated once, else twice. */
export async function examplesOf(repository: Repository, count: number, withServer: boolean): Promise<Example[]> {
  const examples: Example[] = [];
  const random = seeded(count);
  let server: TypeScriptServer | undefined;
  for (const drawn of casesOf(repository, count, withServer ? 2 : 1, MIX)) {
    if (withServer) server ??= new TypeScriptServer(drawn.tree.files);
    for (let turn = withServer ? 1 : 2; turn > 0; turn--) {
      const { typed } = abbreviate(drawn.word, random);
      const found = await findWords(pressAfter(drawn, typed, ALWAYS_GUESSING, server));
      if (found?.typed !== typed || !found.situation) continue;
      const rows = found.candidates.flatMap(({ values }) => values ?? []);
      examples.push({
        rows,
        situation: found.situation,
        answer: found.candidates.findIndex(({ word }) => word === drawn.word),
      });
    }
  }
  return examples;
}
