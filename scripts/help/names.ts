// The names that get a tag of their own, and the page of mappings, which only the help has.

import { contributes } from '../../package.json';
import { OLD_VARIABLES, SCHEMAS } from '../../src/tab/settings/settings';
import { markdownTable } from '../markdown';

export const MAPPINGS_PAGE = 'mappings.md';

const DECLARED = new Set([
  ...Object.keys(contributes.configuration.properties),
  ...contributes.commands.map(({ command }) => command),
]);
const FOR_BUFFERS_TOO = new Set(Object.values(OLD_VARIABLES));

/** The tags for a name that a page writes as code. None for most. */
export function tagsFor(code: string): string[] {
  if (DECLARED.has(code) || /^<Plug>\(coc-imagine-[a-z-]+\)$/.test(code)) return [code];
  if (/^CocImagine\w+$/.test(code)) return [code, `hl-${code}`];
  const called = /^((?:SuperTab|coc#imagine#)[\w#]+)\(/.exec(code)?.[1];
  if (called) return [`${called}()`];
  const [, scope = 'g:', variable] = /^([gb]:)?((?:SuperTab[A-Z]|vim_imagine_|(?<=:)imagine_)\w+)$/.exec(code) ?? [];
  if (variable) return FOR_BUFFERS_TOO.has(variable) ? [`g:${variable}`, `b:${variable}`] : [scope + variable];
  return /^User (Imagine\w+)$/.exec(code)?.slice(1) ?? [];
}

export function mappingsPage(): string {
  const rows = [...SCHEMAS]
    .filter(([key]) => key.startsWith('mappings.'))
    .map(([key, { description, default: keys }]) => {
      const action = key.slice('mappings.'.length).replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
      return [`\`<Plug>(coc-imagine-${action})\``, `\`${keys}\``, `${description}`, `\`imagine.${key}\``];
    });
  const introduction = 'Map a key of your own to any of these, with `:imap`, or with `:nmap` for the favoured word.';
  return `# Mappings\n\n${introduction}\n\n${markdownTable(['Mapping', 'Default key', 'Meaning', 'Setting'], rows)}`;
}
