import { ABSENT, type Edge, type Engine, isAbsent } from "../store/engine.js";
import { ENTRIES, type Part, VALUES } from "../store/parts.js";
import { showCopies } from "../tree/copied-leaf.js";
import type { LeafCursor } from "../tree/leaf-cursor.js";
import {
  ADDED_LAST,
  APPENDED,
  BUFFER,
  BUFFER_END,
  type Kernel,
  retireKernel,
  startKernel,
  WINDOW_BYTES,
} from "./kernel.js";
import type { KeyType, Numeric, NumericArray } from "./key-types.js";
import { ValueTable } from "./values.js";

/** How many rows a cursor gets: few at first and after a write, which may be all that it reads, and then many. */
const FIRST_RUN = 32;
const LATER_RUN = 128;

/** The SIMD engine: one kernel instance, and a map's values. It is never empty, as its store leaves it long before. */
export class KernelEngine implements Engine {
  size = 0;
  /** Set once memory has failed to grow. No key may be added from then on. */
  isFull = false;
  readonly values: ValueTable | undefined;
  /** How many keys fit in a window of scratch bytes. */
  readonly window: number;
  /** The indexes in `keys` at which the kernel's buffer starts and ends. */
  private readonly buffer: number;
  private readonly bufferEnd: number;
  /** While a set's keys arrive in order, the index in the buffer of the greatest; or else 0. */
  private buffered = 0;
  // Growing the memory empties every view of it, so these are made again when they are found empty.
  private keyView: NumericArray;
  private wordView = new Int32Array(0);

  private constructor(
    private readonly exports: Kernel,
    readonly type: KeyType,
    readonly binary: string,
    isMap: boolean,
    /** The index in `keys` at which to write a load, and how many keys there is room for. */
    readonly start: number,
    readonly room: number,
  ) {
    const keyBytes = type.array.BYTES_PER_ELEMENT;
    this.values = isMap ? new ValueTable() : undefined;
    this.window = WINDOW_BYTES / keyBytes;
    this.buffer = BUFFER / keyBytes;
    this.bufferEnd = BUFFER_END / keyBytes;
    this.keyView = new type.array(0);
  }

  /** An engine that is ready for a load of up to `room` keys, or undefined if none is to be had. */
  static prepare(type: KeyType, binary: string, isMap: boolean, room: number): KernelEngine | undefined {
    const kernel = startKernel(binary);
    const start = (kernel?.prepare(room) ?? 0) / type.array.BYTES_PER_ELEMENT;
    return kernel && start > 0 ? new KernelEngine(kernel, type, binary, isMap, start, room) : undefined;
  }

  /** Finishes a load of ascending keys. A map's values must have been added in the same sequence. */
  build(size: number): this {
    this.exports.build((this.size = size));
    return this;
  }

  /** Offers the instance to the next collection that needs one. */
  retire(): void {
    retireKernel(this.binary, this.exports);
  }

  // V8 inlines a getter only if it is tiny, so the rare part of each is a method.

  get keys(): NumericArray {
    return this.keyView.length > 0 ? this.keyView : this.viewAgain().keyView;
  }

  get words(): Int32Array {
    return this.keyView.length > 0 ? this.wordView : this.viewAgain().wordView;
  }

  private viewAgain(): this {
    const { buffer } = this.exports.memory;
    this.keyView = new this.type.array(buffer);
    this.wordView = new Int32Array(buffer);
    return this;
  }

  /** The kernel, once it has taken the keys that were waiting in its buffer. */
  get kernel(): Kernel {
    return this.buffered === 0 ? this.exports : this.flush();
  }

  private flush(): Kernel {
    this.exports.addBuffered(this.buffered - this.buffer);
    this.buffered = 0;
    return this.exports;
  }

  /** The index in `words` of one of the four windows of scratch bytes. `at` is what the kernel's `read` returned. */
  wordIndex(at: number, window: number): number {
    return (at * this.type.array.BYTES_PER_ELEMENT + window * WINDOW_BYTES) >>> 2;
  }

  // The store passes `has`, `get`, `indexOf`, `delete` and `put` only keys that the type holds.

  has(key: unknown): boolean {
    return !isAbsent(key) && this.kernel.find(key as Numeric) >= 0;
  }

  get(key: unknown, part: Part): unknown {
    const handle = isAbsent(key) ? -1 : this.kernel.find(key as Numeric);
    return handle < 0 ? undefined : part === VALUES ? this.values?.get(handle) : key === 0 ? 0 : key;
  }

  indexOf(key: unknown): number {
    return isAbsent(key) ? -1 : Math.max(this.kernel.search(key as Numeric), -1);
  }

