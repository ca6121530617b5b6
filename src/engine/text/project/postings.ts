/** What one posting takes, in bytes, with its share of the room that blocks leave. */
export const POSTING_BYTES = 9;

function capacityFor(count: number): number {
  return count < 2 ? count : 1 << (32 - Math.clz32(count - 1));
}

function grown<Column extends Int32Array | Uint8Array>(column: Column, larger: Column): Column {
  larger.set(column);
  return larger;
}

/**
 * An inverted index: for each word's id, the files that have it, in no order. An array for each word would take several
 * times the memory, so each has a block of shared columns, whose size is a power of two.
 */
export class Postings {
  /** By position: a file's number, the word's uses in it, and those outside strings and comments. */
  files = new Int32Array(0);
  uses = new Uint8Array(0);
  codeUses = new Uint8Array(0);
  private readonly starts: number[] = [];
  private readonly counts: number[] = [];
  /** The starts of unused blocks, by their size. */
  private readonly freeBlocks = new Map<number, number[]>();
  private length = 0;

  startOf(id: number): number {
    return id < this.starts.length ? this.starts[id] : 0;
  }

  endOf(id: number): number {
    return id < this.starts.length ? this.starts[id] + this.counts[id] : 0;
  }

  add(id: number, file: number, uses: number, codeUses: number): void {
    while (this.starts.length <= id) {
      this.starts.push(0);
      this.counts.push(0);
    }
    this.resize(id, this.counts[id] + 1);
    const last = this.endOf(id) - 1;
    this.files[last] = file;
    this.uses[last] = uses;
    this.codeUses[last] = codeUses;
  }

  /** The file must have the word. */
  remove(id: number, file: number): void {
    this.copy(this.endOf(id) - 1, this.files.indexOf(file, this.starts[id]), 1);
    this.resize(id, this.counts[id] - 1);
  }

  private resize(id: number, count: number): void {
    const earlier = this.counts[id];
    this.counts[id] = count;
    const size = capacityFor(earlier);
    if (capacityFor(count) === size) return;
    const start = this.starts[id];
    this.starts[id] = this.allocate(capacityFor(count));
    this.copy(start, this.starts[id], Math.min(earlier, count));
    if (size > 0) this.freeBlocksOf(size).push(start);
  }

  private copy(from: number, to: number, count: number): void {
    const { files, uses, codeUses } = this;
    for (let at = 0; at < count; at++) {
      files[to + at] = files[from + at];
      uses[to + at] = uses[from + at];
      codeUses[to + at] = codeUses[from + at];
    }
  }

  private freeBlocksOf(size: number): number[] {
    const blocks = this.freeBlocks.get(size) ?? [];
    this.freeBlocks.set(size, blocks);
    return blocks;
  }

  private allocate(size: number): number {
    const free = this.freeBlocksOf(size).pop();
    if (free !== undefined) return free;
    this.length += size;
    if (this.length > this.files.length) {
      const room = Math.ceil(1.5 * this.length);
      this.files = grown(this.files, new Int32Array(room));
      this.uses = grown(this.uses, new Uint8Array(room));
      this.codeUses = grown(this.codeUses, new Uint8Array(room));
    }
    return this.length - size;
  }
}
