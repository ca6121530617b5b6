import { setTimeout as sleep } from 'node:timers/promises';
import { CancellationTokenSource, type Document } from 'coc.nvim';
import { type Language, languageOf } from '../../engine/language/language';
import { endsWithMemberOperator } from '../../engine/matching/readings';
import { type ServerName, serverNames } from '../../engine/text/server-names';
import { synchronize } from '../internals/documents';
import type { Answer, Server, Spot } from './server';

/** A server that had nothing may have been starting, and is asked again after this long. */
const EMPTY_MS = 1000;
/** Any other answer lasts this long: the project changes too. */
const FRESH_MS = 30_000;
/** When no key waits, coc's menu gets this long to ask first. */
const MENU_FIRST_MS = 40;
/** Sending a longer buffer to its server would hold up the next key, so only Tab and coc's menu do it. */
export const BACKGROUND_LINES = 20_000;
const LAST_LETTERS = /(?<![\p{L}\p{N}\p{M}_])[\p{L}\p{N}\p{M}_]*$/u;
const FIRST_LETTERS = /^[\p{L}\p{N}\p{M}_]*/u;

interface Request {
  server: Server;
  /** The word's letters before the position that was asked. */
  letters: string;
  /** All its letters at that time. Some servers filter by those too. */
  seen: string;
  done: Promise<Answer | undefined>;
  answer?: Answer;
  expiry: number;
}

type MaySend = (server: Server) => boolean;

export function lastLetters(text: string): string {
  return LAST_LETTERS.exec(text)?.[0] ?? '';
}

/**
 * What the servers say about the one word that is being typed.
 *
 * A server filters by the letters before the position, in its own way, and would lose `toUpperCase` for `tuc`. So it is
 * asked as early in the word as makes sense, and further on only while its answer is incomplete.
 */
export class WordRequests {
  private readonly language: Language;
  private requests: Request[] = [];
  private latestLetters = '';
  private readonly cancellation = new CancellationTokenSource();
  private merged = { lists: [] as Answer[], byHead: new Map<string, readonly ServerName[]>() };

  /** `head` is the line up to the word. */
  constructor(
    readonly document: Document,
    readonly row: number,
    readonly head: string,
    private readonly onAnswer: () => void,
  ) {
    this.language = languageOf({ filetype: document.languageId });
  }

  cancel(): void {
    this.cancellation.cancel();
  }

  /** Whether no request for these letters is missing or pending. */
  isAnswered(servers: readonly Server[], letters: string): boolean {
    return servers.every((server) => this.answersOf(server, letters).isFinal);
  }

  /** The same as `request`, when no key waits: it lets coc's menu go first, and drops letters that were typed past. */
  async requestInBackground(servers: readonly Server[], letters: string, maySend: MaySend): Promise<void> {
    this.latestLetters = letters;
    await sleep(MENU_FIRST_MS);
    const isWanted = (): boolean => this.latestLetters === letters && this.document.lineCount <= BACKGROUND_LINES;
    await this.request(servers, letters, (server) => isWanted() && maySend(server));
  }

  /** Sends the requests that are still missing, and waits for the answers. */
  async request(servers: readonly Server[], letters: string, maySend?: MaySend): Promise<void> {
    let synchronized: Promise<void> | undefined;
    const answerTo = async (server: Server, prefix: string): Promise<Answer | undefined> => {
      const earlier = await this.find(server, prefix, letters)?.done;
      if (earlier || this.cancellation.token.isCancellationRequested || maySend?.(server) === false) return earlier;
      synchronized ??= synchronize(this.document);
      await synchronized;
      return (this.find(server, prefix, letters) ?? this.send(server, prefix, letters))?.done;
    };
    const prefixes = this.prefixesOf(letters);
    await Promise.all(
      servers.map(async (server) => {
        // Its first answer will be incomplete, so all requests go at once, the most useful first.
        if (server.truncatesLists && !this.find(server, prefixes[0], letters)) {
          await Promise.all(prefixes.toReversed().map((prefix) => answerTo(server, prefix)));
        }
        for (const prefix of prefixes) if ((await answerTo(server, prefix))?.isIncomplete === false) break;
      }),
    );
  }

