// Tells tokens, hashes and generated passwords from names.

/** For `a` to `z`, the letters that often come next. They make 95% of the pairs in names, and 41% of random ones. */
const FOLLOWERS = `abcdfgiklmnprstuvwy aceilorsuy acehikloprstu adeilorsu abcdefgilmnopqrstuvwxy adefilorstu
  aeghilnorsu aeiort abcdefglmnoprstvxz aeosu aeis adeilopstuy abeilmopsu acdefgiklnopstuv abcdfgiklmnoprstuvw
  aehiloprstuy lu acdefgiklmnoprstuvy aceghiklmoprstuy acdefhilmoprstuy abcdefgilmnprst aeio aehinors ceiptx nps
  aeio`.split(/\s+/);

/** How much two neighbouring characters speak for a random string, and against a name. */
const EVIDENCE = { usualPair: -1, rarePair: 3.5, digitEdge: 2.5, digits: 0.4, hump: 1, earlyHump: 3.5, separator: -2 };
const ENOUGH_EVIDENCE = 19;
const SHORTEST_RANDOM = 12;

/** Tokens that their issuer marks. */
const TOKEN =
  /\b(?:A[KS]IA[A-Z\d]{16}|(?:gh[oprsu]|[rs]k_(?:live|test)|whsec|npm)_(?=[a-z]*[A-Z\d])[A-Za-z\d]{20}|xox[abprs]-\d)/;
const SHORTEST_MARKED = 16;
const HEXADECIMAL = /(?=[a-f]*\d)(?=\d*[a-f])[a-f\d]{16}/i;

const Kind = { other: 0, lower: 1, upper: 2, digit: 3 } as const;

function kindOf(code: number): number {
  if (code >= 97 && code <= 122) return Kind.lower;
  if (code >= 65 && code <= 90) return Kind.upper;
  return code >= 48 && code <= 57 ? Kind.digit : Kind.other;
}

/** 0 for `a` and `A`. */
function letterIndex(code: number): number {
  return (code | 32) - 97;
}

const FOLLOWER_BITS = FOLLOWERS.map((letters) =>
  [...letters].reduce((bits, letter) => bits | (1 << letterIndex(letter.charCodeAt(0))), 0),
);

function evidenceAt(word: string, at: number): number {
  const previous = word.charCodeAt(at - 1);
  const code = word.charCodeAt(at);
  const first = kindOf(previous);
  const second = kindOf(code);
  if (first === Kind.other || second === Kind.other) return EVIDENCE.separator;
  if (first === Kind.digit || second === Kind.digit) return first === second ? EVIDENCE.digits : EVIDENCE.digitEdge;
  if (first === Kind.lower && second === Kind.upper) {
    const isBetweenParts =
      kindOf(word.charCodeAt(at - 2)) === Kind.lower && kindOf(word.charCodeAt(at + 1)) === Kind.lower;
    return isBetweenParts ? EVIDENCE.hump : EVIDENCE.earlyHump;
  }
  return FOLLOWER_BITS[letterIndex(previous)] & (1 << letterIndex(code)) ? EVIDENCE.usualPair : EVIDENCE.rarePair;
}

/** Whether some stretch of the word reads as a token, a hash or a generated password, and not as a name. */
export function looksRandom(word: string): boolean {
  if (word.length < SHORTEST_RANDOM) return false;
  let evidence = 0;
  for (let at = 1; at < word.length; at++) {
    evidence = Math.max(0, evidence + evidenceAt(word, at));
    if (evidence >= ENOUGH_EVIDENCE) return true;
  }
  return word.length >= SHORTEST_MARKED && (TOKEN.test(word) || (/\d/.test(word) && HEXADECIMAL.test(word)));
}

/** A token's `-`, `+` and `/` would cut it into words that are too short to be known as random. */
const IN_RUN = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w+/-]/.test(String.fromCharCode(code))));

function isInRun(line: string, at: number): boolean {
  const code = line.charCodeAt(at);
  return code < 128 && IN_RUN[code] === 1;
}

/** The runs of a line that look random. Every line is asked, so it skips as far as the shortest run allows. */
export function randomRunsIn(line: string): { from: number; to: number }[] {
  const runs = [];
  for (let to = SHORTEST_RANDOM - 1; to < line.length; to += SHORTEST_RANDOM) {
    if (!isInRun(line, to)) continue;
    let from = to;
    while (from > 0 && isInRun(line, from - 1)) from--;
    while (to < line.length && isInRun(line, to)) to++;
    if (to - from >= SHORTEST_RANDOM && looksRandom(line.slice(from, to))) runs.push({ from, to });
  }
  return runs;
}
