export interface Lesson {
  topic: string;
  /** Finished lines that stand right above it. */
  above?: readonly string[];
  /** What stands on the line already, and the keys to type at its end. */
  line: string;
  keys: string;
  /** A word of the line. The keys are then typed in its place, after `cw`. */
  changes?: string;
}

export const FILE_NAME = 'tutorial.jsx';

const NAMES = [
  '// coc-imagine: go to the end of each open line with A, and type the keys above it, without blanks. :qa! quits.',
  '// The grey text at the cursor shows what Tab will do, and the fainter text what Ctrl-L will.',
  "const statusPanel = document.getElementById('status');",
  'const MAX_RETRY_COUNT = 3, userName = "ada", userNotification = "hello";',
  'const title = userName, greeting = userName;',
  'socket.readChunk(socket.readChunk());',
  'report(stats.retryCount, stats.retryCount);',
  'const attempts = stats.retryCount;',
];

export const LESSONS: readonly Lesson[] = [
  { topic: 'Initials', line: 'const menu = document.', keys: "gebi<Tab>('menu');" },
  { topic: 'The start of a name shows the rest', line: 'const panel = ', keys: 'statusP<Tab>;' },
  { topic: 'Any letters, in order', line: 'const limit = ', keys: 'mxrt<Tab>;' },
  { topic: 'The words before decide', line: 'const data = socket.', keys: 'rc<Tab>();' },
  { topic: 'The same letters, after another word', line: 'const tries = stats.', keys: 'rc<Tab>;' },
  { topic: 'Tab again gives the next word, which is shown', line: 'const text = ', keys: 'un<Tab><Tab>;' },
  { topic: 'Ctrl-U takes it back', line: 'const short = ', keys: 'mrc<Tab><C-u>;' },
  {
    topic: 'Ctrl-L takes the rest of the line',
    above: ['header', 'footer', 'drawer', 'banner', 'dialog'].map(
      (name) => `${name}.addEventListener('scroll', onScroll);`,
    ),
    line: "menu.addEventListener('",
    keys: 'sc<C-l>',
  },
  { topic: 'Rename by hand', line: 'let total = 0;', changes: 'total', keys: 'pendingRequests' },
  { topic: 'The same edit again', line: 'log(total, limit);', changes: 'total', keys: 'p<C-l>' },
  { topic: 'A snippet', line: '', keys: 'cl<Tab>mrc<Tab>' },
  { topic: 'A path', line: "const help = require('", keys: "./tut<Tab>');" },
  { topic: 'Emmet', line: 'const card = ', keys: 'div.card<Tab>Done' },
];

/** Written as a word, an abbreviation would be one that the buffer has, and so count as finished. */
function spaced(keys: string): string {
  return keys.replace(/(?<![\w./])\w+(?=<Tab>|<C-l>)/g, (letters) => `${[...letters].join(' ')} `);
}

export function tutorialLines(lessons = LESSONS): string[] {
  return [
    ...NAMES,
    ...lessons.flatMap(({ topic, above = [], line, keys, changes }) => [
      '',
      `// ${topic}: ${changes ? `cw on ${changes}, then ` : ''}${spaced(keys)}`,
      ...above,
      line,
    ]),
  ];
}

/** The keys before the first that completes, where the preview shows, and the others. */
export function splitAtCompletion({ keys }: Lesson): [string, string] {
  const at = keys.search(/<Tab>|<C-l>|$/);
  return [keys.slice(0, at), keys.slice(at)];
}

export function rowOf(lesson: number): number {
  return tutorialLines(LESSONS.slice(0, lesson + 1)).length - 1;
}
