import { localProject } from '../../harness/project';
import { ProjectSearch } from '../../src/engine/retrieve/project/search';
import { ProjectIndex } from '../../src/engine/text/project/project-index';
import { WordIndex } from '../../src/engine/text/word-index';

export function projectIndexOf(files) {
  const index = new ProjectIndex();
  for (const [path, text] of Object.entries(files)) index.set(path, text);
  return index;
}

/** The host's part for a project with these files, or this index, in which `path` is being edited. */
export function withProject(files, path = 'main.js') {
  const index = files instanceof ProjectIndex ? files : projectIndexOf(files);
  const search = new ProjectSearch();
  return { project: () => localProject(index, path, search) };
}

/** The host's part for other buffers, each a text and whether it has the same filetype. */
export function withBuffers(...buffers) {
  const others = buffers.map(([text, sameFiletype]) => {
    const index = new WordIndex([text]);
    index.indexSome(0, Infinity);
    return { index, sameFiletype };
  });
  return { otherBuffers: () => others };
}

/** The host's part for a language server with these names. One that `isSlow` answers only when it is waited for. */
export function withServer(offers, { isSlow = false, waits = [] } = {}) {
  const plain = { order: 0, kind: 6, isDeprecated: false, isForeign: false, needsImport: false };
  const names = offers
    .map((offer) => (typeof offer === 'string' ? { word: offer } : offer))
    .map((offer) => ({ ...plain, text: offer.word, ...offer }));
  return {
    async serverNames(typed, timeout) {
      if (timeout > 0) waits.push(typed);
      return isSlow && timeout === 0 ? [] : names;
    },
  };
}
