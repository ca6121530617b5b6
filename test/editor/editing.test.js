import { inSharedEditor } from '../support/editors';

const SENDS = [0, 1, 2, 3, 4].map((at) => `step${at}();\nsend(order, retries);\n`).join('');
const COUNTS = 'let ▮count = 0;\nreport(count, limit);\nreset(count);';
const RENAME = 'cwpendingRequests<Esc>j0f(lcw<C-l>';
const RENAMED = 'let pendingRequests = 0;\nreport(pendingRequests';

inSharedEditor({ settings: { 'suggest.autoTrigger': 'none' } }, ({ cases }) => {
  const file = 'a.js';
  const normal = { file, normal: true };
  const rows = [
    ['what is missing in a line', `${SENDS}send(▮);`, 'ord<C-l>', `${SENDS}send(order, retries▮);`, { file }],
    ['<C-u> takes it back', `${SENDS}send(▮);`, 'ord<C-l><C-u>', `${SENDS}send(ord▮);`, { file }],
    ['a rename again', COUNTS, RENAME, `${RENAMED}▮, limit);\nreset(count);`, normal],
    ['. repeats it', COUNTS, `${RENAME}<Esc>j0f(l.`, `${RENAMED}, limit);\nreset(pendingRequest▮s);`, normal],
  ];
  cases(rows);
  cases(
    rows
      .slice(0, 2)
      .map(([name, text, keys, after, extra]) => [`${name}, key by key`, text, keys, after, { ...extra, paced: true }]),
  );
});
