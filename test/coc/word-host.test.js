import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { wordHost } from '../../src/coc/word-host';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** The time that the server is given for three questions, 30 ms apart, which each allow it 50. */
function waitsOf(snapshot) {
  const servers = { names: (_snapshot, _typed, timeoutMs) => timeoutMs };
  const settings = { chain: ['fuzzy', 'supertab'] };
  const host = wordHost({ servers }, { resumeAfter: null, ...snapshot }, { settings });
  return [0, 30, 30].map((passed) => {
    vi.advanceTimersByTime(passed);
    return host.serverNames('ab', 50);
  });
}

test.each([
  ['a press shares one wait for the server among its questions', { mode: 'press' }, [50, 20, 0]],
  [
    "a press that is back from Vim's completions has had its wait",
    { mode: 'press', resumeAfter: 'supertab' },
    [0, 0, 0],
  ],
  ['the preview, which holds no key up, waits each time', { mode: 'preview' }, [50, 50, 50]],
])('%s', (_, snapshot, waits) => expect(waitsOf(snapshot)).toEqual(waits));
