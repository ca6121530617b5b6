import type * as Parser from '@emmetio/abbreviation';
import type * as Emmet from 'emmet';

let loaded: { emmet: typeof Emmet; parser: typeof Parser } | undefined;

/** Loads Emmet on first use, so that it costs nothing at start-up. */
export function library(): { emmet: typeof Emmet; parser: typeof Parser } {
  loaded ??= { emmet: require('emmet'), parser: require('@emmetio/abbreviation') };
  return loaded;
}
