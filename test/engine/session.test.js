import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pressAt } from '../../bench/press';
import { placeIn } from '../../harness/place';
import { localProject } from '../../harness/project';
import { ProjectSearch } from '../../src/engine/retrieve/project/search';
import { Session } from '../../src/engine/session';
import { hintOf } from '../../src/tab/hint';
import { TabKey } from '../../src/tab/loop';
import { TESTS } from '../support/lines';
import { projectIndexOf } from '../support/sources';

const LINES = [
  '',
  'expect(response.status).toBe(200);',
  'const result = readChunk(socket);',
  '/* retryCount',
  'rare(0);',
];
const line = fc.constantFrom(...LINES);
const row = fc.nat(12);
const ACTIONS = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: fc.record({ type: fc.constantFrom('e', 'x', 'r', 'c', '(', ' ', 'res') }) },
    fc.record({ goTo: row, column: fc.nat(12) }),
    fc.record({ change: row, line }),
    fc.record({ insert: row, line }),
    fc.record({ inOther: fc.nat(1), line }),
    fc.record({ inFile: fc.constantFrom('0.js', '7.js', 'new.js'), line }),
  ),
  { minLength: 4, maxLength: 10 },
);

/** All that the preview and a press find, with their probabilities. */
async function answers(place, host) {
  const pressed = pressAt(place, 'main.js', undefined, host);
  const context = { ...pressed, press: { ...pressed.press, mode: 'preview' } };
  const key = new TabKey();
  const tab = await key.forecast(context);
  const rest = await key.previewLine(context, tab);
  const { candidates = [] } = (await key.forecast(pressed)).completion ?? {};
  const words = candidates.map(({ word, probability }) => [word, probability]);
  return { hint: hintOf(tab, context.press, rest), probability: rest?.continuation.probability, words };
}

test.each([
  [10, 40],
  [1600, 6],
])(
  'a warm session answers as a fresh one does, in a project of %i files',
  async (files, numRuns) => {
    const project = projectIndexOf(
      Object.fromEntries(Array.from({ length: files }, (_, at) => [`${at}.js`, LINES[at % LINES.length]])),
    );
    const property = fc.asyncProperty(ACTIONS, async (actions) => {
      const { index, ...start } = placeIn(`${TESTS}▮`, 'javascript');
      const other = placeIn('receiveChunk(socket);\n▮', 'javascript').index;
      const hostWith = (session, search) => ({
        session,
        otherBuffers: () => [{ index: other, sameFiletype: true, path: 'other.js' }],
        project: () => localProject(project, 'main.js', search),
      });
      const warm = hostWith(new Session(), new ProjectSearch());
      let [row, column] = [start.row, start.before.length];
      for (const action of actions) {
        const text = index.lines[row];
        if ('type' in action) {
          index.replace(row, row + 1, [text.slice(0, column) + action.type + text.slice(column)]);
          column += action.type.length;
        }
        if ('goTo' in action) [row, column] = [action.goTo, action.column];
        if ('change' in action) index.replace(action.change, action.change + 1, [action.line]);
        if ('insert' in action) index.replace(action.insert, action.insert, [action.line]);
        if ('inOther' in action) other.replace(action.inOther, action.inOther + 1, [action.line]);
        if ('inFile' in action) project.set(action.inFile, action.line, true);
        column = Math.min(column, index.lines[row].length);
        const place = { index, row, before: index.lines[row].slice(0, column), after: index.lines[row].slice(column) };
        expect(await answers(place, warm)).toEqual(await answers(place, hostWith(new Session(), new ProjectSearch())));
      }
    });
    await fc.assert(property, { numRuns });
  },
  60_000,
);

test('a key sends the project one question at most, once its line is begun', async () => {
  const project = localProject(projectIndexOf({ 'a.js': TESTS }), 'main.js');
  let questions = 0;
  const counted = (ask) => (question) => {
    questions++;
    return ask(question);
  };
  const host = {
    session: new Session(),
    project: () => ({ ...project, excerpt: counted(project.excerpt), search: counted(project.search) }),
  };
  const place = placeIn('▮', 'javascript');
  for (let length = 0; length < 20; length++) {
    const pressed = pressAt({ ...place, before: 'expect(response, req'.slice(0, length) }, 'main.js', undefined, host);
    const context = { ...pressed, press: { ...pressed.press, mode: 'preview' } };
    const key = new TabKey();
    questions = 0;
    await key.previewLine(context, await key.forecast(context));
    expect(questions).toBeLessThanOrEqual(1);
  }
});
