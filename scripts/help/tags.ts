import { posix } from 'node:path';
import type { MarkedToken, Token, Tokens } from 'marked';
import { name as NAME } from '../../package.json';
import { anchorOf } from '../markdown';
import { SETTINGS_PAGE } from '../settings-page';
import { MAPPINGS_PAGE, tagsFor } from './names';
import { inline, tokensIn } from './page';

const WORDS_IN_TAG = 5;

export interface Page {
  path: string;
  title: Tokens.Heading;
  tokens: MarkedToken[];
}

/** Which piece of which page defines each tag. The first page is the front page. */
export class Tags {
  readonly places = new Map<string, object>();
  /** By a page's path, alone and with each anchor. */
  readonly targets = new Map<string, string>();

  constructor(pages: readonly Page[]) {
    const [front, ...others] = pages;
    this.addHeading(front.title, front.path, NAME);
    for (const { title, path } of others) this.addHeading(title, path, `${NAME}-${anchorOf(posix.parse(path).name)}`);
    for (const page of pages) this.addSections(page);

    // A name belongs to its row of the reference, and else to the text that first uses it.
    const reference = others.filter(({ path }) => path === SETTINGS_PAGE || path === MAPPINGS_PAGE);
    for (const { rows } of reference.flatMap(({ tokens }) => tokensIn(tokens, 'table'))) {
      for (const row of rows) this.addNames(row, row[0].tokens);
    }
    for (const token of [...reference, ...others, front].flatMap(({ tokens }) => tokens)) {
      if (token.type !== 'table') this.addNames(token, [token]);
      else for (const row of token.rows) for (const cell of row) this.addNames(row, cell.tokens);
    }
  }

  at(piece: object): string[] {
    return [...this.places].filter(([, place]) => place === piece).map(([tag]) => tag);
  }

  private addHeading(heading: Tokens.Heading, target: string, wanted: string): void {
    let tag = wanted;
    for (let count = 2; this.places.has(tag); count++) tag = `${wanted}-${count}`;
    this.places.set(tag, heading);
    if (!this.targets.has(target)) this.targets.set(target, tag);
  }

  private addSections({ path, title, tokens }: Page): void {
    for (const heading of tokensIn(tokens, 'heading').filter((each) => each !== title)) {
      const anchor = anchorOf(inline(heading.tokens).replace(/\s/g, ' '));
      const words = anchor.split('-').filter(Boolean).slice(0, WORDS_IN_TAG);
      this.addHeading(heading, `${path}#${anchor}`, [this.targets.get(path), ...words].join('-'));
    }
  }

  private addNames(piece: object, tokens: Token[]): void {
    for (const tag of tokensIn(tokens, 'codespan').flatMap(({ text }) => tagsFor(text))) {
      if (!this.places.has(tag)) this.places.set(tag, piece);
    }
  }
}
