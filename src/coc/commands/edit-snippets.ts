import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspace } from 'coc.nvim';
import { causeOf, codeOf } from '../../engine/errors';
import { fileNamesFor, NEW_FILE } from '../../engine/snippets/library';
import type { Settings } from '../../tab/settings/settings';
import { snippetFolder } from '../configuration';
import { runOnFile, tell } from '../editor';

export async function editSnippets(settings: Settings, filetype: string): Promise<void> {
  const folder = snippetFolder(settings);
  const path = join(folder, `${fileNamesFor([filetype.split('.')[0]]).at(-1)}.json`);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, NEW_FILE, { flag: 'wx' });
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') return tell(`${path} cannot be created: ${causeOf(error)}`);
  }
  await runOnFile('split', path);
  await workspace.nvim.command('setlocal filetype=jsonc');
}
