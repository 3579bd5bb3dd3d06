import { GET_VIEW, type SetLike } from "../input/operand.js";
import { INSPECT, requireFunction } from "../messages.js";
import type { View } from "../view/view.js";
import type { Iteration } from "../view/walker.js";
import type { NavigableSet } from "./sorted-set.js";

/** What `asSet()` returns: the members of the native `Set`, passed on to a sorted one. */
export class SetAdapter<T> implements Set<T> {
  constructor(private readonly set: NavigableSet<T>) {}

  /** @internal */
  [GET_VIEW](): View {
    return this.set[GET_VIEW]();
  }

  /** Libraries take "Set" as leave to call the native methods, and Vue and lodash pass over any other tag. */
  get [Symbol.toStringTag](): string {
    return "Object";
  }

  get size(): number {
    return this.set.size;
  }

  add(element: T): this {
    this.set.add(element);
    return this;
  }

  has(element: T): boolean {
    return this.set.has(element);
  }

  delete(element: T): boolean {
    return this.set.delete(element);
  }

  clear(): void {
    this.set.clear();
  }

  forEach(visit: (element: T, again: T, set: Set<T>) => void, thisArg?: unknown): void {
    requireFunction(visit, "a callback");
    this.set.forEach((element) => visit.call(thisArg, element, element, this));
  }

  keys(): Iteration<T> {
    return this.set.values();
  }

  values(): Iteration<T> {
    return this.set.values();
  }

  entries(): Iteration<[T, T]> {
    return this.set.entries();
  }

  [Symbol.iterator](): Iteration<T> {
    return this.set.values();
  }

  union(other: SetLike<T>): Set<T> {
    return this.set.union(other).asSet();
  }

  intersection(other: SetLike<unknown>): Set<T> {
    return this.set.intersection(other).asSet();
  }

  difference(other: SetLike<unknown>): Set<T> {
    return this.set.difference(other).asSet();
  }

  symmetricDifference(other: SetLike<T>): Set<T> {
    return this.set.symmetricDifference(other).asSet();
  }

  isSubsetOf(other: SetLike<unknown>): boolean {
    return this.set.isSubsetOf(other);
  }

  isSupersetOf(other: SetLike<unknown>): boolean {
    return this.set.isSupersetOf(other);
  }

  isDisjointFrom(other: SetLike<unknown>): boolean {
    return this.set.isDisjointFrom(other);
  }

  toJSON(): T[] {
    return this.set.toArray();
  }

  /** @internal */
  [INSPECT](): NavigableSet<T> {
    return this.set;
  }
}
