import { ELEMENTS, type Part, SORT_KEYS, VALUES } from "../store/parts.js";
import type { Store } from "../store/store.js";
import { LeafCursor } from "./leaf-cursor.js";
import { EMPTY, itemAt } from "./node.js";

/** A leaf cursor that hands out a run of one leaf's rows as fast as it can, and remembers the last key that it gave. */
export class RunCursor extends LeafCursor {
  /** A run goes from `slot` by `step`, and ends just before `stop`. */
  stop = 0;
  private step = 1;
  /** The leaf's numbers, if those are the items to give. */
  private bareNumbers: number[] | undefined = undefined;
  /** The leaf's items, if each is a whole row and the item to give. That makes a step a third faster. */
  private bareItems: unknown[] | undefined = undefined;
  // The last sort key given. A number has its own field, where it needs no boxing.
  private lastObject: unknown = undefined;
  private lastNumber = Infinity;

  constructor(
    store: Store,
    private readonly part: Part,
  ) {
    super(store);
  }

  /** Starts a run from `position` towards `limit`, which it leaves out. */
  startRun(position: number, limit: number): void {
    const { leaf, offset } = this.seek(position, limit);
    this.step = limit > position ? 1 : -1;
    this.stop =
      limit > position ? Math.min(leaf.end, limit - offset) : Math.max(leaf.start - 1, limit - offset);
    const { elementOffset, sortKeyOffset, width } = leaf.layout;
    this.bareNumbers = this.part === ELEMENTS && elementOffset < 0 ? leaf.numbers : undefined;
    this.bareItems = this.part === ELEMENTS && width === 1 && sortKeyOffset === 0 ? leaf.items : undefined;
  }

  /** Gives the run's next item. */
  pass(): unknown {
    const { slot, bareNumbers } = this;
    this.slot = (slot + this.step) | 0;
    if (bareNumbers !== undefined) return (this.lastNumber = bareNumbers[slot]);
    return this.bareItems === undefined ? this.passRow(slot) : (this.lastObject = this.bareItems[slot]);
  }

  private passRow(slot: number): unknown {
    const { leaf } = this;
    const { sortKeyOffset, width } = leaf.layout;
    if (sortKeyOffset < 0) this.lastNumber = leaf.numbers[slot];
    else this.lastObject = leaf.items[slot * width + sortKeyOffset];
    return itemAt(leaf, slot, this.part);
  }

  /** Calls back as `forEach` does for the rest of the run, or until a write. */
  visitRun(visit: (item: unknown, element: unknown, owner: unknown) => void, owner: unknown): void {
    const { store, writes, stop, step, leaf, bareNumbers } = this;
    let { slot } = this;
    let number: number;
    if (bareNumbers === undefined) {
      do {
        const item = this.pass();
        visit(item, this.part === VALUES ? itemAt(leaf, slot, ELEMENTS) : item, owner);
      } while ((slot += step) !== stop && store.writes === writes);
      return;
    }
    // Keeping the place in local variables makes a loop over numbers a fifth faster.
    do visit((number = bareNumbers[slot]), number, owner);
    while ((slot += step) !== stop && store.writes === writes);
    this.slot = slot;
    this.lastNumber = number;
  }

  lastKey(): unknown {
    return this.leaf.layout.sortKeyOffset < 0 ? this.lastNumber : this.lastObject;
  }

  /** Whether the order rests on objects, which can be changed in place, or on a comparator, which can read anything. */
  keysCanChange(): boolean {
    if (this.leaf.layout.sortKeyOffset < 0) return false;
    return (
      this.store.ordering.compare !== undefined ||
      typeof itemAt(this.leaf, this.leaf.start, SORT_KEYS) === "object"
    );
  }

  /** Lets go of all rows, so that a finished iterator keeps none alive. */
  release(): void {
    this.leaf = this.parent = EMPTY;
    this.lastObject = this.bareItems = undefined;
  }
}
