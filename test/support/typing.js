import { CURSOR } from '../../harness/keys';
import { Typist } from '../../harness/typist';
import { layersOf } from '../../src/engine/snippets/layers';
import { parseSnippets } from '../../src/engine/snippets/parse';

export function tablesOf(json) {
  return layersOf(parseSnippets(Buffer.from(JSON.stringify(json))), [], '')[0];
}

/** The text after the keys, with its cursor. */
export async function typed(text, keys, options) {
  return (await new Typist(text, options).type(keys)).text;
}

/** The cursor's line after the keys, without the cursor. */
export async function typedLine(text, keys, options) {
  const lines = (await typed(text, keys, options)).split('\n');
  return lines.find((line) => line.includes(CURSOR)).replace(CURSOR, '');
}
