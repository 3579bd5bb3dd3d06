// A typed collection in natural order keeps its rows in a kernel while there are many, and in a tree otherwise.
//
// A kernel cannot share its nodes, so a clone of it is a copy, and it has no place to keep totals. A first clone is
// simply copied. But a collection that is cloned again soon, or is diffed or totalled, moves to the tree, where those
// calls are cheap. It returns to the kernel once it has had enough writes without such a call to pay for the moves.
import { isIndexed } from "../input/operand.js";
import { requireRoom } from "../messages.js";
import { NATURAL, type Ordering, sortAlike } from "../order/ordering.js";
import { type Edge, type Engine, isAbsent } from "../store/engine.js";
import { ELEMENTS, type Part, VALUES } from "../store/parts.js";
import { type Shape, type Span, type Store, StoreBase } from "../store/store.js";
import type { LeafCursor } from "../tree/leaf-cursor.js";
import { CAPACITY } from "../tree/node.js";
import { rebuilt, Tree } from "../tree/tree.js";
import { MAX_SIZE, SIMD_MIN_SIZE } from "../tuning.js";
import { canMerge, merged, visitMerged } from "./algebra.js";
import { KernelEngine } from "./kernel-engine.js";
import type { KeyType } from "./key-types.js";
import { kernelOf, loadSpan, tryLoadArray } from "./load.js";

/** A store leaves the kernel this many times below the size at which it enters, so that it does not flit between the two. */
const LEAVE_RATIO = 4;
/** A kernel's memory cannot shrink, so a store this many times below its peak moves to a new one. */
const COMPACT_RATIO = 8;
/** In writes. One write on the kernel saves about as much time as moving eight rows takes. */
const costOfMoving = (size: number): number => size >> 3;

/** A move to the tree leaves room in each node. Otherwise nearly every add would split one, and take twice as long. */
const ROOMY = CAPACITY - (CAPACITY >> 2);

/** A wait for this many writes hardly ever ends, and unlike Infinity it is a number that V8 need not box. */
const NEVER = 500_000_000;

/** The engine of every store that has held nothing yet. It is never written to. */
const NO_ROWS = /* @__PURE__ */ new Tree(NATURAL, "set", undefined);

/** `binary` is the kernel for this shape and type, in base 64. Under a comparator there is no use for it. */
export function typedStore(ordering: Ordering, shape: Shape, type: KeyType, binary: string): Store {
  return sortAlike(ordering, NATURAL)
    ? new TypedStore(ordering, shape, type, binary)
    : new Tree(ordering, shape, type);
}

export class TypedStore extends StoreBase implements Engine {
  declare readonly keyRules: KeyType;
  engine: Tree | KernelEngine = NO_ROWS;
  /** The engine is chosen again when the size falls below the one mark, or reaches the other. */
  private lowMark = 0;
  private highMark = SIMD_MIN_SIZE;
  /** A store that waits to return to the kernel also chooses again when its count of writes reaches this. */
  private writesMark = NEVER;
  /** The count of writes at which the last clone, diff or total will have been paid for. */
  private paidAt = 0;

  constructor(
    ordering: Ordering,
    shape: Shape,
    type: KeyType,
    private readonly binary: string,
  ) {
    super(ordering, shape, type);
  }

  get kernel(): KernelEngine | undefined {
    return this.engine instanceof KernelEngine ? this.engine : undefined;
  }

  override get isOnKernel(): boolean {
    return this.kernel !== undefined;
  }

  has(key: unknown): boolean {
    return this.engine.has(key);
  }

  get(key: unknown, part: Part): unknown {
    return this.engine.get(key, part);
  }

  indexOf(key: unknown): number {
    return this.engine.indexOf(key);
  }

  requireKey(key: unknown): void {
    this.engine.requireKey(key);
  }

  search(key: unknown): number {
    return this.engine.search(key);
  }

  rank(key: unknown, after: boolean): number {
    return this.engine.rank(key, after);
  }

  seekShortRange(cursor: LeafCursor, low: Edge, high: Edge): number {
    return this.engine.seekShortRange(cursor, low, high);
  }

  near(key: unknown, after: boolean, back: boolean, part: Part): unknown {
    return this.engine.near(key, after, back, part);
  }

  itemAt(position: number, part: Part): unknown {
    return this.engine.itemAt(position, part);
  }

  moveCursor(cursor: LeafCursor, position: number, limit: number): void {
    this.engine.moveCursor(cursor, position, limit);
  }

  put(key: unknown, element: unknown, value: unknown): unknown {
    if (this.guards !== undefined || this.size === MAX_SIZE || this.size === 0) this.willPut(key, value);
    const previous = this.engine.put(key, element, value);
    if (isAbsent(previous)) return this.wrote(1, previous);
    if (Object.is(previous, value)) return previous;
    this.rewrites++;
    return this.wrote(0, previous);
  }

  /** A kernel does not say that it is about to write, so this looks first. */
  private willPut(key: unknown, value: unknown): void {
    const isNew = !this.has(key);
    if (isNew) requireRoom(this.size + 1);
    if (isNew || (this.shape === "map" && !Object.is(this.get(key, VALUES), value))) this.willWrite();
    if (this.engine === NO_ROWS) this.engine = new Tree(NATURAL, this.shape, undefined);
  }

  insertAt(_position: number, source: LeafCursor): void {
    const key = source.item(ELEMENTS);
    this.put(key, key, this.shape === "map" ? source.item(VALUES) : undefined);
  }

  setValueAt(position: number, value: unknown): void {
    const key = this.itemAt(position, ELEMENTS);
    this.put(key, key, value);
  }

