import { contributes } from '../package.json';
import type { Schema } from '../src/tab/settings/schema';
import { isUserOnly, OLD_VARIABLES, SCHEMAS } from '../src/tab/settings/settings';
import { markdownTable } from './markdown';

export const SETTINGS_PAGE = 'docs/settings.md';

const INTRODUCTION = `# Settings

<!-- Generated from package.json by \`npm run docs\`. -->

You need none of these. They go in \`coc-settings.json\` (\`:CocConfig\`), take effect at once, and may stand in a language's section:

\`\`\`json
{
  "imagine.fuzzy.favouredWords": ["addEventListener"],
  "[markdown]": { "imagine.chain": ["snippet", "path"] }
}
\`\`\`

The first of these that is set wins: vim-imagine's or supertab's old variable as \`b:\`, the project's \`.vim/coc-settings.json\`, your own
settings, the old variable as \`g:\`, the default. A wrong value is named once and replaced by the default. A setting
marked † can run keys or Vim code, or names the snippet folder, so a project cannot set it.
`;

function code(value: unknown): string {
  return `\`${JSON.stringify(value).replaceAll('","', '", "')}\``;
}

function meaning({ description, enum: values, items }: Schema): string {
  const choices = values ?? items?.enum;
  return choices ? `${description} Values: ${choices.map((choice) => `\`${choice}\``).join(', ')}.` : `${description}`;
}

export function settingsPage(): string {
  const own = [...SCHEMAS].map(([key, schema]) => [
    `\`imagine.${key}\`${isUserOnly(key) ? ' †' : ''}`,
    code(schema.default),
    meaning(schema),
    OLD_VARIABLES[key] ? `\`${OLD_VARIABLES[key]}\`` : '',
  ]);
  const source = Object.entries(contributes.configuration.properties)
    .filter(([name]) => name.startsWith('coc.source.'))
    .map(([name, schema]) => [`\`${name}\``, code(schema.default), schema.description]);
  return [
    INTRODUCTION,
    markdownTable(['Setting', 'Default', 'Meaning', 'Old variable'], own),
    "`SuperTabDisabled` is the opposite of `imagine.enable`. vim-imagine's custom methods and snippet file have no\nrow here: see [Moving](moving.md).\n",
    '## The completion source\n\nThese are read by coc.nvim, for all languages alike.\n',
    markdownTable(['Setting', 'Default', 'Meaning'], source),
    '## Commands\n\nRun them with `:CocCommand`. The two for favoured words also take the word as an argument.\n',
    markdownTable(
      ['Command', 'Use'],
      contributes.commands.map(({ command, title }) => [`\`${command}\``, title]),
    ),
  ].join('\n');
}