  /** Memoized: the same array until the answers change. `before` is the line up to the cursor. */
  names(servers: readonly Server[], before: string, typed: string): readonly ServerName[] {
    const letters = before.slice(this.head.length);
    const lists = servers.flatMap((server) => this.answersOf(server, letters).lists);
    const known = this.merged.lists;
    if (lists.length !== known.length || lists.some((list, at) => list !== known[at])) {
      this.merged = { lists, byHead: new Map() };
    }
    const head = before.slice(0, before.length - typed.length);
    const names = this.merged.byHead.get(head) ?? serverNames(lists, before, typed, this.language);
    this.merged.byHead.set(head, names);
    return names;
  }

  private add(server: Server, { line, character }: Spot, answer: Promise<Answer | undefined>): Request {
    const letters = line.slice(this.head.length, character);
    const seen = letters + FIRST_LETTERS.exec(line.slice(character))?.[0];
    const done = answer.then((arrived) => {
      request.answer = arrived;
      request.expiry = arrived ? Date.now() + (arrived.items.length > 0 ? FRESH_MS : EMPTY_MS) : 0;
      if (!arrived?.items.length) return arrived;
      server.truncatesLists ||= arrived.isIncomplete;
      this.onAnswer();
      return arrived;
    });
    const request: Request = { server, letters, seen, done, expiry: Infinity };
    this.requests.push(request);
    return request;
  }

  /** The prefixes of the word after which a server is asked, shortest first. */
  private prefixesOf(letters: string): string[] {
    const [first = ''] = letters;
    return [...new Set(endsWithMemberOperator(this.head, this.language) ? ['', first, letters] : [first, letters])];
  }

  private usable(server: Server, letters: string): Request[] {
    const now = Date.now();
    this.requests = this.requests.filter(({ expiry }) => expiry > now);
    const word = letters + FIRST_LETTERS.exec(this.document.getline(this.row).slice(this.head.length + letters.length));
    return this.requests.filter(
      (request) =>
        request.server === server &&
        letters.startsWith(request.letters) &&
        (letters.startsWith(request.seen) || word.startsWith(request.seen) || request.letters === letters),
    );
  }

  private find(server: Server, prefix: string, letters: string): Request | undefined {
    return this.usable(server, letters).find((request) => request.letters === prefix);
  }

  /** The server's answers for these letters, the most exact first. */
  private answersOf(server: Server, letters: string): { lists: Answer[]; isFinal: boolean } {
    const answered = this.usable(server, letters).filter(({ answer }) => answer);
    const lists = new Set<Answer>();
    let isFinal = true;
    for (const prefix of this.prefixesOf(letters)) {
      const exact = answered.find((request) => request.letters === prefix);
      isFinal &&= exact !== undefined;
      // Until the answer arrives, the one for a shorter prefix is used.
      const answer = (exact ?? answered.findLast((request) => prefix.startsWith(request.letters)))?.answer;
      if (answer?.items.length) lists.add(answer);
      if (exact && !answer?.isIncomplete) break;
    }
    return { lists: [...lists].reverse(), isFinal };
  }

  /** Undefined if the user has gone on to other text meanwhile. */
  private send(server: Server, prefix: string, letters: string): Request | undefined {
    const { document, row, head } = this;
    const { token } = this.cancellation;
    const line = document.getline(row, false);
    if (token.isCancellationRequested || !line.startsWith(head + letters)) return undefined;
    const spot = { bufnr: document.bufnr, row, line, character: head.length + prefix.length };
    return this.add(server, spot, server.completeAndLearn(document, spot, token));
  }
}
