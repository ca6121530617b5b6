import { lexerStateAt, type Place } from '../text/place';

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

/** How the files that match are written in an import that starts after `lead`. Elsewhere they are left as they are. */
export function importSpelling(place: Place, lead: string): (files: string[], typed: string) => string[] {
  if (!IN_IMPORT.test(lead)) return (files) => files;
  const { importEndings } = lexerStateAt(place, lead).grammar;
  const endings = importEndings ?? place.index.language.suffixes;
  const usual = usualEnding(place, endings);

  function imported(name: string): string {
    // TypeScript that imports `./a.js` means `./a.ts`.
    if (usual?.includes('js')) return name.replace(TYPESCRIPT, '.$1js');
    const ending = endings.find((known) => name.endsWith(known));
    // With no example to follow, only JavaScript needs its ending.
    const drops = usual === '' || (usual === undefined && importEndings !== undefined && ending !== '.js');
    return ending && drops && name !== ending ? name.slice(0, -ending.length) : name;
  }

  return (files, typed) => {
    // `Button.tsx` goes before `Button.css`, and a folder `Button/`.
    const modulesFirst = files.flatMap((file) => {
      const stem = file.split(/[./]/)[0];
      return [...endings.map((ending) => stem + ending).filter((module) => files.includes(module)), file];
    });
    // Whoever has typed all of a name, or the start of its ending, wants the ending.
    return [...new Set(modulesFirst.map((file) => (typed.startsWith(imported(file)) ? file : imported(file))))];
  };
}
