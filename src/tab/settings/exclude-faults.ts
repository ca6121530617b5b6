import { posix } from 'node:path';
import { type Platform, THIS_PLATFORM } from '../../engine/platform';
import { excluder } from './exclude-patterns';
import { globOf, HOME, LONGEST_PATTERN, ruleOf, slashedPattern } from './exclude-rule';

/** Why a `!` pattern can take nothing back. */
function faultInNegation(pattern: string, earlier: readonly string[], platform: Platform): string | undefined {
  const followsPattern = earlier.some((line) => ruleOf(line, platform)?.isNegated === false);
  if (!followsPattern) return 'it follows no pattern to take back';
  const folder = posix.dirname(slashedPattern(pattern.slice(1), platform).replace(/^\.?\//, ''));
  const isLiteral = folder !== '.' && !HOME.test(folder) && !globOf(folder).hasMagic();
  const isBuried = isLiteral && excluder(earlier, ['/project'], platform, String)(`/project/${folder}`, true);
  return isBuried ? `all of ${folder}/ is excluded; exclude ${folder}/** in its place` : undefined;
}

function faultIn(pattern: string, earlier: readonly string[], platform: Platform): string | undefined {
  if (pattern.length > LONGEST_PATTERN) return 'it is longer than any path';
  if (pattern.startsWith('#') || pattern.trim() === '') return undefined;
  const written = pattern.replace(/^!/, '');
  if (/^\.?\/*$/.test(written)) return 'it names no file; * names all';
  if (/^\^|^\.\*\\\.|\\\.\w+\$$/.test(written)) return 'it is a regular expression, not a glob such as *.env';
  const bare = slashedPattern(written, platform);
  if (/\w\\(?:\w|$)/.test(bare)) return 'folders are parted by /';
  if (/^(?:~\w+|\$\{?[A-Z_]+\}?|%\w+%)\//.test(bare) && !HOME.test(bare)) return 'only ~/ and $HOME/ are expanded';
  return written === pattern ? undefined : faultInNegation(pattern, earlier, platform);
}

/** A message for each pattern that cannot do what it seems to say. The others still count. */
export function faultsInExclude(patterns: readonly string[], platform = THIS_PLATFORM): string[] {
  return patterns.flatMap((pattern, at) => {
    const fault = faultIn(pattern, patterns.slice(0, at), platform);
    return fault ? `"${pattern.slice(0, 80)}" cannot work: ${fault}` : [];
  });
}
