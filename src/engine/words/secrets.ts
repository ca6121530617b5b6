const SETTINGS_ENDING = String.raw`(?:\.(?:json|ya?ml|toml|ini|txt|xml|conf|cfg|csv|properties))?`;

/** Folders that hold keys and tokens. */
const SECRET_FOLDER = /(?:^|\/)\.(?:ssh|gnupg|aws|azure|kube|password-store|secrets?)\//i;

const SECRET_NAME = new RegExp(
  `(?:^|/)(?:${[
    String.raw`\.env(?:rc)?(?:[._-][^/]*)?|[^/]*\.env|\.dev\.vars|\.flaskenv`,
    String.raw`[^/]*\.(?:pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx|gpg|pgp|age|ovpn|secrets?|tfvars|tfvars\.json|tfstate)`,
    String.raw`id_(?:rsa|dsa|ecdsa|ed25519)(?:[_-][^/.]*)?(?:\.pub)?`,
    String.raw`[._]netrc|\.(?:npmrc|pypirc|pgpass|htpasswd|authinfo|my\.cnf|s3cfg|boto|dockercfg|git-credentials)`,
    String.raw`\.vault[_-](?:token|pass\w*)|\.\w+_history|\.docker/config\.json|kubeconfig|wp-config\.php|auth\.json`,
    String.raw`\.?secrets?\.[^/]*`,
    // Source code with these names handles secrets. Data with them holds some.
    `(?:[^/]*[._-])?(?:secrets?|credentials?|passwords?|api[_-]?keys?)(?:[._-](?:local|dev|prod\\w*))?${SETTINGS_ENDING}`,
    String.raw`(?:client_secret|service[_-]?account[_-]?key)[^/]*\.json|service[_-]?account\.json`,
    `secrets/[^/.]+${SETTINGS_ENDING}`,
  ].join('|')})(?:~|\\.(?:bak|backup|old|orig))?$`,
  'i',
);

/** Whether a file with this path, full or relative, is one that people keep passwords and keys in. */
export function isSecretFile(path: string): boolean {
  const slashed = path.replaceAll('\\', '/');
  return SECRET_NAME.test(slashed) || SECRET_FOLDER.test(slashed);
}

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
const HEXADECIMAL = /(?=[a-f]*\d)(?=\d*[a-f])[a-f\d]{16}/i;

function kindOf(character: string | undefined = ''): 'lower' | 'upper' | 'digit' | 'other' {
  if (character >= 'a' && character <= 'z') return 'lower';
  if (character >= 'A' && character <= 'Z') return 'upper';
  return character >= '0' && character <= '9' ? 'digit' : 'other';
}

function evidenceAt(word: string, at: number): number {
  const [first, second] = [kindOf(word[at - 1]), kindOf(word[at])];
  if (first === 'other' || second === 'other') return EVIDENCE.separator;
  if (first === 'digit' || second === 'digit') return first === second ? EVIDENCE.digits : EVIDENCE.digitEdge;
  if (first === 'lower' && second === 'upper') {
    const isBetweenParts = kindOf(word[at - 2]) === 'lower' && kindOf(word[at + 1]) === 'lower';
    return isBetweenParts ? EVIDENCE.hump : EVIDENCE.earlyHump;
  }
  const followers = FOLLOWERS[(word.charCodeAt(at - 1) | 32) - 97];
  return followers.includes(word[at].toLowerCase()) ? EVIDENCE.usualPair : EVIDENCE.rarePair;
}

/** Whether some stretch of the word reads as a token, a hash or a generated password, and not as a name. */
export function looksRandom(word: string): boolean {
  if (word.length < SHORTEST_RANDOM) return false;
  let evidence = 0;
  for (let at = 1; at < word.length; at++) {
    evidence = Math.max(0, evidence + evidenceAt(word, at));
    if (evidence >= ENOUGH_EVIDENCE) return true;
  }
  return TOKEN.test(word) || HEXADECIMAL.test(word);
}