  /** Equal numbers are the same number, so there is nothing to write. */
  replaceAt(_position: number, _key: unknown, element: unknown): unknown {
    return element;
  }

  delete(key: unknown): boolean {
    if (this.guards !== undefined && this.has(key)) this.willWrite();
    return this.engine.delete(key) && this.wrote(-1, true);
  }

  takeAt(position: number, part: Part): unknown {
    this.willWrite();
    return this.wrote(-1, this.engine.takeAt(position, part));
  }

  removeRange(from: number, to: number): void {
    if (to - from === this.size) return this.adopt(NO_ROWS);
    this.willWrite();
    this.wrote(from - to, this.engine.removeRange(from, to));
  }

  /** Counts a write that changed the size by `change`, and passes its result on. */
  private wrote<T>(change: number, result: T): T {
    const size = (this.size += change);
    const isDue = ++this.writes >= this.writesMark || size >= this.highMark || size < this.lowMark;
    if (isDue || (this.engine as KernelEngine).isFull === true) this.chooseEngine();
    return result;
  }

  spawn(ordering: Ordering, shape: Shape): Store {
    // A copy of a map's key set is a plain set, which keeps the sets' kernel out of a bundle of maps.
    return shape === this.shape
      ? typedStore(ordering, shape, this.keyRules, this.binary)
      : new Tree(ordering, shape, undefined);
  }

  adopt(rows: Tree | KernelEngine, unpaidWrites = 0): void {
    this.willWrite();
    this.resized(rows.size - this.size);
    this.paidAt = this.writes + unpaidWrites;
    this.setEngine(rows);
    // A load may have come to far fewer keys than its instance was made for.
    if (this.size < (this.kernel ? Math.max(SIMD_MIN_SIZE, this.kernel.room / COMPACT_RATIO) : Infinity))
      this.move();
  }

  copy(span: Span): void {
    const { store, start, end } = span;
    const size = end - start;
    if (store instanceof TypedStore && store.kernel && size >= Math.min(store.size, SIMD_MIN_SIZE)) {
      const isRepeated = store.writes < store.paidAt && store.shape === this.shape;
      const engine = isRepeated || size < SIMD_MIN_SIZE ? undefined : this.prepare(size);
      store.paidAt = store.writes + costOfMoving(size);
      if (engine) return this.adopt(loadSpan(engine, span), costOfMoving(size));
      store.asTree();
    }
    const rows = new Tree(NATURAL, this.shape, undefined);
    rows.copy(span);
    this.adopt(rows, store instanceof TypedStore && !store.kernel ? costOfMoving(size) : 0);
  }

  asTree(): Tree {
    this.paidAt = this.writes + costOfMoving(this.size);
    if (this.kernel) this.move();
    this.writesMark = this.paidAt;
    return this.engine === NO_ROWS ? new Tree(NATURAL, this.shape, undefined) : (this.engine as Tree);
  }

  override tryLoad(items: Iterable<unknown>): boolean {
    const suits = isIndexed(items) && items.length >= SIMD_MIN_SIZE && items.length <= MAX_SIZE;
    const engine = suits && this.prepare(items.length);
    if (!engine) return false;
    if (tryLoadArray(engine, items)) this.adopt(engine);
    else engine.retire();
    return engine.size > 0;
  }

  // This takes half as long as going through a cursor.
  override tryRead(span: Span, elements: unknown[]): boolean {
    const engine = this.shape === "set" ? kernelOf(span) : undefined;
    engine?.forEachWindow(span.start, span.end, (at, count, done) => {
      const { keys } = engine;
      for (let i = 0; i < count; i++) elements[done + i] = keys[at + i];
    });
    return engine !== undefined;
  }

  override tryMerge(own: Span, other: Span, keep: number): boolean {
    const engine = canMerge(own, other) ? merged(own, other, keep) : undefined;
    if (engine?.size === this.size) engine.retire();
    else if (engine) this.adopt(engine);
    return engine !== undefined;
  }

  override isMergeEmpty(own: Span, other: Span, keep: number): boolean | undefined {
    return canMerge(own, other) ? visitMerged(own, other, keep, () => false) : undefined;
  }

  private prepare(size: number): KernelEngine | undefined {
    return KernelEngine.prepare(this.keyRules, this.binary, this.shape === "map", size);
  }

  private chooseEngine(): void {
    const { kernel } = this;
    if (kernel?.isFull) this.setEngine(rebuilt(this, this, ROOMY));
    else if (kernel && this.size >= this.lowMark) this.setEngine(kernel);
    else this.move();
  }

  /** Moves the rows to a new kernel if they suit one and one is to be had, and else to a tree. */
  private move(): void {
    const engine =
      this.size >= SIMD_MIN_SIZE && this.writes >= this.paidAt ? this.prepare(this.size) : undefined;
    this.setEngine(engine ? loadSpan(engine, this) : this.kernel ? rebuilt(this, this, ROOMY) : this.engine);
  }

  private setEngine(engine: Tree | KernelEngine): void {
    const { size, writes, paidAt } = this;
    if (engine !== this.engine) this.kernel?.retire();
    this.engine = engine;
    const compactAt = Math.floor(size / COMPACT_RATIO);
    // Compacting only a few times SIMD_MIN_SIZE keys would free less memory than a new instance takes.
    this.lowMark = !this.kernel ? 0 : compactAt < SIMD_MIN_SIZE * 4 ? SIMD_MIN_SIZE / LEAVE_RATIO : compactAt;
    // On the kernel this follows the peak. A store that was refused an instance asks again once it has doubled.
    this.highMark = size < SIMD_MIN_SIZE ? SIMD_MIN_SIZE : size * 2;
    this.writesMark = !this.kernel && writes < paidAt ? paidAt : writes + NEVER;
  }
}
