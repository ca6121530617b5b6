import { type Document, type ExtensionContext, Uri, workspace } from 'coc.nvim';
import { SnippetLibrary } from '../engine/snippets/library';
import { TabKey } from '../tab/loop';
import { isExcluded } from '../tab/settings/exclusion';
import { Buffers } from './buffers/buffers';
import { Configuration } from './configuration';
import { warn } from './editor';
import { LanguageServers } from './lsp/language-servers';
import { Preview } from './preview';
import { Projects } from './projects/projects';
import type { BufferSnapshot } from './snapshot';
import { Preferences } from './storage/preferences';

/** Everything that lasts from one press to the next. */
export interface Services {
  key: TabKey;
  preview: Preview;
  configuration: Configuration;
  buffers: Buffers;
  projects: Projects;
  servers: LanguageServers;
  snippets: SnippetLibrary;
  preferences: Preferences;
  /** The buffer that the editor last described. The menu has no time to ask again. */
  buffer: BufferSnapshot;
}

function fileOf({ filetype, uri, schema }: Document): Pick<BufferSnapshot, 'filetype' | 'path' | 'cwd'> {
  return { filetype, path: schema === 'file' ? Uri.parse(uri).fsPath : '', cwd: workspace.cwd };
}

export function createServices(context: ExtensionContext, buffer: BufferSnapshot): Services {
  const configuration = new Configuration();
  const buffers = new Buffers((document) => {
    const file = fileOf(document);
    return isExcluded(configuration.of({ ...file, variables: { b: {}, g: {} } }).settings, file);
  });
  const key = new TabKey();
  const preview = new Preview(key);
  return {
    key,
    preview,
    configuration,
    buffers,
    projects: new Projects(context.asAbsolutePath('lib/indexer.js'), () => preview.revise()),
    servers: new LanguageServers(),
    snippets: new SnippetLibrary(context.asAbsolutePath('snippets'), warn),
    preferences: new Preferences(context.storagePath, warn),
    buffer,
  };
}
