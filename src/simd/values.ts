// A kernel cannot hold JavaScript values. It keeps a handle beside each key, and the value lies here, under that handle.

/** Values lie in pages, because one array would take half as much room again each time that it grew. */
const PAGE_BITS = 10;
const PAGE_MASK = 0x3ff;
let blankPage: unknown[] | undefined;

export class ValueTable {
  private readonly pages: unknown[][] = [];
  /** The handle that the next value will get. A freed slot holds the handle to use after it, which makes a list. */
  nextHandle = 0;
  /** No handle from this one on has ever been used. */
  private firstFresh = 0;

  get(handle: number): unknown {
    return this.pages[handle >> PAGE_BITS][handle & PAGE_MASK];
  }

  /** Writes the values of `count` handles to `target`, each as the last of `width` items. */
  copy(handles: Int32Array, first: number, count: number, target: unknown[], width: number): void {
    const { pages } = this;
    for (let i = first, to = width - 1; i < first + count; i++, to += width)
      target[to] = pages[handles[i] >> PAGE_BITS][handles[i] & PAGE_MASK];
  }

  /** Returns the value that was there. */
  swap(handle: number, value: unknown): unknown {
    const page = this.pages[handle >> PAGE_BITS];
    const previous = page[handle & PAGE_MASK];
    page[handle & PAGE_MASK] = value;
    return previous;
  }

  /** Stores a value under `nextHandle`. */
  add(value: unknown): void {
    const handle = this.nextHandle;
    const isFresh = handle === this.firstFresh;
    if (isFresh && (handle & PAGE_MASK) === 0)
      this.pages.push((blankPage ??= Array.from({ length: PAGE_MASK + 1 })).slice());
    const next = this.swap(handle, value);
    this.nextHandle = isFresh ? ++this.firstFresh : (next as number);
  }

  /** Frees a handle, and returns its value. */
  remove(handle: number): unknown {
    const value = this.swap(handle, this.nextHandle);
    this.nextHandle = handle;
    return value;
  }
}
