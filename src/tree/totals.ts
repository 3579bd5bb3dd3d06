// Totals over ranges of rows. Each node keeps the total of all the rows under it, so a range takes whole children where
// it can, and single rows only in the two leaves at its ends.
import { type Part, VALUES } from "../store/parts.js";
import type { Span, Store } from "../store/store.js";
import { derive, type Memo } from "./derived.js";
import { childAt, type Node } from "./node.js";

/** One way to total rows: by one measure, of one part of each row, in one direction. */
export interface Totals<T> {
  readonly measure: (item: unknown, element: unknown) => T;
  readonly combine: (a: T, b: T) => T;
  readonly part: Part;
  readonly descending: boolean;
  readonly memo: Memo<T>;
}

/** A total on its way along a span. It stops before the first row whose total would pass `test`. */
export class Tally<T> {
  /** The index of the row before which the test stopped it, or -1. */
  stoppedAt = -1;
  private count = 0;
  private readonly resizes: number;

  constructor(
    private readonly store: Store,
    private readonly totals: Totals<T>,
    public total: T,
    private readonly test: ((total: T) => unknown) | undefined,
  ) {
    this.resizes = store.resizes;
  }

  run({ store, start, end }: Span): this {
    if (start < end && this.add(store.asTree().root, start, end < store.size ? end : Infinity))
      this.stoppedAt = this.count;
    store.requireUnresized(this.resizes);
    return this;
  }

  /** Takes the rows from `from` up to `to` under a node. `to` may be Infinity. True if the test stopped it. */
  private add(node: Node, from: number, to: number): boolean {
    this.store.requireUnresized(this.resizes);
    const { sizes, start, end } = node;
    if (sizes === null) return this.take(node, start + from, Math.min(start + to, end));
    // The last child takes whatever the others do not. Its size may lack appended rows, so nothing may depend on that.
    let low = 0;
    for (; low < end - 1 && from >= sizes[low]; to -= sizes[low++]) from -= sizes[low];
    let high = low;
    while (high < end - 1 && to >= sizes[high]) to -= sizes[high++];
    if (low === high) return this.add(childAt(node, low), from, to);
    const endsWhole = to === Infinity && !this.test;
    const first = (): boolean => from > 0 && this.add(childAt(node, low), from, Infinity);
    const last = (): boolean => to > 0 && !endsWhole && this.add(childAt(node, high), 0, to);
    const middle = (): boolean => this.take(node, low + +(from > 0), high + +endsWhole);
    return this.totals.descending ? last() || middle() || first() : first() || middle() || last();
  }

  /** Takes all that is in a node's slots from `from` up to `to`. Under a test it goes one slot at a time. */
  private take(node: Node, from: number, to: number): boolean {
    const { test } = this;
    const { combine, descending } = this.totals;
    if (!test && from < to) this.total = combine(this.total, this.fold(node, from, to));
    for (let i = from; test && i < to; i++) {
      const slot = descending ? from + to - 1 - i : i;
      const size = node.sizes === null ? 1 : node.sizes[slot];
      const total = combine(this.total, this.fold(node, slot, slot + 1));
      if (!test(total)) {
        this.total = total;
        this.count += size;
      } else if (node.sizes === null || this.add(childAt(node, slot), 0, size)) return true;
    }
    return false;
  }

  /** The total of what is in a node's slots from `from` up to `to`. */
  private fold(node: Node, from: number, to: number): T {
    const { store, resizes, foldWhole } = this;
    const { measure, combine, part, descending, memo } = this.totals;
    const { numbers, items, sizes } = node;
    const { width, elementOffset } = node.layout;
    const step = descending ? -1 : 1;
    let total = undefined as T;
    for (let i = from, slot = descending ? to - 1 : from; i < to; i++, slot += step) {
      // A callback that has added or removed rows may have moved the one in this slot.
      store.requireUnresized(resizes);
      const at = Math.imul(slot, width);
      let next: T;
      if (sizes !== null) next = derive(items[at + width - 1] as Node, memo, foldWhole);
      else {
        const element = elementOffset < 0 ? numbers[slot] : items[at + elementOffset];
        next = measure(part === VALUES ? items[at + width - 1] : element, element);
      }
      total = i === from ? next : combine(total, next);
    }
    return total;
  }

  private readonly foldWhole = (node: Node): T => this.fold(node, node.start, node.end);
}
