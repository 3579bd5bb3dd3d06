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
