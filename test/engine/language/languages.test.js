import fc from 'fast-check';
import { describe, expect, inject, test } from 'vitest';
import { factsFromEditor } from '../../../harness/language-facts';
import { placeIn } from '../../../harness/place';
import { Flag } from '../../../src/engine/language/flags';
import { languageOf, languageOfFile } from '../../../src/engine/language/language';
import { stateAfter, tokenize } from '../../../src/engine/language/tokenizer';
import { endsWithMemberOperator, readings, roomAfter } from '../../../src/engine/matching/readings';
import { zoneAt } from '../../../src/engine/text/place';
import { lettersToMatch, spell } from '../../../src/engine/text/spelling';
import { LANGUAGES } from './rows';

const ZONES = { code: 0, string: Flag.string, comment: Flag.comment };

function wordsOf(text, facts) {
  const { texts, masks } = placeIn(text, facts).index.vocabulary;
  return texts.filter((_, id) => masks[id] !== 0).join(' ');
}

function zoneOf(text, facts) {
  const place = placeIn(text, facts);
  return Object.keys(ZONES).find((zone) => ZONES[zone] === zoneAt(place, place.before));
}

function checkRows(facts, { words = {}, spelled = [], ...zones }) {
  for (const [text, expected] of Object.entries(words)) expect(wordsOf(text, facts), text).toBe(expected);
  for (const zone of Object.keys(ZONES))
    for (const text of zones[zone] ?? []) expect(zoneOf(text, facts), text).toBe(zone);
  for (const [known, ...lines] of spelled) {
    for (const line of lines) {
      const [, head, inserted] = /^(.*)«(.*)»$/s.exec(line);
      const word = inserted.replace(/^(?:\W+|\w:)/, '');
      expect(spell(placeIn(`${known}\n${head}xy`, facts), 'xy', word), line).toBe(inserted);
    }
  }
}

describe('from the table alone', () => {
  const rows = Object.entries(LANGUAGES).filter(([, { needsEditor }]) => !needsEditor);
  test.each(rows)('%s', (filetype, row) => checkRows(filetype, row));
});

describe.each(inject('editors').usable)('with what %s knows', (program) => {
  const facts = factsFromEditor(Object.keys(LANGUAGES), program);
  test.each(Object.entries(LANGUAGES))('%s', (filetype, row) => {
    checkRows(facts[filetype], row);
    const { keywords } = languageOf(facts[filetype]);
    if (row.keywords === '') expect([...keywords]).toEqual([]);
    else expect((row.keywords?.split(' ') ?? []).filter((word) => !keywords.has(word))).toEqual([]);
    expect(['TODO', 'FIXME'].filter((word) => keywords.has(word))).toEqual([]);
  });
});

test.each([
  { iskeyword: '!-~,^*,^|,^",192-255' },
  { iskeyword: '48-,,,^^^-x' },
  { iskeyword: '999999999999-1' },
  { comments: 'nonsense', commentstring: '%s' },
  { comments: ':,s:,e:,\\', commentstring: '%s%s%s' },
  { comments: 's1:/*,mb:*,ex:*/,://,b:#,:%,:XCOMM,n:>,fb:-', commentstring: '/*%s*/' },
  { comments: 'fb:-,fb:*,n:>', commentstring: '' },
])('a filetype with the options %j is plain text', (options) =>
  expect(languageOf({ filetype: 'odd', ...options }).start.grammar).toBe(languageOf({ filetype: '' }).start.grammar),
);

test.each([
  ['syn keyword aB one contained two nextgroup=aC skipwhite " a remark', 'one two'],
  ['  syntax keyword aB fu[nction] + x', 'function'],
  ['syn keyword aTodo contained LATER', ''],
  [String.raw`syn match aB "\<\%(un\=til\|get\(pid\|uid\)\|[a-z]\+\)\>" contained`, 'until util getpid getuid'],
  [`let s:keywords = {'aB': ["one", "two"]}`, 'one two'],
])('the keywords of %j', (command, words) =>
  expect([...languageOf({ filetype: '', syntax: [command] }).keywords].join(' ')).toBe(words),
);

test.each(Object.keys(LANGUAGES))('%s: any text is split into tokens, with nothing lost or doubled', (filetype) => {
  const pieces = [...'"\'`$@#%?!-.=<>(){}[]/*; ', 'ab', 'é', '😀', '1', '<<END', 'END', '<script>', '<!--', '?>', 'r'];
  const line = fc.array(fc.constantFrom(...pieces), { maxLength: 15 }).map((parts) => parts.join(''));
  const { start } = languageOf({ filetype });
  const isWhole = (lines) => {
    let state = start;
    for (const text of lines) {
      let joined = '';
      const next = tokenize(text, (token, flags) => (joined += flags & Flag.compound ? '' : token), state);
      expect([joined, next === stateAfter(text, state)]).toEqual([text.replaceAll(' ', ''), true]);
      state = next;
    }
  };
  fc.assert(fc.property(fc.array(line, { maxLength: 4 }), isWhole), { numRuns: 100 });
});

test('a filetype that nobody thought of', () =>
  checkRows(
    { filetype: 'new', iskeyword: '@,48-57,_,?,#', comments: 's:(*,m:*,e:*),:!!', commentstring: '!! %s' },
    {
      words: { 'done? a#b c#': 'done? a#b c' },
      code: ['(* a *) ', '# ', '"a\\"" ', "x' "],
      string: ['"a '],
      comment: ['(*\n\n', 'a !! '],
    },
  ));

