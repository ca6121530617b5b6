import { readdirSync, readFileSync } from 'node:fs';
import { HELP_FILE, manual } from './help/manual';
import { MAPPINGS_PAGE, mappingsPage } from './help/names';
import { SETTINGS_PAGE, settingsPage } from './settings-page';

/** The text of each file that `npm run docs` writes, by its path. */
export function generatedDocs(): Record<string, string> {
  const readme = readFileSync('README.md', 'utf8');
  // The README's last links are its table of the pages. Any others come after those.
  const rank = (path: string): number =>
    readme.includes(`](${path})`) ? readme.lastIndexOf(`](${path})`) : readme.length;
  const pages = readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`)
    .sort()
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((path): [string, string][] =>
      path === SETTINGS_PAGE
        ? [
            [path, settingsPage()],
            [MAPPINGS_PAGE, mappingsPage()],
          ]
        : [[path, readFileSync(path, 'utf8')]],
    );
  const { help, tags } = manual([['README.md', readme], ...pages]);
  return { [SETTINGS_PAGE]: settingsPage(), [`doc/${HELP_FILE}`]: help, 'doc/tags': tags };
}
