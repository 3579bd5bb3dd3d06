// Totals over ranges of rows. Each node keeps the total of all the rows under it, so a range takes whole nodes where it
// can, and single rows only in the two leaves at its ends.
import { ELEMENTS, type Part } from "../store/parts.js";
import type { Span, Store } from "../store/store.js";
import { derive, type Memo } from "./derived.js";
import { childAt, itemAt, type Node } from "./node.js";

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
  private readonly store: Store;
  private readonly resizes: number;

  constructor(
    private readonly span: Span,
    private readonly totals: Totals<T>,
    public total: T,
    private readonly test: ((total: T) => unknown) | undefined,
  ) {
    this.store = span.store;
    this.resizes = span.store.resizes;
  }

  run(): this {
    const { store, span } = this;
    const { start, end } = span;
    const skipped = this.totals.descending ? store.size - end : start;
    if (start < end && this.add(store.asTree().root, skipped, skipped + end - start))
      this.stoppedAt = this.count;
    store.requireUnresized(this.resizes);
    return this;
  }

  /** Takes the rows from `from` up to `to` under a node, counted in the tally's direction. True if the test stopped it. */
  private add(node: Node, from: number, to: number): boolean {
    const { sizes, start, end } = node;
    const { test } = this;
    const { combine, descending } = this.totals;
    for (let i = sizes === null ? from : 0, passed = i; passed < to && i < end - start; i++) {
      const slot = descending ? end - 1 - i : start + i;
      const size = sizes === null ? 1 : sizes[slot];
      const first = passed;
      passed += size;
      if (passed <= from) continue;
      if (first >= from && passed <= to) {
        const total = combine(this.total, this.totalAt(node, slot));
        if (test === undefined || !test(total)) {
          this.total = total;
          this.count += size;
          continue;
        }
        if (sizes === null) return true;
      }
      this.store.requireUnresized(this.resizes);
      if (this.add(childAt(node, slot), Math.max(from - first, 0), to - first)) return true;
    }
    return false;
  }

  /** The measure of a leaf's row, or the total under a branch's. */
  private totalAt(node: Node, slot: number): T {
    const { measure, part, memo } = this.totals;
    // A callback that has added or removed rows may have moved the one in this slot.
    this.store.requireUnresized(this.resizes);
    if (node.sizes === null) return measure(itemAt(node, slot, part), itemAt(node, slot, ELEMENTS));
    return derive(childAt(node, slot), memo, this.totalUnder);
  }

  private readonly totalUnder = (node: Node): T => {
    const { start, end } = node;
    const { combine, descending } = this.totals;
    let total = this.totalAt(node, descending ? end - 1 : start);
    for (let i = 1; i < end - start; i++)
      total = combine(total, this.totalAt(node, descending ? end - 1 - i : start + i));
    return total;
  };
}
