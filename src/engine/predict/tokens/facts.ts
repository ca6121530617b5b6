// The candidates for the next token, and what is known of each.
import { Flag } from '../../language/flags';
import type { Language } from '../../language/language';
import { type LexerState, scan } from '../../language/lexer-state';
import { type ByCorpus, byCorpus, CORPORA } from '../../retrieve/attention';
import { CLOSERS, type Corpus, JOIN, Kind, kindOfToken } from '../../retrieve/corpus';
import type { LineContext } from '../../retrieve/line-context';
import { type Splice, spliceOf } from '../../retrieve/renaming';
import { cursorPoint, type EditPoint } from '../../retrieve/token-diff';
import { type CursorLine, type Token, textOf, wordsAmong } from '../../retrieve/tokens';
import { NO_VOTE, type Tally, type Votes } from '../../retrieve/votes';
import { LINE_BREAK, MARK_BITS } from '../../text/project/project-file';
import type { Edited } from '../edit-features';
import type { Voted } from '../vote-features';

/** How many of the voted tokens the network scores. */
const CANDIDATES = 8;
/** How many deleted words give candidates: of those at the cursor, and of the last edit's. */
const DELETED_WORDS = 3;
/** A name is near by among this many tokens before the cursor. */
const NEAR_TOKENS = 120;

/** What is known of the cursor's line without reading other lines. */
export interface LineSetting {
  start: LexerState;
  language: Language;
  above: string | undefined;
}

/** What holds for all candidates. */
export interface Situation extends CursorLine, Pick<Voted, 'allVotes'> {
  /** What is typed of the token, with its blank, and without. */
  typed: string;
  letters: string;
  /** The last token, or the line break, and its `Kind`. */
  last: string;
  lastKind: number;
  followsKeyword: boolean;
  /** How often the last word stands in the buffer. */
  lastWordUses: number;
  width: number;
  breakMarks: number;
  followsBlankLine: boolean;
  zone: number;
  isProseFile: boolean;
  /** What would close the innermost bracket, and the string, or ''. */
  closer: string;
  quote: string;
  isOpenOnLine: boolean;
  bufferTokens: number;
  /** The line before this edit, the cursor's point in it, and the tokens that are deleted there. */
  old: readonly Token[];
  point: EditPoint;
  deleted: readonly Token[];
  /** How many more brackets the line leaves open than it did, if nothing more is typed. */
  newlyOpen: number;
  shifts: number;
}

export interface Facts extends Voted, Edited {
  situation: Situation;
  spelling: string;
  kind: number;
  isKeyword: boolean;
  /** How many tokens back its nearest use stands. */
  distance: number;
  isOnLine: boolean;
  /** Whether another name near by starts with it, or it with that name. */
  hasNearKin: boolean;
  /** If it goes on as a name that was just deleted: how many of the typed letters do. Else 0. */
  overlap: number;
  isLastRemoved: boolean;
}

function openBrackets(tokens: readonly Token[]): number {
  return tokens.reduce((sum, { text }) => sum + Number('([{'.includes(text)) - Number(')]}'.includes(text)), 0);
}

export function deletedAt(old: readonly Token[], { anchor, deleted }: EditPoint): Token[] {
  return old.slice(anchor, anchor + deleted);
}

function situationOf(
  { start, language, above }: LineSetting,
  { retrievers, oldTokens: old, recentEdits }: LineContext,
  head: string,
  line: CursorLine,
  typed: string,
  allVotes: ByCorpus<Tally>,
): Situation {
  const { corpus } = retrievers.buffer;
  const { before, after, joins } = line;
  corpus.setLastLine(before);
  const lineStart = corpus.starts[corpus.starts.length - 1];
  const opener = corpus.openers[corpus.length];
  const state = scan(head, start, false);
  const last = before.at(-1)?.text ?? LINE_BREAK;
  const lastWord = before.findLast(({ text }) => kindOfToken(text) === Kind.word);
  const point = cursorPoint(old, before, after);
  return {
    before,
    after,
    joins,
    allVotes,
    typed,
    letters: typed.trimStart(),
    last,
    lastKind: kindOfToken(last),
    followsKeyword: language.keywords.has(last),
    lastWordUses: corpus.counts[corpus.find(lastWord?.text ?? '')] ?? 0,
    width: head.length,
    breakMarks: corpus.items[lineStart],
    followsBlankLine: above?.trim() === '',
    zone: state.zone,
    isProseFile: state.grammar.isText === true,
    closer: opener < 0 ? '' : CLOSERS[corpus.texts[corpus.items[opener] >> MARK_BITS]],
    quote: state.zone === Flag.string ? (state.close?.[0] ?? '') : '',
    isOpenOnLine: opener > lineStart,
    bufferTokens: lineStart,
    old,
    point,
    deleted: deletedAt(old, point),
    newlyOpen: openBrackets(before) + (joins ? openBrackets(after) : 0) - openBrackets(old),
    shifts: recentEdits.shifts,
  };
}

