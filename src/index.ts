import { type ExtensionContext, workspace } from 'coc.nvim';
import { registerCommands } from './coc/commands';
import { followEditor } from './coc/follow-editor';
import { answerRequests } from './coc/requests';
import { createServices } from './coc/services';
import type { BufferSnapshot } from './coc/snapshot';
import { registerSource } from './coc/source';
import { OLD_VARIABLES } from './tab/settings/settings';

/** An extension from `:CocInstall` is not on 'runtimepath', so its first script is read by its full name. */
async function startInEditor(context: ExtensionContext): Promise<BufferSnapshot> {
  const { nvim } = workspace;
  nvim.pauseNotification();
  nvim.call(
    'execute',
    [`execute 'source' fnameescape('${context.asAbsolutePath('plugin/coc_imagine.vim').replaceAll("'", "''")}')`],
    true,
  );
  nvim.call('coc#imagine#start', [Object.values(OLD_VARIABLES)], true);
  const [results] = await nvim.resumeNotification();
  return results[1] as BufferSnapshot;
}

export async function activate(context: ExtensionContext): Promise<void> {
  const services = createServices(context, await startInEditor(context));
  context.subscriptions.push(
    ...answerRequests(services),
    ...registerCommands(services),
    ...followEditor(services),
    registerSource(services),
  );
}
