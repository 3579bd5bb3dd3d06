import { GET_VIEW, type SetLike } from "../input/operand.js";
import { isFlaggedReadOnly, refuseReadOnly } from "../interop/signals.js";
import { INSPECT, requireFunction, wrongArgument } from "../messages.js";
import type { View } from "../view/view.js";
import type { Iteration } from "../view/walker.js";
import type { NavigableSet } from "./sorted-set.js";

/** What `asSet()` returns: the members of the native `Set`, passed on to a sorted one. */
export class SetAdapter<T> implements Set<T> {
  constructor(readonly sorted: NavigableSet<T>) {}

  /** @internal */
  [GET_VIEW](): View {
    return setOf(this)[GET_VIEW]();
  }

  /** Libraries take "Set" as leave to call the native methods, and Vue and lodash pass over any other tag. */
  get [Symbol.toStringTag](): string {
    return "Object";
  }

  get size(): number {
    return setOf(this).size;
  }

  add(element: T): this {
    setToWrite(this).add(element);
    return this;
  }

  has(element: T): boolean {
    return setOf(this).has(element);
  }

  delete(element: T): boolean {
    return setToWrite(this).delete(element);
  }

  clear(): void {
    setToWrite(this).clear();
  }

  forEach(visit: (element: T, again: T, set: Set<T>) => void, thisArg?: unknown): void {
    requireFunction(visit, "a callback");
    setOf(this).forEach((element) => visit.call(thisArg, element, element, this));
  }

  keys(): Iteration<T> {
    return setOf(this).values();
  }

  values(): Iteration<T> {
    return setOf(this).values();
  }

  entries(): Iteration<[T, T]> {
    return setOf(this).entries();
  }

  [Symbol.iterator](): Iteration<T> {
    return setOf(this).values();
  }

  union(other: SetLike<T>): Set<T> {
    return setOf(this).union(other).asSet();
  }

  intersection(other: SetLike<unknown>): Set<T> {
    return setOf(this).intersection(other).asSet();
  }

  difference(other: SetLike<unknown>): Set<T> {
    return setOf(this).difference(other).asSet();
  }

  symmetricDifference(other: SetLike<T>): Set<T> {
    return setOf(this).symmetricDifference(other).asSet();
  }

  isSubsetOf(other: SetLike<unknown>): boolean {
    return setOf(this).isSubsetOf(other);
  }

  isSupersetOf(other: SetLike<unknown>): boolean {
    return setOf(this).isSupersetOf(other);
  }

  isDisjointFrom(other: SetLike<unknown>): boolean {
    return setOf(this).isDisjointFrom(other);
  }

  toJSON(): T[] {
    return setOf(this).toArray();
  }

  /** @internal */
  [INSPECT](): NavigableSet<T> {
    return setOf(this);
  }
}

/** A trip through JSON leaves an array in the sorted set's place. */
function setOf<T>({ sorted }: SetAdapter<T>): NavigableSet<T> {
  if (GET_VIEW in sorted) return sorted;
  throw wrongArgument("a set", "the array to a new TreeSet", sorted);
}

function setToWrite<T>(adapter: SetAdapter<T>): NavigableSet<T> {
  return isFlaggedReadOnly(adapter) ? refuseReadOnly() : setOf(adapter);
}
