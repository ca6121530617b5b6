import { workspace } from 'coc.nvim';
import { LIMITS } from '../../engine/limits';
import { isEnabled, isExcluded } from '../../tab/settings/exclusion';
import type { Settings } from '../../tab/settings/settings';
import { snippetFolder } from '../configuration';
import { call } from '../editor';
import { checkInternals, describeLoss } from '../internals';
import type { Services } from '../services';
import type { BufferSnapshot } from '../snapshot';
import { snippetLayers } from '../snippets/host';
import { projectHealth } from './project-health';

interface KeyReport {
  action: string;
  key: string;
  owner: 'us' | 'nobody' | 'buffer' | 'other';
  mapping: string;
  origin: string;
  earlier: string;
  earlierOrigin: string;
  passesOn: number;
}

/** The settings of the keys that never replace a mapping, by their action. */
const TAKEN_IF_FREE: Record<string, string> = {
  'add-favoured-word': 'addFavouredWord',
  line: 'line',
  'line-word': 'lineWord',
  dismiss: 'dismiss',
};

function describeLine(settings: Settings, key: string): string {
  if (!settings['line.enable']) return 'Lines are not continued: imagine.line.enable is off';
  return key ? `Lines are continued, with ${key}` : 'Lines are not continued: no key leads to <Plug>(coc-imagine-line)';
}

function describeKey({ action, key, owner, mapping, origin, earlier, earlierOrigin, passesOn }: KeyReport): string[] {
  if (key === '') return action === 'enter' ? [] : [`${action}: no key`];
  const title = `${key} (${action})`;
  if (owner === 'us') {
    const use = passesOn ? 'A declined press goes to' : 'It replaces';
    return [`${title}: coc-imagine`, ...(earlier ? [`  ${use} ${earlier}`, `  ${earlierOrigin}`] : [])];
  }
  const elsewhere = action === 'enter' ? '' : `, or map another key to <Plug>(coc-imagine-${action})`;
  if (owner === 'nobody') return [`${title}: not mapped`, `  To use it, run :CocRestart${elsewhere}.`];
  const remedy =
    owner === 'buffer'
      ? 'Mappings for one buffer are left alone. To use ours here, remove that one'
      : action in TAKEN_IF_FREE
        ? `The key is taken only if it is free. Choose another in imagine.mappings.${TAKEN_IF_FREE[action]}`
        : 'It was mapped after coc-imagine started. :CocRestart takes it over and passes declined presses on; do that';
  const whose = owner === 'buffer' ? 'a buffer-local mapping' : 'another mapping';
  return [`${title}: ${whose}, ${mapping}`, `  ${origin}`, `  ${remedy}${elsewhere}.`];
}

function partsLeftOut(lines: readonly string[], checksWords: boolean): string[] {
  const long = lines.filter((line) => line.length > LIMITS.lineLength).length;
  const longWord = new RegExp(`(?<![\\p{L}\\p{N}_])[\\p{L}\\p{N}_]{${LIMITS.wordLength + 1}}`, 'u');
  const hasLongWord = checksWords && lines.some((line) => longWord.test(line.slice(0, LIMITS.lineLength)));
  return [
    long > 0 && `${long} long line(s), read only to ${LIMITS.lineLength} characters and around the cursor`,
    hasLongWord && `words of over ${LIMITS.wordLength} characters are not offered`,
  ].filter((text) => text !== false);
}

async function leftOut({ buffers, configuration }: Services, current: BufferSnapshot): Promise<string[]> {
  const loaded = await call<Pick<BufferSnapshot, 'bufnr' | 'path' | 'filetype'>[]>('snapshot#buffers');
  const reasons = (buffer: BufferSnapshot): string[] => {
    const lines = buffers.linesOf(buffer.bufnr);
    if (lines) return partsLeftOut(lines, buffer.bufnr === current.bufnr);
    if (isExcluded(configuration.of(buffer).settings, buffer)) return ['excluded by your settings'];
    return ['not indexed (too large, a terminal, or coc is off in it); Tab there uses the lines near the cursor'];
  };
  return loaded.flatMap((buffer) =>
    reasons({ ...current, ...buffer }).map((reason) => `${buffer.path || `buffer ${buffer.bufnr}`}: ${reason}`),
  );
}

function section(title: string, lines: readonly string[]): string[] {
  return [`# ${title}`, '', ...(lines.length > 0 ? lines : ['None.']), ''];
}

export async function health(services: Services, buffer: BufferSnapshot): Promise<string[]> {
  const { preferences, snippets, configuration } = services;
  const { settings, problems } = configuration.of(buffer);
  // Reads this filetype's snippets and the stored data, in case Tab has not yet.
  snippetLayers(services, settings, [buffer.filetype], buffer.path);
  const stored = `${preferences.favouredWords.length} favoured words and ${preferences.choiceCount} learned choices`;
  const current = [...problems, ...snippets.problems(), ...preferences.problems];
  const [keys, lineKey, said, hasCoc, hasEmmetVim] = await Promise.all([
    call<KeyReport[]>('keys#report'),
    call<string>('keys#line_key'),
    call<string[]>('ui#faults'),
    workspace.nvim.eval("get(b:, 'coc_enabled', 1)"),
    workspace.nvim.eval("get(g:, 'loaded_emmet_vim', 0)"),
  ]);
  if (settings['emmet.provider'] === 'emmet-vim' && !hasEmmetVim) {
    current.push('imagine.emmet.provider is emmet-vim, which is not installed; the built-in one is used');
  }
  const state = hasCoc && isEnabled(settings, buffer) ? `on: ${settings.chain.join(', ')}` : 'off';
  return [
    ...section('Keys', keys.flatMap(describeKey)),
    ...section('Problems', current),
    ...section('Faults since the editor started', said),
    ...section('Project', await projectHealth(services.projects, buffer, settings)),
    ...section('Left out', await leftOut(services, buffer)),
    ...section(
      "coc.nvim's unpublished parts",
      (await checkInternals()).map((part) =>
        part.isPresent ? `Found: ${part.name}` : `Missing: ${describeLoss(part)}`,
      ),
    ),
    ...section('This buffer', [
      `Completion is ${state}`,
      describeLine(settings, lineKey),
      `Your snippets are in ${snippetFolder(settings)}`,
      `${stored} are in ${preferences.folder}`,
    ]),
  ].map((line) => line.replace(/\p{Cc}/gu, ' '));
}
