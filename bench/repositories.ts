import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../harness/coc-checkout';

export interface Repository {
  /** owner/name on GitHub. */
  name: string;
  /** The last commit that is used. */
  tip: string;
  language: string;
  /** The paths that cases come from, beside Markdown files. */
  files: RegExp;
}

function repositories(rows: readonly (readonly [string, string, string, RegExp])[]): Repository[] {
  return rows.map(([name, tip, language, files]) => ({ name, tip, language, files }));
}

/** The weights are fitted on these. */
export const TRAINING = repositories([
  ['pallets/werkzeug', '1b00618e787f', 'Python', /\.py$/],
  ['tornadoweb/tornado', 'e530031405e2', 'Python', /\.py$/],
  ['fastify/fastify', '83e69762aff0', 'JavaScript', /\.[jt]s$/],
  ['vuejs/core', 'e2bede96134f', 'TypeScript', /\.ts$/],
  ['colinhacks/zod', 'e516c3baf226', 'TypeScript', /\.ts$/],
  ['spf13/cobra', 'adbc8813901b', 'Go', /\.go$/],
  ['gin-gonic/gin', 'dcaa4296d111', 'Go', /\.go$/],
  ['clap-rs/clap', '6982fb1c98c7', 'Rust', /\.rs$/],
  ['sharkdp/bat', '2ba8db9c14e5', 'Rust', /\.rs$/],
  ['square/okhttp', '1682d9bac8c0', 'Kotlin', /\.(?:kt|java)$/],
  ['jhy/jsoup', '46b620860af9', 'Java', /\.java$/],
  ['rack/rack', '8bf4eb078498', 'Ruby', /\.rb$/],
  ['guzzle/guzzle', '2779e868a002', 'PHP', /\.php$/],
  ['curl/curl', '5c61e168698a', 'C', /\.[ch]$/],
  ['tmux/tmux', 'c1f947a3c5bc', 'C', /\.[ch]$/],
  ['fmtlib/fmt', '60ccad511fd6', 'C++', /\.(?:cc|h)$/],
  ['nvim-telescope/telescope.nvim', '7d324792b794', 'Lua', /\.lua$/],
  ['primer/css', '0875df4f2537', 'SCSS', /\.scss$/],
  ['foundation/foundation-sites', '337be7a8d9d2', 'SCSS', /\.scss$/],
]);

/** Accuracy is reported on these. */
export const HELD_OUT = repositories([
  ['encode/httpx', 'dd5304d3eb97', 'Python', /\.py$/],
  ['honojs/hono', '28a9c128912d', 'TypeScript', /\.ts$/],
  ['junegunn/fzf', '956562daaa82', 'Go', /\.go$/],
  ['BurntSushi/ripgrep', '3f2fe0afee0d', 'Rust', /\.rs$/],
  ['google/gson', 'd7d8cbd44df3', 'Java', /\.java$/],
  ['libuv/libuv', '1dd0ab13154c', 'C', /\.[ch]$/],
]);

/** The repository's clone in the cache, bare or not. If there is none, it is made from `COC_IMAGINE_GIT_URL` or GitHub. */
export function cloneOf({ name }: Pick<Repository, 'name'>): string {
  const folder = join(cacheFolder(), 'repositories', name.replace('/', '+'));
  const url = `${process.env.COC_IMAGINE_GIT_URL ?? 'https://github.com'}/${name}.git`;
  if (!existsSync(folder)) execFileSync('git', ['clone', '--quiet', '--bare', url, folder], { stdio: 'inherit' });
  return folder;
}
