import { changedByCallback, show, wrongArgument } from "../messages.js";
import { foreignKey, rethrowUnlessForeign } from "../order/faults.js";
import { compareBy } from "../order/natural.js";
import { ELEMENTS } from "../store/parts.js";
import { Tree } from "../tree/tree.js";
import type { Entry, EntryOrder } from "./entry-order.js";

/** The store of a range collection: a tree of entries, and the rules for their keys. */
export class EntryTree extends Tree {
  constructor(readonly entryOrder: EntryOrder) {
    super(entryOrder.ordering, entryOrder.canOverlap ? "multiset" : "set", undefined);
  }

  override get family(): string {
    return this.entryOrder.family;
  }

  override spawn(): EntryTree {
    return new EntryTree(this.entryOrder);
  }

  entryAt(position: number): Entry {
    return this.itemAt(position, ELEMENTS) as Entry;
  }

  /** Compares two ends. It throws if the comparator writes, so positions found before the call still hold after it. */
  compareEnds(a: unknown, b: unknown): number {
    const { writes } = this;
    const order = compareBy(this.entryOrder.compare, a, b);
    if (this.writes !== writes) throw changedByCallback();
    return order;
  }

  /** Vets a range that a user gave, and makes an entry of it. Its ends may be equal. */
  newEntry(from: unknown, to: unknown, value: unknown): Entry {
    const entry = { from: this.admitEnd(from), to: this.admitEnd(to), value };
    if (this.compareEnds(from, to) <= 0) return entry;
    throw new RangeError(
      `Cannot use the range from ${show(from)} to ${show(to)}: the first comes after the second in this order. Swap them.`,
    );
  }

  /** Vets one of the tuples that a constructor takes. */
  entryOfTuple(tuple: unknown, hasValue: boolean): Entry {
    if (Array.isArray(tuple) && tuple.length === 2 + +hasValue)
      return this.newEntry(tuple[0], tuple[1], tuple[2]);
    throw hasValue
      ? wrongArgument("an entry", "a [from, to, value] array", tuple)
      : wrongArgument("a range", "a [from, to] pair", tuple);
  }

  admitEnd(key: unknown): unknown {
    if (key === undefined) throw foreignKey("Cannot use undefined in a range. Pass both its ends.");
    // A comparison of two arrays stops at the first item that differs, so each is compared with itself to vet the rest.
    if (Array.isArray(key)) this.compareEnds(key, key);
    return this.admit(key);
  }

  isEmptyRange({ from, to }: Entry): boolean {
    return !this.entryOrder.isClosed && this.compareEnds(from, to) === 0;
  }
}

/** What a look-up finds; or for a key of another kind than those stored, `otherwise`. */
export function unlessForeign<T>(lookUp: () => T, otherwise: T): T {
  try {
    return lookUp();
  } catch (error) {
    rethrowUnlessForeign(error);
    return otherwise;
  }
}
