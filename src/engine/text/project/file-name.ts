import { familyOfFile } from '../../language/table';
import { lowerPartsOf } from '../parts';

export interface FileName {
  /** From the project's root, with forward slashes. */
  path: string;
  folder: string;
  /** The name up to its first dot. */
  stem: string;
  /** The parts of the stem that say what the file is about: `UserCartTest` and `test_user_cart` give the same. */
  subject: readonly string[];
  /** The same for files whose code shares names. */
  family: string;
}

export function nameOf(path: string): FileName {
  const slash = path.lastIndexOf('/');
  const [stem] = path.slice(slash + 1).split('.');
  return { path, folder: path.slice(0, slash + 1), stem, subject: subjectOf(stem), family: familyOfFile(path) };
}

function subjectOf(stem: string): string[] {
  return lowerPartsOf(stem).filter((part) => !/^(?:tests?|spec|index|main|mod|init)$/.test(part));
}