/** The tokens with most votes, and those that need none: what closes, what ends the typing, and the typed word itself. */
function spellingsFor({ typed, letters, closer, quote, before, joins }: Situation, votes: ByCorpus<Votes>): string[] {
  const shares = new Map<string, number>();
  for (const corpus of CORPORA) {
    const { tokens, all } = votes[corpus];
    for (const [spelling, { weight }] of tokens)
      shares.set(spelling, (shares.get(spelling) ?? 0) + weight / (all.weight + 0.05));
  }
  const voted = [...shares].sort((a, b) => b[1] - a[1]).slice(0, CANDIDATES);
  const closing = quote || closer;
  const end = joins ? typed + JOIN : before.length > 0 && LINE_BREAK;
  const given = letters || typed.length > 1 ? [typed] : [closing && typed + closing, end];
  const fits = (spelling: string | false): spelling is string => !!spelling && spelling.startsWith(typed);
  return [...voted.map(([spelling]) => spelling), ...given.filter(fits)];
}

function splicesFor({ letters }: Situation, deleted: readonly string[]): Splice[] {
  if (letters === '' || kindOfToken(letters) !== Kind.word) return [];
  return deleted.slice(0, DELETED_WORDS).flatMap((old) => spliceOf(letters, old) ?? []);
}

/** A word that the last edit removed may have no place left to vote for it, and be wanted in the place of another. */
function movedWords({ typed, letters, lastKind, deleted }: Situation, removed: readonly string[]): string[] {
  if (deleted.length === 0 || (typed === '' && lastKind >= Kind.word)) return [];
  return removed.slice(0, DELETED_WORDS).filter((word) => word.startsWith(letters));
}

function nearNames({ items, kinds, texts, length }: Corpus): string[] {
  const names: string[] = [];
  for (let at = Math.max(0, length - NEAR_TOKENS); at < length; at++) {
    const symbol = items[at] >> MARK_BITS;
    if (kinds[symbol] === Kind.word && texts[symbol].length > 3) names.push(texts[symbol]);
  }
  return names;
}

export function candidatesOf(
  start: LineSetting,
  context: LineContext,
  head: string,
  line: CursorLine,
  typed: string,
  votes: ByCorpus<Votes>,
): Facts[] {
  const allVotes = byCorpus((corpus) => votes[corpus].all);
  const situation = situationOf(start, context, head, line, typed, allVotes);
  const { corpus } = context.retrievers.buffer;
  const near = nearNames(corpus);
  const deleted = wordsAmong(situation.deleted);
  const { lastRemoved } = context.recentEdits;
  const splices = splicesFor(situation, deleted);
  const unvoted = [...splices.map(({ name }) => name), ...movedWords(situation, lastRemoved)];
  const spelled = unvoted.map((word) => typed + word.slice(situation.letters.length));
  return [...new Set([...spellingsFor(situation, votes), ...spelled])].map((spelling) => {
    const text = textOf(spelling);
    const symbol = corpus.find(text);
    const uses = corpus.counts[symbol] ?? 0;
    const kind = kindOfToken(text);
    const isKin = (name: string): boolean => name !== text && (name.startsWith(text) || text.startsWith(name));
    return {
      situation,
      spelling,
      text,
      kind,
      isKeyword: start.language.keywords.has(text),
      uses,
      recency: context.recentEdits.of(text),
      deleted,
      distance: uses > 0 ? corpus.length - corpus.lastUses[symbol] : Infinity,
      isOnLine: line.before.some((token) => token.text === text),
      hasNearKin: kind === Kind.word && text.length > 2 && near.some(isKin),
      overlap: splices.find(({ name }) => name === text)?.overlap ?? 0,
      isLastRemoved: lastRemoved.includes(text),
      votes: byCorpus((name) => votes[name].tokens.get(spelling) ?? NO_VOTE),
      allVotes,
    };
  });
}
