import fc from 'fast-check';
import { expect, test } from 'vitest';
import { looksRandom } from '../../../src/engine/text/random';
import { isSecretFile } from '../../../src/engine/text/secrets';

const list = (text) => text.trim().split(/\s+/);

test.each(
  list(`.env .env.local app/.env.production prod.env .envrc .env~ certs/server.pem tls.KEY id_rsa id_ed25519_work
    /home/me/.ssh/config /home/me/.aws/credentials C:\\Users\\me\\.ssh\\config .npmrc _netrc config/secrets.yml
    secrets.py credentials.json db-password.txt app.secrets.prod.yaml secrets/database terraform.tfvars .zsh_history`),
)('%s is a file of secrets', (path) => expect(isSecretFile(path)).toBe(true));

test.each(
  list(`env.js src/environment.ts vite-env.d.ts keys.vim keyboard.c credentials.go password.py id_generator.py
    reset-password.html pkg/secrets/store.go secretary.txt .envoy.yaml ssh/client.go auth.js`),
)('%s is no file of secrets', (path) => expect(isSecretFile(path)).toBe(false));

test.each(
  list(`getElementById XMLHttpRequest GL_COMPRESSED_RGBA_S3TC_DXT5_EXT TLS_ECDHE_RSA_WITH_AES_128_GCM_SHA256
    _mm256_cvtepu8_epi16 utf8ToUtf16Buffer pthread_rwlock_tryrdlock RCTUnsafeExecuteOnMainQueueSync x509v3_cache_extensions
    Base64UrlEncodedJwt ISO8601DateFormatter i18nKeyForA11yLabel secp256k1_ecdsa_verify npm_lifecycle_event
    migration20240131120000 größenÄnderungPrüfen grid-cols-12-md-x2 test_issue_12345_py3k PyArg_ParseTupleAndKeywords
    pbkdf2HmacSha256 PBKDF2_HMAC_SHA512 x25519Xsalsa20Poly1305 aes256GcmSha384 ecdsaP256Sha256Jwk`),
)('%s is a name', (word) => expect(looksRandom(word)).toBe(false));

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const DIGITS = '0123456789';
const BASE62 = LETTERS + LETTERS.toUpperCase() + DIGITS;

test.each([
  ['a GitHub token', 'ghp_', BASE62, 36],
  ['an AWS key id', 'AKIA', `${LETTERS.toUpperCase()}234567`, 16],
  ['a Stripe key', 'sk_live_', BASE62, 24],
  ['a Google key', 'AIza', `${BASE62}_-`, 35],
  ['a hash', 'sha_', `${DIGITS}abcdef`, 32],
  ['a session id', '', LETTERS + DIGITS, 26],
  ['a generated password', '', BASE62, 20],
  ['a Django key', 'django-insecure-', `${LETTERS}${DIGITS}!@#$%^&*(-_=+)`, 50],
  ['a password with punctuation', '', `${BASE62}!@#$%^&*`, 20],
])('%s looks random', (_, prefix, alphabet, length) => {
  const letters = fc.array(fc.noBias(fc.constantFrom(...alphabet)), { minLength: length, maxLength: length });
  const missed = fc.sample(letters, { numRuns: 500, seed: 1 }).filter((each) => !looksRandom(prefix + each.join('')));
  expect(missed.length).toBeLessThan(10);
});
