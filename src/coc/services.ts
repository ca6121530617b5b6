import { type ExtensionContext, workspace } from 'coc.nvim';
import { Session } from '../engine/session';
import { SnippetLibrary } from '../engine/snippets/library';
import { TabKey } from '../tab/loop';
import { isExcluded } from '../tab/settings/exclusion';
import { Buffers } from './buffers/buffers';
import { Configuration } from './configuration';
import { warn } from './editor';
import { LanguageServers } from './lsp/language-servers';
import { MenuState } from './menu/state';
import { Preview } from './preview';
import { Projects } from './projects/projects';
import type { BufferSnapshot } from './snapshot';
import { Preferences } from './storage/preferences';

/** Everything that lasts from one press to the next. */
export interface Services {
  key: TabKey;
  session: Session;
  preview: Preview;
  menu: MenuState;
  configuration: Configuration;
  buffers: Buffers;
  projects: Projects;
  servers: LanguageServers;
  snippets: SnippetLibrary;
  preferences: Preferences;
  /** The buffer that the editor last described. */
  buffer: BufferSnapshot;
}

export function createServices(context: ExtensionContext, buffer: BufferSnapshot): Services {
  const configuration = new Configuration();
  const key = new TabKey();
  const menu = new MenuState();
  const preview = new Preview(key, menu);
  const projects = new Projects(context.asAbsolutePath('lib/indexer.js'), () => preview.revise());
  const buffers = new Buffers({
    isExcluded(buffer) {
      const file = { ...buffer, cwd: workspace.cwd };
      return isExcluded(configuration.of({ ...file, variables: { b: {}, g: {} } }).settings, file);
    },
    onUnsavedText: (file, text) => projects.tell({ kind: 'change', file, text }),
  });
  return {
    key,
    session: new Session(),
    preview,
    menu,
    configuration,
    buffers,
    projects,
    servers: new LanguageServers(menu),
    snippets: new SnippetLibrary(context.asAbsolutePath('snippets'), warn),
    preferences: new Preferences(context.storagePath, warn),
    buffer,
  };
}
