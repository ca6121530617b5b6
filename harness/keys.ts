/** Marks the cursor in a text. */
export const CURSOR = '▮';

const TERMINAL_CODES: Record<string, string> = {
  '<Tab>': '\t',
  '<S-Tab>': '\x1b[Z',
  '<CR>': '\r',
  '<Esc>': '\x1b',
  '<BS>': '\x7f',
  '<Up>': '\x1bOA',
  '<Down>': '\x1bOB',
  '<Right>': '\x1bOC',
  '<Left>': '\x1bOD',
};

/** `ab<Tab>` is a, b and `<Tab>`. Any other `<` is itself. */
export function splitKeys(notation: string): string[] {
  return notation.match(/<(?:Tab|S-Tab|CR|Esc|BS|Up|Down|Right|Left|C-.)>|./gsu) ?? [];
}

/** What a terminal sends for the keys. */
export function terminalInput(notation: string): string {
  const codeOf = (key: string): string => (key.startsWith('<C-') ? String.fromCharCode(key.charCodeAt(3) & 31) : key);
  return splitKeys(notation)
    .map((key) => TERMINAL_CODES[key] ?? codeOf(key))
    .join('');
}

/** The keys as `nvim_input` takes them. */
export function neovimInput(notation: string): string {
  return splitKeys(notation)
    .map((key) => (key === '<' ? '<lt>' : key))
    .join('');
}

/** Splits a text with a `CURSOR` in it. With none, the cursor is at the end. */
export function parseText(text: string): { lines: string[]; row: number; before: string; after: string } {
  const lines = (text.includes(CURSOR) ? text : text + CURSOR).split('\n');
  const row = lines.findIndex((line) => line.includes(CURSOR));
  const [before, after] = lines[row].split(CURSOR);
  return { lines: lines.with(row, before + after), row, before, after };
}