test.each([
  ['/a/b.test.tsx', 'typescriptreact'],
  ['C:\\a\\Makefile', 'make'],
  ['/a.py/README', ''],
  ['/a/.bashrc', 'sh'],
  ['/a/b.unknown', ''],
])('%s is of the filetype %j', (path, filetype) => expect(languageOfFile(path).filetype).toBe(filetype));

test.each([
  ['text', '10', []],
  ['text', '1.25', []],
  ['text', '0xff', []],
  ['text', '9f8', ['9f8']],
  ['text', 'C:\\temp', ['temp']],
  ['css', 'width: 1.5em', []],
  ['css', '.col-12', ['col-12']],
  ['c', 'puts("\\ttc', ['tc']],
  ['c', 'puts("\\\\tc', ['tc']],
  ['python', '"""\n\\x1btc', ['tc']],
  ['php', 'use App\\nm', ['nm']],
  ['php', '$a.bc', ['bc']],
  ['javascript', 'x = n-tc', ['tc']],
  ['python', 'tc-', []],
  ['javascript', '"n-tc', ['n-tc', 'tc']],
  ['javascript', 'vm.$nt', ['vm.$nt', '$nt']],
  ['javascript', '`${nt', ['nt']],
  ['javascriptreact', '<a aria-la', ['aria-la', 'la']],
  ['javascriptreact', '<a\n  aria-la', ['aria-la', 'la']],
  ['javascriptreact', 'x =\n  n-tc', ['tc']],
  ['lisp', '(print *def', ['*def']],
  ['clojure', '(db/row->', ['row->']],
  ['vim', 'call a#c#', []],
  ['vim', 'call a#c#t', ['a#c#t']],
])('%s: the readings of %j', (filetype, text, expected) => {
  const place = placeIn(text, filetype);
  expect(readings(place.before, place)).toEqual(expected);
});

test.each([
  ['javascript', 'x = ', 'nav-menu', false],
  ['javascript', 'x = "', 'nav-menu', true],
  ['javascript', '<a id="b" ', 'aria-label', true],
  ['javascript', 'return (\n  <a\n    id="b"\n    ', 'aria-label', true],
  ['typescriptreact', 'const a = <List<Row>\n  onPick={() => go(a > b)} ', 'aria-label', true],
  ['javascript', 'function f() {\n  ', 'nav-menu', false],
  ['javascript', 'const a = <b id="c" />\n', 'nav-menu', false],
  ['javascript', '<a\n  onClick={() => {\n    ', 'nav-menu', false],
  ['javascript', 'if (a) {\n} ', 'nav-menu', false],
  ['typescript', '', 'nav-menu', false],
  ['css', 'x: ', 'nav-menu', true],
  ['typescript', 'x = ', '#count', false],
  ['typescript', 'x = this.', '#count', true],
  ['typescript', '  static ', '#count', true],
])('%s: that %j can go on with %s is %s', (filetype, text, word, fits) => {
  const place = placeIn(text, filetype);
  expect(roomAfter(place, place.before)(word)).toBe(fits);
});

test.each([
  ['// $nt', 'nt', 'nextTick'],
  ['// nt', 'nt', '$nextTick'],
  ['$nt', '$nt', '$nextTick'],
])("a name's own `$` is not doubled in %j", (text, typed, inserted) =>
  expect(spell(placeIn(text, 'javascript'), typed, '$nextTick')).toBe(inserted),
);

test.each([
  ['c', 'a. a-> a::', '1... a:'],
  ['python', 'a. a().', 'f()-> a[::'],
  ['rust', 'a. a::', 'f()-> 0..'],
  ['php', 'a-> a?-> A::', '$a.'],
  ['lua', 'a. a:', 'a.. ::'],
  ['r', 'a$ a@ a::', 'a.'],
  ['clojure', 'a/', 'a-> /'],
  ['sh', '', 'a. a->'],
])('%s: a member follows %j, and not %j', (filetype, members, others) => {
  const heads = `${members} ${others}`.split(' ');
  expect(heads.filter((head) => endsWithMemberOperator(head, languageOf({ filetype }))).join(' ')).toBe(members);
});

test("another source's sigil counts where the buffer does not tell", () => {
  const spelled = (text, filetype) => spell(placeIn(text, filetype), 'ot', 'orderTotal', '$');
  expect(spelled('// orderTotal\necho ot', 'php')).toBe('$orderTotal');
  expect(spelled('orderTotal();\necho ot', 'php')).toBe('orderTotal');
  expect(spelled('print(ot', 'python')).toBe('orderTotal');
});

test.each([
  ['markdown', 'nev', 'Nevertheless', 'nevertheless'],
  ['markdown', 'Nev', 'nevertheless', 'Nevertheless'],
  ['markdown', 'NEV', 'nevertheless', 'NEVERTHELESS'],
  ['markdown', 'gebi', 'getElementById', 'getElementById'],
  ['gitcommit', 'nev', 'Nevertheless', 'nevertheless'],
  ['sql', 'SEL', 'select', 'SELECT'],
  ['java', 'ser', 'Server', 'Server'],
  ['java', '// ser', 'Server', 'server'],
])("%s: with 'infercase', %j turns %s into %s", (filetype, text, word, inserted) => {
  const place = placeIn(text, { filetype, infercase: true });
  const [typed] = readings(text, place);
  expect(spell(place, typed, word)).toBe(inserted);
  expect(lettersToMatch(place, typed)).toBe(typed.toLowerCase());
  expect(spell(placeIn(text, filetype), typed, word)).toBe(word);
});
