import { lowerPartsOf } from '../parts';

export interface FileName {
  /** From the project's root, with forward slashes. */
  path: string;
  folder: string;
  /** The name up to its first dot. */
  stem: string;
  /** The same for files whose code shares names: the ending, or a relative's. */
  family: string;
}

const RELATIVES = [
  'c h cc cpp cxx hh hpp hxx m mm',
  'js jsx mjs cjs ts tsx mts cts vue svelte',
  'java kt kts scala',
  'css scss sass less',
  'py pyi',
];
const FAMILIES = new Map(RELATIVES.flatMap((family) => family.split(' ').map((ending) => [ending, family])));

export function nameOf(path: string): FileName {
  const slash = path.lastIndexOf('/');
  const pieces = path.slice(slash + 1).split('.');
  const ending = pieces[pieces.length - 1].toLowerCase();
  return { path, folder: path.slice(0, slash + 1), stem: pieces[0], family: FAMILIES.get(ending) ?? ending };
}

/** The parts of a stem that say what the file is about: `UserCartTest` and `test_user_cart` give the same. */
export function subjectOf(stem: string): string[] {
  return lowerPartsOf(stem).filter((part) => !/^(?:tests?|spec|index|main|mod|init)$/.test(part));
}
