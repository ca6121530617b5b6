import type * as Emmet from 'emmet';

let loaded: typeof Emmet | undefined;

/** Loads Emmet on first use, so that it costs nothing at start-up. */
export function library(): typeof Emmet {
  loaded ??= require('emmet') as typeof Emmet;
  return loaded;
}
