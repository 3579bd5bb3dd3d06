import { IllegalStateError, NoSuchElementError } from "../errors.js";
import { afterWrite, type Collection, viewToWrite } from "../interop/state.js";
import { changedUnder, INSPECT } from "../messages.js";
import { LeafCursor } from "../tree/leaf-cursor.js";
import { partOf, type View } from "./view.js";
import type { Iteration } from "./walker.js";

/**
 * A two-way iterator that stands between elements, like Java's `ListIterator`. Once anything else adds or
 * removes an element, all but `hasNext`, `hasPrevious` and `nextIndex` throw `ConcurrentModificationError`.
 * Replacing an element or a map's value does not disturb it.
 */
export interface Cursor<T> {
  /** Whether an element lies ahead. O(1). */
  hasNext(): boolean;
  /**
   * Steps over the element ahead, and returns it. O(1), averaged over a walk.
   * @throws `NoSuchElementError` at the end.
   */
  next(): T;
  /** Whether an element lies behind. O(1). */
  hasPrevious(): boolean;
  /**
   * Steps back over the element behind, and returns it. O(1), averaged over a walk.
   * @throws `NoSuchElementError` at the start.
   */
  previous(): T;
  /** The index of the element ahead, or the size at the end. O(1). */
  nextIndex(): number;
  /**
   * The index of the element behind, or -1 at the start. O(1).
   * @example
   * ```ts
   * const cursor = new TreeSet(["a", "b"]).iterator();
   * cursor.previousIndex(); // → -1
   * cursor.next();
   * cursor.previousIndex(); // → 0
   * ```
   */
  previousIndex(): number;
  /**
   * The element ahead, or `undefined` at the end. The cursor stays where it is. O(1), averaged over a walk.
   * @example
   * ```ts
   * const cursor = new TreeSet(["a"]).iterator();
   * cursor.peekNext(); // → "a"
   * cursor.next(); // → "a"
   * cursor.peekNext(); // → undefined
   * ```
   */
  peekNext(): T | undefined;
  /**
   * The element behind, or `undefined` at the start. The cursor stays where it is. O(1), averaged over a
   * walk.
   * @example
   * ```ts
   * new TreeSet([10, 20]).iterator(15).peekPrevious(); // → 10
   * ```
   */
  peekPrevious(): T | undefined;
  /**
   * Removes the element that `next` or `previous` last returned. O(log n).
   * @throws `IllegalStateError` before the first step, or twice after one step.
   * @example
   * ```ts
   * const numbers = new TreeSet([1, 2, 3]);
   * const cursor = numbers.iterator();
   * for (const n of cursor) if (n !== 2) cursor.remove();
   * numbers.toArray(); // → [2]
   * ```
   */
  remove(): void;
  /** Yields the elements ahead, and moves this cursor along. O(1) a step. */
  [Symbol.iterator](): Iteration<T>;
}

const NO_CURRENT = -1;

export class ViewCursor<T> implements Cursor<T> {
  // Only this cursor may add or remove rows, so positions found now stay true.
  private readonly start: number;
  private size: number;
  private resizes: number;
  /** The index last returned. */
  private current = NO_CURRENT;
  private readonly rows: LeafCursor;

  constructor(
    private readonly owner: Collection,
    private readonly view: View,
    private index: number,
  ) {
    this.start = view.start;
    this.size = view.size;
    this.resizes = view.store.resizes;
    this.rows = new LeafCursor(view.store);
  }

  hasNext(): boolean {
    return this.index < this.size;
  }

  hasPrevious(): boolean {
    return this.index > 0;
  }

  nextIndex(): number {
    return this.index;
  }

  previousIndex(): number {
    this.requireUnresized();
    return this.index - 1;
  }

  peekNext(): T | undefined {
    this.requireUnresized();
    return this.hasNext() ? this.read(this.index) : undefined;
  }

  peekPrevious(): T | undefined {
    this.requireUnresized();
    return this.hasPrevious() ? this.read(this.index - 1) : undefined;
  }

  next(): T {
    this.requireUnresized();
    if (!this.hasNext()) throw new NoSuchElementError("The cursor is at the end. Check hasNext() first.");
    return this.read((this.current = this.index++));
  }

  previous(): T {
    this.requireUnresized();
    if (!this.hasPrevious())
      throw new NoSuchElementError("The cursor is at the start. Check hasPrevious() first.");
    return this.read((this.current = --this.index));
  }

  remove(): void {
    this.requireUnresized();
    if (this.current === NO_CURRENT) {
      throw new IllegalStateError("The cursor has no element to remove. Call next() or previous() first.");
    }
    viewToWrite(this.owner);
    const position = this.positionOf(this.current);
    this.view.store.removeRange(position, position + 1);
    this.resizes = this.view.store.resizes;
    this.size--;
    this.index = this.current;
    this.current = NO_CURRENT;
    afterWrite(this.owner, undefined);
  }

  *[Symbol.iterator](): Iteration<T> {
    // `next` reports a change that was made while the last element was out, too.
    while (this.hasNext() || this.resizes !== this.view.store.resizes) yield this.next();
  }

  [INSPECT](): string {
    return `[Cursor at ${this.index} of ${this.size}]`;
  }

  private positionOf(index: number): number {
    return this.start + (this.view.descending ? this.size - 1 - index : index);
  }

  private read(index: number): T {
    return this.rows.seek(this.positionOf(index)).item(partOf(this.view)) as T;
  }

  private requireUnresized(): void {
    if (this.resizes !== this.view.store.resizes) {
      throw changedUnder("cursor", "Remove through the cursor, or get a new one from iterator(from)");
    }
  }
}