  delete(key: unknown): boolean {
    const handle = isAbsent(key) ? -1 : this.kernel.remove(key as Numeric);
    if (handle < 0) return false;
    this.values?.remove(handle);
    this.size--;
    return true;
  }

  requireKey(key: unknown): void {
    this.type.requireProbe(key);
  }

  put(key: unknown, _element: unknown, value: unknown): unknown {
    const { buffered, values } = this;
    // Keys that arrive in order wait in the buffer, which makes them a third faster. Memory cannot grow meanwhile.
    if (buffered > 0 && buffered + 1 < this.bufferEnd && (key as Numeric) > this.keyView[buffered])
      this.keyView[(this.buffered = buffered + 1)] = key as Numeric;
    else {
      const outcome = this.kernel.add(key as Numeric, values === undefined ? 0 : values.nextHandle);
      if (outcome >= 0) return values?.swap(outcome, value);
      if (outcome === APPENDED) this.keys[(this.buffered = this.buffer)] = key as Numeric;
      else if (outcome === ADDED_LAST) this.isFull = true;
      values?.add(value);
    }
    this.size++;
    return ABSENT;
  }

  search(key: unknown): number {
    const { kernel, type } = this;
    if (type.holds(key)) return kernel.search(key as Numeric);
    type.requireProbe(key);
    if ((key as Numeric) < type.min) return ~0;
    if ((key as Numeric) > type.max) return ~this.size;
    // A fraction goes just before the next integer.
    const found = kernel.search(Math.ceil(key as number));
    return found < 0 ? found : ~found;
  }

  rank(key: unknown, after: boolean): number {
    const found = this.search(key);
    return found < 0 ? ~found : found + +after;
  }

  seekShortRange(cursor: LeafCursor, low: Edge, high: Edge): number {
    const { type, values } = this;
    if (!type.holds(low.key) || !type.holds(high.key)) return -1;
    const count = this.kernel.readRange(
      low.key as Numeric,
      +low.inclusive,
      high.key as Numeric,
      +high.inclusive,
    );
    const at = this.words[BUFFER / 4];
    if (count > 0) showCopies(cursor, 0, count, this.keys, at, values && this);
    cursor.slot = 0;
    return count;
  }

  near(key: unknown, after: boolean, back: boolean, part: Part): unknown {
    const handle = this.type.holds(key) ? this.kernel.near(key as Numeric, +after, +back) : -1;
    if (handle >= 0) return this.answer(handle, part);
    const position = this.rank(key, after) - +back;
    return position >= 0 && position < this.size ? this.itemAt(position, part) : undefined;
  }

  /** The item whose key the kernel has just put in its buffer. */
  private answer(handle: number, part: Part): unknown {
    if (part === VALUES) return this.values?.get(handle);
    const key = this.keys[this.buffer];
    return part === ENTRIES ? [key, this.values?.get(handle)] : key;
  }

  itemAt(position: number, part: Part): unknown {
    return this.answer(this.kernel.at(position), part);
  }

  takeAt(position: number, part: Part): unknown {
    const handle = this.kernel.removeAt(position);
    const item = this.answer(handle, part);
    this.values?.remove(handle);
    this.size--;
    return item;
  }

  removeRange(from: number, to: number): void {
    const { values } = this;
    if (values) this.forEachHandle(from, to, (handle) => values.remove(handle));
    this.kernel.removeRange(from, to);
    this.size -= to - from;
  }

  moveCursor(cursor: LeafCursor, position: number, limit: number): void {
    const count = Math.min(Math.abs(limit - position), cursor.hasLeaf() ? LATER_RUN : FIRST_RUN);
    const first = limit > position ? position : position + 1 - count;
    const at = this.kernel.read(first, count);
    showCopies(cursor, first, count, this.keys, at, this.values && this);
  }

  copyValues(at: number, count: number, target: unknown[], width: number): void {
    this.values?.copy(this.words, this.wordIndex(at, 2), count, target, width);
  }

  /** Reads positions `start` up to `end` into the scratch bytes, as many at a time as fit. */
  forEachWindow(start: number, end: number, visit: (at: number, count: number, done: number) => void): void {
    for (let done = 0, count; (count = Math.min(2 * this.window, end - start - done)) > 0; done += count)
      visit(this.kernel.read(start + done, count), count, done);
  }

  forEachHandle(start: number, end: number, visit: (handle: number) => void): void {
    this.forEachWindow(start, end, (at, count) => {
      const { words } = this;
      for (let i = this.wordIndex(at, 2), last = i + count; i < last; i++) visit(words[i]);
    });
  }
}
