import { expect, test } from 'vitest';
import { respelling } from '../../../src/engine/matching/resemblance';

test.each([
  ['guaranteed', ['guarnateed'], 0.8],
  ['typeOfT', ['typeofT'], 1],
  ['createParser', ['json', 'createJsonParser'], 0.75],
  ['count', ['count'], 0],
  ['cat', ['cut'], 0],
  ['count', [], 0],
])('%s for %j', (word, olds, share) => expect(respelling(word, olds)).toBe(share));
