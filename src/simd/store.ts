import { requireRoom } from "../messages.js";
import { unordered } from "../order/natural.js";
import { Builder } from "../tree/builder.js";
import { layoutOf } from "../tree/layout.js";
import { keyAt, newNode, type Node } from "../tree/node.js";
import { spot } from "../tree/spot.js";
import { forEachRun, type Store } from "../tree/store.js";
import { Tree } from "../tree/tree.js";
import { MAX_SIZE } from "../tuning.js";
import {
  ADDED_LAST,
  BUFFER,
  BUFFER_KEYS,
  type Kernel,
  PRESENT,
  retireKernel,
  startKernel,
} from "./kernel.js";
import type { KeyType, Numeric, NumericArray } from "./key-types.js";

/** Drives one kernel instance. It is never empty: its owner moves back to a `Tree` long before. */
export class SimdStore implements Store {
  /** Raised before the kernel writes, so that a deeply frozen store throws while it is still whole. */
  revision = 0;
  /** Set once memory has failed to grow. The owner must move the keys elsewhere before adding another. */
  isStarved = false;
  /** A function, because a deep proxy would wrap a field's memory and typed array, and break both. */
  readonly kernel: () => Kernel;
  private readonly buffer: () => NumericArray;
  private readonly holds: KeyType["holds"];
  private readonly kernelHas: Kernel["has"];
  private readonly kernelAdd: Kernel["add"];
  private readonly kernelRemove: Kernel["remove"];
  /** What `rowAt` fills and returns. A function, so that a deep freeze does not reach it. */
  private readonly row: () => Node;

  private constructor(
    kernel: Kernel,
    private readonly type: KeyType,
    public size: number,
  ) {
    let buffer = new type.array(0);
    this.kernel = (): Kernel => kernel;
    // Growing the memory empties every view of it.
    this.buffer = (): NumericArray =>
      buffer.length > 0 ? buffer : (buffer = new type.array(kernel.memory.buffer, BUFFER));
    this.holds = type.holds;
    this.kernelHas = kernel.has;
    this.kernelAdd = kernel.add;
    this.kernelRemove = kernel.remove;
    const row = newNode(layoutOf(type.typeOf === "number" ? "number" : "compared", false, false), 0, 1);
    this.row = (): Node => row;
  }

  /** A kernel with the keys of a store that is not empty, or undefined if none is to be had. */
  static of(source: Store, type: KeyType): SimdStore | undefined {
    const kernel = type.binary === undefined ? undefined : startKernel(type.binary);
    const address = kernel?.prepare(source.size);
    if (!kernel || !address) return undefined;
    copyKeys(source, 0, source.size, new type.array(kernel.memory.buffer, address));
    kernel.build(source.size);
    return new SimdStore(kernel, type, source.size);
  }

  /** Keeps reactive proxies out, as `Tree`'s tag does. */
  get [Symbol.toStringTag](): string {
    return "SimdStore";
  }

  has(key: unknown): boolean {
    return this.holds(key) && this.kernelHas(key as Numeric) !== 0;
  }

  find(key: unknown): Node | undefined {
    const position = this.indexOf(key);
    return position < 0 ? undefined : this.rowAt(position);
  }

  delete(key: unknown): boolean {
    this.revision++;
    if (!this.holds(key) || this.kernelRemove(key as Numeric) === 0) return false;
    this.size--;
    return true;
  }

  indexOf(key: unknown): number {
    return this.holds(key) ? Math.max(this.search(key), -1) : -1;
  }

  requireKey(key: unknown): void {
    if (typeof key !== this.type.typeOf || key !== key) throw unordered(key, this.type.min);
  }

  /** The key must be one that the type holds. */
  add(key: unknown): boolean {
    if (this.size === MAX_SIZE && !this.has(key)) requireRoom(this.size + 1);
    this.revision++;
    const outcome = this.kernelAdd(key as Numeric);
    if (outcome === PRESENT) return false;
    this.isStarved = outcome === ADDED_LAST;
    this.size++;
    return true;
  }

  search(key: unknown): number {
    const { search } = this.kernel();
    if (this.holds(key)) return search(key as Numeric);
    this.requireKey(key);
    if ((key as Numeric) < this.type.min) return ~0;
    if ((key as Numeric) > this.type.max) return ~this.size;
    // A fraction goes just before the next integer.
    const found = search(Math.ceil(key as number));
    return found < 0 ? found : ~found;
  }

  rank(key: unknown, after: boolean): number {
    const found = this.search(key);
    return found < 0 ? ~found : found + Number(after);
  }

  rowNear(key: unknown, after: boolean, back: boolean): Node | undefined {
    if (this.holds(key) && this.kernel().near(key as Numeric, +after, +back) !== 0) return this.bufferedRow();
    const position = this.rank(key, after) - +back;
    return position >= 0 && position < this.size ? this.rowAt(position) : undefined;
  }

  rowAt(position: number): Node {
    this.kernel().read(position, 1);
    return this.bufferedRow();
  }

  runAt(position: number): Node {
    const first = position - (position % BUFFER_KEYS);
    const count = Math.min(BUFFER_KEYS, this.size - first);
    this.kernel().read(first, count);
    spot.slot = position - first;
    return this.fromBuffer(newNode(this.row().layout, 0, BUFFER_KEYS), count);
  }

  private bufferedRow(): Node {
    spot.slot = 0;
    return this.fromBuffer(this.row(), 1);
  }

  private fromBuffer(leaf: Node, count: number): Node {
    const buffer = this.buffer();
    const { codes, items } = leaf;
    // Separate loops keep bigints away from the site that reads numbers.
    if (leaf.layout.coded) for (let i = 0; i < count; i++) codes[i] = buffer[i] as number;
    else for (let i = 0; i < count; i++) items[i] = buffer[i];
    leaf.end = count;
    return leaf;
  }

  removeRow(leaf: Node): void {
    this.delete(keyAt(leaf, 0));
  }

  removeRange(from: number, to: number): void {
    this.revision++;
    this.kernel().removeRange(from, to);
    this.size -= to - from;
  }

  insertRow(_position: number, source: Node, slot: number): void {
    this.add(keyAt(source, slot));
  }

  clone(): Store {
    const kernel = startKernel(this.type.binary as string);
    const { memory, bytesInUse } = this.kernel();
    // WebAssembly gives its integers as signed.
    const bytes = bytesInUse() >>> 0;
    if (!kernel?.prepareCopy(bytes)) return this.toTree();
    new Uint8Array(kernel.memory.buffer).set(new Uint8Array(memory.buffer, 0, bytes));
    return new SimdStore(kernel, this.type, this.size);
  }

  /** Offers the instance to the next set that needs one. This store must not be used again. */
  retire(): void {
    retireKernel(this.type.binary as string, this.kernel());
  }

  toTree(): Tree {
    const builder = new Builder(new Tree(this.row().layout, undefined, true), this.size);
    builder.appendRange(this, 0, this.size);
    return builder.finish();
  }
}

/** Copies the keys at positions `from` up to `to` into a typed array. */
export function copyKeys(source: Store, from: number, to: number, target: NumericArray): void {
  let at = 0;
  forEachRun(source, from, to, ({ layout, codes, items }, start, end) => {
    if (layout.keyed) for (let slot = start; slot < end; slot++) target[at++] = items[slot] as Numeric;
    else for (let slot = start; slot < end; slot++) target[at++] = codes[slot];
  });
}
