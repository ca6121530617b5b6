import type { Project } from '../src/engine/retrieve/line-context';
import { ProjectSearch } from '../src/engine/retrieve/project/search';
import type { ProjectIndex } from '../src/engine/text/project/project-index';

/** A project that is searched in this thread. `path` is the file that is being edited. */
export function localProject(index: ProjectIndex, path: string, search = new ProjectSearch()): Project {
  return {
    path,
    version: String(index.revision),
    excerpt: async (context) => search.excerpt(index, context),
    search: async (question) => search.search(index, question),
  };
}
