// One Markdown page as lines of a help file.
import { lexer, type MarkedToken, type Token, type Tokens, walkTokens } from 'marked';
import { example, GLUE, grid, indented, spread, tagLines, WIDTH, wrap } from './layout';

export interface Surroundings {
  /** The tags that a piece of the page defines. */
  tagsAt(piece: object): string[];
  /** The tag that a link leads to, if it leads into the manual. */
  target(href: string): string | undefined;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: GLUE };
const FORMATTING =
  /<!--[\s\S]*?-->|<\/?(?:a|b|i|p|em|strong|code|kbd|su[bp]|div|span|img|details|summary)\b(?!-)[^>]*>/g;
const INDENT = '    ';

export function parse(markdown: string): MarkedToken[] {
  return lexer(markdown) as MarkedToken[];
}

export function tokensIn<T extends MarkedToken['type']>(tokens: Token[], type: T): Extract<MarkedToken, { type: T }>[] {
  const found: Token[] = [];
  walkTokens(tokens, (token) => void (token.type === type && found.push(token)));
  return found as Extract<MarkedToken, { type: T }>[];
}

function withoutHtml(html: string): string {
  return html
    .replaceAll('\n', ' ')
    .replace(FORMATTING, '')
    .replace(/<br ?\/?>/g, '\n');
}

/** Without `around`, it has none of the marks that Vim hides, and so keeps its width on the screen. */
export function inline(tokens: readonly Token[], around?: Surroundings): string {
  const textOf = (token: MarkedToken): string => {
    switch (token.type) {
      case 'codespan':
        return (around && !token.text.includes('`') ? `\`${token.text}\`` : token.text).replaceAll(' ', GLUE);
      case 'link': {
        const text = inline(token.tokens, around);
        const tag = around?.target(token.href);
        if (tag) return `${text} (|${tag}|)`;
        return around && text && /^\w+:\/\//.test(token.href) && text !== token.href ? `${text} (${token.href})` : text;
      }
      case 'image':
        return '';
      case 'br':
        return '\n';
      case 'html':
        return withoutHtml(token.text);
      default:
        if ('tokens' in token && token.tokens) return inline(token.tokens, around);
        return ('text' in token ? token.text : token.raw)
          .replaceAll('\n', ' ')
          .replace(/&(\w+);/g, (whole, name) => ENTITIES[name] ?? whole);
    }
  };
  return (tokens as MarkedToken[]).map(textOf).join('');
}

/** A line that ended in `>` would start an example, and one that ended in `~` would be a heading. */
function prose(text: string, width: number): string[] {
  return text.trim() ? wrap(text, width - 1).map((line) => line.replace(/(?:^| )>$|~$/, '$& ')) : [];
}

function table({ header, rows }: Tokens.Table, width: number, around: Surroundings): string[] {
  const isPlain = rows.every(
    (row) => around.tagsAt(row).length === 0 && row.every(({ tokens }) => tokensIn(tokens, 'link').length === 0),
  );
  const cells = [header, ...rows].map((row) => row.map(({ tokens }) => inline(tokens)));
  const columns = isPlain && grid(cells, width - INDENT.length);
  if (columns) return example(columns);
  return separated(
    rows.map((row) => {
      const [title, ...rest] = row.map(({ tokens }) => inline(tokens, around));
      const labelled = rest.map(
        (text, at) => text && (rest.length > 1 && cells[0][at + 1] ? `${cells[0][at + 1]}: ${text}` : text),
      );
      const body = labelled.flatMap((text) => prose(text, width - INDENT.length));
      return [...tagLines(around.tagsAt(row)), ...prose(title, width), ...indented(body, INDENT)];
    }),
  );
}

function heading(token: Tokens.Heading, around: Surroundings): string[] {
  const [title, tags] = [inline(token.tokens), around.tagsAt(token)];
  if (token.depth > 2) return [...tagLines(tags), ...wrap(title, WIDTH - 2).map((line) => `${line} ~`)];
  const rule = (token.depth === 1 ? '=' : '-').repeat(WIDTH);
  return [rule, ...spread(title, `*${tags[0]}*`), ...tagLines(tags.slice(1))];
}

function block(token: MarkedToken, width: number, around: Surroundings): string[] {
  switch (token.type) {
    case 'heading':
      return heading(token, around);
    case 'paragraph':
    case 'text':
      return prose(inline([token], around), width);
    case 'code':
      return example(token.text.split('\n'));
    case 'table':
      return table(token, width, around);
    case 'html':
      return prose(withoutHtml(token.text), width);
    case 'blockquote':
      return indented(blocks(token.tokens, around, width - INDENT.length), INDENT);
    case 'list':
      return token.items.flatMap((item, at) => {
        const mark = token.ordered ? `${Number(token.start) + at}. ` : '- ';
        return indented(blocks(item.tokens, around, width - mark.length, token.loose), mark);
      });
    default:
      return [];
  }
}

/** With blank lines between them. An example's `>` and `<` show as such. */
function separated(parts: string[][]): string[] {
  return parts
    .filter((lines) => lines.length > 0)
    .flatMap((lines, at, all) => (at === 0 || lines[0] === '>' || all[at - 1].at(-1) === '<' ? lines : ['', ...lines]));
}

export function blocks(tokens: readonly Token[], around: Surroundings, width = WIDTH, areApart = true): string[] {
  const parts = (tokens as MarkedToken[]).map((token) => [
    ...(token.type === 'heading' ? [] : tagLines(around.tagsAt(token))),
    ...block(token, width, around),
  ]);
  return areApart ? separated(parts) : parts.flat();
}
