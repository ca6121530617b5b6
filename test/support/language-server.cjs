// A small language server over stdio. A file named prefix.* is filtered by prefix, and one named cut.* fuzzily, to
// three items. In silent.* it never answers, and in forgetful.* it resolves only the items of its latest answer.
// In calls.* it offers nothing before a parenthesis, as gopls does. One name shows no sign of its import, like jdtls's.
// Each request is noted in ~/requests, and an item is not resolved while ~/hold exists.
const { appendFileSync, existsSync } = require('node:fs');
const { basename, join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} = require('vscode-languageserver-protocol/node');

const MEMBERS = ['tab', 'tail', 'take', 'tally', 'toUpperCase', 'width'];
const GLOBALS = ['queueMicrotask', 'gui::makeWidget'];
const EXPORTS = [
  ['computeInvoiceTotal', 'billing'],
  ['computeInvoiceTax', 'billing'],
  ['formatMoneyValue', 'money'],
  ['parseDateString', 'dates'],
  ['parseDateString', 'times'],
];

const connection = createProtocolConnection(
  new StreamMessageReader(process.stdin),
  new StreamMessageWriter(process.stdout),
);
const documents = new Map();
let answers = 0;
const note = (text) => appendFileSync(join(process.env.HOME, 'requests'), `${text}\n`);
const importOf = (name, module) => `import ${name} from ${module}`;

function itemsAt(uri, { line, character }) {
  const lines = documents.get(uri);
  const [, head, typed] = /^(.*?)(\w*)$/.exec(lines[line].slice(0, character));
  note(`complete ${typed}`);
  const mode = basename(uri).split('.')[0];
  if (mode === 'silent') return new Promise(() => {});
  if (mode === 'calls' && lines[line][character] === '(') return [];
  const answer = mode === 'forgetful' ? ++answers : undefined;
  const range = { start: { line, character: head.length }, end: { line, character } };
  const item = (text, more) => {
    const name = text.split('::').at(-1);
    return {
      label: `${text}(value)`,
      filterText: name,
      kind: 3,
      textEdit: { range, newText: `${text}(\${1:value})` },
      insertTextFormat: 2,
      ...more,
    };
  };
  const foreign = (name, module) =>
    lines.includes(importOf(name, module)) ? {} : { sortText: '\uffff', data: { uri, name, source: module, answer } };
  const [name, source] = ['UnrolledArrayList', 'lists.unrolled'];
  const type = item(name, { detail: `${source}.${name}`, data: { uri, name, source, answer } });
  const all = head.endsWith('.')
    ? MEMBERS.map((name) => item(name))
    : [
        ...GLOBALS.map((name) => item(name)),
        ...EXPORTS.map(([name, module]) => item(name, foreign(name, module))),
        type,
      ];
  if (mode === 'prefix') return all.filter(({ filterText }) => filterText.startsWith(typed));
  if (mode !== 'cut') return all;
  const fitting = all.filter(({ filterText }) => new RegExp([...typed].join('.*'), 'i').test(filterText));
  return { isIncomplete: fitting.length > 3, items: fitting.slice(0, 3) };
}

/** The import goes below the line `// imports`, or to the top. */
async function resolve(item) {
  if (!item.data || item.data.answer < answers) return item;
  const { uri, name, source } = item.data;
  const position = { line: documents.get(uri).indexOf('// imports') + 1, character: 0 };
  note(`resolve ${name}`);
  while (existsSync(join(process.env.HOME, 'hold'))) await sleep(10);
  const additionalTextEdits = [{ range: { start: position, end: position }, newText: `${importOf(name, source)}\n` }];
  return { ...item, additionalTextEdits, command: { title: '', command: 'afterImport' } };
}

connection.onRequest('initialize', () => ({
  capabilities: {
    textDocumentSync: 1,
    completionProvider: { triggerCharacters: ['.'], resolveProvider: true },
    executeCommandProvider: { commands: ['afterImport'] },
  },
}));
connection.onNotification('textDocument/didOpen', ({ textDocument: { uri, text } }) => {
  documents.set(uri, text.split('\n'));
  note(`open ${basename(uri)}`);
});
connection.onNotification('textDocument/didChange', ({ textDocument: { uri }, contentChanges }) => {
  for (const { text } of contentChanges) documents.set(uri, text.split('\n'));
});
connection.onRequest('textDocument/completion', ({ textDocument, position }) => itemsAt(textDocument.uri, position));
connection.onRequest('completionItem/resolve', resolve);
connection.onRequest('workspace/executeCommand', () => note('command') ?? null);
connection.onRequest('shutdown', () => null);
connection.onClose(() => process.exit());
connection.listen();
