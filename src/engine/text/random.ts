// Tells tokens, hashes and generated passwords from names.

/** For `a` to `z`, the letters that often come next. They make 95% of the pairs in names, and 41% of random ones. */
const FOLLOWERS = `abcdfgiklmnprstuvwy aceilorsuy acehikloprstu adeilorsu abcdefgilmnopqrstuvwxy adefilorstu
  aeghilnorsu aeiort abcdefglmnoprstvxz aeosu aeis adeilopstuy abeilmopsu acdefgiklnopstuv abcdfgiklmnoprstuvw
  aehiloprstuy lu acdefgiklmnoprstuvy aceghiklmoprstuy acdefhilmoprstuy abcdefgilmnprst aeio aehinors ceiptx nps
  aeio`.split(/\s+/);

/** How much two neighbouring characters speak for a random string, and against a name. */
const EVIDENCE = {
  usualPair: -10,
  rarePair: 35,
  digitEdge: 25,
  digits: 4,
  hump: 10,
  earlyHump: 35,
  separator: -20,
  markEdge: 18,
};
const ENOUGH_EVIDENCE = 190;
const SHORTEST_RANDOM = 12;
/** Punctuation that stands between the words of names, paths and lists. Any other is a mark. */
const SEPARATORS = `_-./\\:,"'\``;
/** These are as much at home in a password as in a pattern or a call. */
const BRACKETS = '()[]{}<>';

/** Tokens that their issuer marks, and hashes. */
const TOKEN =
  /\b(?:A[KS]IA[A-Z\d]{16}|(?:gh[oprsu]|[rs]k_(?:live|test)|whsec|npm)_(?=[a-z]*[A-Z\d])[A-Za-z\d]{20}|xox[abprs]-\d)/;
const HEXADECIMAL = /[a-fA-F\d]{16}(?<!\d{16}|\D{16})/;
const SHORTEST_MARKED = 16;
const PART = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g;
const SPACE = 32;
const UNKNOWN = 127;

function isUsualPair(first: string, second: string): boolean {
  return FOLLOWERS[first.toLowerCase().charCodeAt(0) - 97].includes(second.toLowerCase());
}

function evidenceOf(first: string, second: string): number {
  const pair = first + second;
  if (/^[a-z][A-Z]$/.test(pair)) return EVIDENCE.earlyHump;
  if (/^[a-z]+$/i.test(pair)) return isUsualPair(first, second) ? EVIDENCE.usualPair : EVIDENCE.rarePair;
  if (/^[a-z\d]+$/i.test(pair)) return /\d\d/.test(pair) ? EVIDENCE.digits : EVIDENCE.digitEdge;
  if (/[^!-~]/.test(pair) || SEPARATORS.includes(first) || SEPARATORS.includes(second)) return EVIDENCE.separator;
  if (BRACKETS.includes(first) || BRACKETS.includes(second)) return 0;
  return /\w/.test(pair) ? EVIDENCE.markEdge : 0;
}

/** By the codes of two characters. Every line of a project is judged, so nothing is worked out twice. */
const PAIRS = new Int8Array(128 * 128).fill(UNKNOWN);

function isLower(code: number): boolean {
  return code >= 97 && code <= 122;
}

function evidenceAt(text: string, at: number): number {
  const first = text.charCodeAt(at - 1);
  const second = text.charCodeAt(at);
  if ((first | second) >= 128) return EVIDENCE.separator;
  const pair = first * 128 + second;
  if (PAIRS[pair] === UNKNOWN) PAIRS[pair] = evidenceOf(text[at - 1], text[at]);
  const isHump = second >= 65 && second <= 90 && isLower(first);
  return isHump && isLower(text.charCodeAt(at - 2)) && isLower(text.charCodeAt(at + 1)) ? EVIDENCE.hump : PAIRS[pair];
}

function hasRandomStretch(text: string): boolean {
  let evidence = 0;
  for (let at = 1; at < text.length; at++) {
    evidence = Math.max(0, evidence + evidenceAt(text, at));
    if (evidence >= ENOUGH_EVIDENCE) return true;
  }
  return false;
}

function isPronounceable(part: string): boolean {
  const rarePairs = [...part].filter((letter, at) => at > 0 && !isUsualPair(part[at - 1], letter)).length;
  return part.length >= 3 && /[aeiouy]/i.test(part) && 3 * rarePairs <= part.length - 1;
}

/** `pbkdf2HmacSha256`: at least half of its parts are words, and the others are a few abbreviations. */
function isMadeOfWords(name: string): boolean {
  const parts: string[] = name.match(PART) ?? [];
  const kinds = parts.map((part) => (isPronounceable(part) ? 'w' : part.length <= 6 ? 'a' : 'aaa')).join('');
  return !kinds.includes('aaa') && 2 * kinds.replaceAll('a', '').length >= Math.max(parts.length, 3);
}

function isMarked(text: string): boolean {
  return text.length >= SHORTEST_MARKED && (TOKEN.test(text) || HEXADECIMAL.test(text));
}

/** Whether some stretch of a text without blanks reads as a token, a hash or a generated password. */
export function looksRandom(text: string): boolean {
  if (text.length < SHORTEST_RANDOM) return false;
  if (isMarked(text)) return true;
  return hasRandomStretch(text) && hasRandomStretch(text.replace(/\w+/g, (name) => (isMadeOfWords(name) ? '_' : name)));
}

/** The runs between blanks that look random. Every line is asked, so it skips as far as the shortest run allows. */
export function randomRunsIn(line: string, start = 0, end = line.length): { from: number; to: number }[] {
  const runs = [];
  for (let to = start + SHORTEST_RANDOM - 1; to < end; to += SHORTEST_RANDOM) {
    if (line.charCodeAt(to) <= SPACE) continue;
    let from = to;
    while (from > start && line.charCodeAt(from - 1) > SPACE) from--;
    while (to < end && line.charCodeAt(to) > SPACE) to++;
    if (to - from >= SHORTEST_RANDOM && looksRandom(line.slice(from, to))) runs.push({ from, to });
  }
  return runs;
}
