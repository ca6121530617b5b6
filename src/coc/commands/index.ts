import { commands, type Disposable, workspace } from 'coc.nvim';
import { explain } from '../../tab/explain';
import { call, notify, tell } from '../editor';
import type { Services } from '../services';
import type { BufferSnapshot } from '../snapshot';
import { isStorableWord } from '../storage/preferences';
import { editSnippets } from './edit-snippets';
import { health } from './health';

async function wordFrom(argument: unknown): Promise<string | undefined> {
  const word = argument ?? (await workspace.nvim.call('expand', ['<cword>']));
  if (isStorableWord(word)) return word;
  tell('there is no word under the cursor');
  return undefined;
}

export function registerCommands(services: Services): Disposable[] {
  const { preferences, configuration, key } = services;
  const currentBuffer = (): Promise<BufferSnapshot> => call('snapshot#entered');

  const handlers: Record<string, (argument?: unknown) => Promise<void>> = {
    health: async () => call('ui#show', 'health', await health(services, await currentBuffer())),
    explain: () => call('ui#show', 'explain', explain(key.explanation)),
    async addFavouredWord(argument) {
      const word = await wordFrom(argument);
      if (!word) return;
      tell(`${word} is favoured`);
      await preferences.favour(word);
    },
    async removeFavouredWord(argument) {
      const word = await wordFrom(argument);
      if (!word) return;
      const isInSettings = configuration.of(await currentBuffer()).settings['fuzzy.favouredWords'].includes(word);
      tell(isInSettings ? `${word} is in imagine.fuzzy.favouredWords: remove it there` : `${word} is not favoured`);
      if (preferences.favouredWords.includes(word)) await preferences.unfavour(word);
    },
    async forget() {
      tell('learned choices are forgotten');
      await preferences.forget();
    },
    async togglePreview() {
      tell(`the preview is ${(await call('preview#toggle')) ? 'on' : 'off'}`);
    },
    async toggleEmmet() {
      notify('emmet#set_mode', !configuration.of(await currentBuffer()).settings['emmet.first']);
    },
    async editSnippets() {
      const buffer = await currentBuffer();
      await editSnippets(configuration.of(buffer).settings, buffer.filetype);
    },
  };
  return Object.entries(handlers).map(([name, handler]) => commands.registerCommand(`imagine.${name}`, handler));
}
