import { Flag } from '../../language/flags';
import { isBetterThanScattered } from '../../matching/shape';
import type { CursorContext } from '../../retrieve/cursor-context';
import type { Match } from './match';

/**
 * Tells which words the language server rules out, if it has one of its own that the letters clearly abbreviate.
 * This is a rule and not a fitted weight, since the server in training has no dependencies to read and is often wrong.
 */
export function ruledOutBy(typed: string, found: readonly Match[], around: CursorContext): (match: Match) => boolean {
  if (!found.some(({ word, server }) => server && isBetterThanScattered(typed, word))) return () => false;
  // It knows all that can stand as a member, or in a string that it completes.
  if (around.isMember || around.zone === Flag.string) return ({ server }) => !server;
  // Syntax files list methods and options among their keywords.
  return ({ server, origin }) => !server && origin === 'keywords';
}
