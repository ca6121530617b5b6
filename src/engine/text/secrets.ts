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
