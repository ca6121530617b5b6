import { lexerStateAt, type Place } from '../words/place';

/** Imports are looked for in this many lines at the top of the file, and as many above the cursor. */
const REACH = 300;

const OPENS_IMPORT = String.raw`\b(?:from|import|require\w*|use|forward|include|mock)\s*\(?\s*["'\x60]`;
const IN_IMPORT = new RegExp(`${OPENS_IMPORT}$`);
const RELATIVE_IMPORT = new RegExp(`${OPENS_IMPORT}\\.[^"'\x60]*/([^"'\x60/]+)["'\x60]`);
const TYPESCRIPT = /(?:\.d)?\.([cm]?)tsx?$/;

/** The ending that most of the file's other relative imports have: '' for none, undefined if none of them tells. */
function usualEnding({ index: { lines }, row }: Place, endings: readonly string[]): string | undefined {
  const above = lines.slice(Math.max(REACH, row - REACH), row);
  const others = lines.slice(0, REACH).toSpliced(row, 1).concat(above);
  const counts = new Map<string, number>();
  for (const line of others) {
    const name = RELATIVE_IMPORT.exec(line)?.[1];
    const ending = name?.includes('.') ? endings.find((known) => name.endsWith(known)) : name && '';
    if (ending !== undefined) counts.set(ending, (counts.get(ending) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/** How the name of a file is written in an import that starts after `lead`. Elsewhere it is left as it is. */
export function importSpelling(place: Place, lead: string): (name: string) => string {
  if (!IN_IMPORT.test(lead)) return (name) => name;
  const { importEndings } = lexerStateAt(place, lead).grammar;
  const endings = importEndings ?? place.index.language.suffixes;
  const usual = usualEnding(place, endings);
  return (name) => {
    // TypeScript that imports `./a.js` means `./a.ts`.
    if (usual?.includes('js')) return name.replace(TYPESCRIPT, '.$1js');
    const ending = endings.find((known) => name.endsWith(known));
    // With no example to follow, only JavaScript needs its ending.
    const drops = usual === '' || (usual === undefined && importEndings !== undefined && ending !== '.js');
    return ending && drops && name !== ending ? name.slice(0, -ending.length) : name;
  };
}
