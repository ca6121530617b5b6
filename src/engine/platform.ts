// What differs between the paths of Linux, macOS and Windows. Nothing here touches the disk.
import { homedir } from 'node:os';
import { type PlatformPath, posix, win32 } from 'node:path';

const HOME = /^(?:~|\$HOME|\$\{HOME\})$/;
const VARIABLE = /^(?:\$\{(\w+)\}|\$(?:env:)?(\w+)|%(\w+)%)$/;
/** Git Bash's `/c/`, Cygwin's `/cygdrive/c/`, and `C:`. */
const DRIVE = /^(?:\/(?:cygdrive\/)?([a-z])(?:\/|$)|([a-z]):[\\/])/i;

export class Platform {
  readonly isWindows: boolean;
  /** Whether the usual file system takes `A` and `a` for one name. */
  readonly ignoresCase: boolean;
  readonly path: PlatformPath;

  constructor(
    name: NodeJS.Platform,
    private readonly findHome: () => string = homedir,
  ) {
    this.isWindows = name === 'win32';
    this.ignoresCase = this.isWindows || name === 'darwin';
    this.path = this.isWindows ? win32 : posix;
  }

  get home(): string {
    return this.native(this.findHome());
  }

  /** A path from the editor or the user, as coc writes it. On Windows that is with backslashes and a small drive letter. */
  native(path: string): string {
    if (!this.isWindows) return path;
    return path.replace(DRIVE, (_, unix, drive) => `${(unix ?? drive).toLowerCase()}:/`).replaceAll('/', '\\');
  }

  slashed(path: string): string {
    return this.isWindows ? path.replaceAll('\\', '/') : path;
  }

  /** The same for all spellings of one path or name. macOS may store `é` as two characters. */
  key(path: string): string {
    const composed = this.slashed(this.native(path)).normalize();
    return this.ignoresCase ? composed.toLowerCase() : composed;
  }

  /** The way from a folder down to a file, with `/`. Undefined if the file is outside it. */
  pathIn(folder: string, file: string): string | undefined {
    const [outer, inner] = [folder, file].map((path) => this.path.normalize(this.native(path)));
    if (!this.path.isAbsolute(inner)) return undefined;
    const [above, names] = [outer, inner].map((path) => this.slashed(path).split('/').filter(Boolean));
    const isInside = above.every((name, at) => this.key(name) === this.key(names[at] ?? ''));
    return isInside ? names.slice(above.length).join('/') : undefined;
  }

  /** The folder and those above it, nearest first. */
  *upwards(folder: string): Generator<string> {
    yield folder;
    const parent = this.path.dirname(folder);
    if (parent !== folder) yield* this.upwards(parent);
  }

  /** A path as a user typed it, with a leading `~` or variable replaced. */
  expand(path: string, variables: NodeJS.ProcessEnv = process.env): string {
    const [first] = this.slashed(path).split('/');
    const name = VARIABLE.exec(first)?.slice(1).find(Boolean);
    const value = HOME.test(first) ? this.home : name && variables[name];
    return this.native((value ?? first) + path.slice(first.length));
  }
}

export const THIS_PLATFORM = new Platform(process.platform);
