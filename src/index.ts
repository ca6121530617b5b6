import type { ExtensionContext } from 'coc.nvim';
import { registerCommands } from './coc/commands';
import { call, runOnFile, warn } from './coc/editor';
import { followEditor } from './coc/follow-editor';
import { checkInternals, describeLoss } from './coc/internals';
import { registerSource } from './coc/menu/source';
import { followProjects } from './coc/projects/follow-projects';
import { answerRequests } from './coc/requests';
import { createServices } from './coc/services';
import type { BufferSnapshot } from './coc/snapshot';
import { OLD_VARIABLES } from './tab/settings/settings';

export async function activate(context: ExtensionContext): Promise<void> {
  // After :CocInstall the extension is not on 'runtimepath', until this script puts it there.
  await runOnFile('source', context.asAbsolutePath('plugin/coc_imagine.vim'));
  for (const part of await checkInternals()) if (!part.isPresent) warn(describeLoss(part));
  if (!(await call('internals#has_channel'))) return;
  const services = createServices(context, await call<BufferSnapshot>('start', Object.values(OLD_VARIABLES)));
  context.subscriptions.push(
    ...answerRequests(services),
    ...registerCommands(services),
    ...followEditor(services),
    ...followProjects(services),
    services.preview,
    services.servers.onDidAnswer(() => services.preview.revise()),
    services.menu,
    ...registerSource(services),
  );
}
