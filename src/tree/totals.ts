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

/** Stands for the end of a node, whose size may lack the rows that were appended. It is a number that V8 need not box. */
const WHOLE = 0x3fff_ffff;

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
    if (start < end && this.add(store.asTree().root, start, end < store.size ? end : WHOLE))
      this.stoppedAt = this.count;
    store.requireUnresized(this.resizes);
    return this;
  }

  /** Takes the rows from `from` up to `to` under a node. True if the test stopped it. */
  private add(node: Node, from: number, to: number): boolean {
    this.store.requireUnresized(this.resizes);
    const { sizes, start, end } = node;
    if (sizes === null) return this.take(node, start + from, Math.min(start + to, end));
    // The last child takes whatever the others do not.
    let low = 0;
    let passed = 0;
    while (low < end - 1 && from >= passed + sizes[low]) passed += sizes[low++];
    from -= passed;
    let high = to === WHOLE ? end - 1 : low;
    while (high < end - 1 && to >= passed + sizes[high]) passed += sizes[high++];
    if (to !== WHOLE) to -= passed;
    if (low === high) return this.add(childAt(node, low), from, to);
    // A test needs each child's size, so it enters the last one.
    const endsWhole = to === WHOLE && !this.test;
    for (let i = 0; i < 3; i++) {
      const part = this.totals.descending ? 2 - i : i;
      const hasStopped =
        part === 0
          ? from > 0 && this.add(childAt(node, low), from, WHOLE)
          : part === 1
            ? this.take(node, low + +(from > 0), high + +endsWhole)
            : to > 0 && !endsWhole && this.add(childAt(node, high), 0, to);
      if (hasStopped) return true;
    }
    return false;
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
    const { descending } = this.totals;
    const first = descending ? to - 1 : from;
    const stop = descending ? from - 1 : to;
    const step = descending ? -1 : 1;
    return node.sizes === null
      ? this.foldRows(node, first, stop, step)
      : this.foldChildren(node, first, stop, step);
  }

  // Rows and children have a loop each, which takes a quarter less time than one loop for both.

  private foldRows({ numbers, items, layout }: Node, first: number, stop: number, step: number): T {
    const { store, resizes } = this;
    const { measure, combine, part } = this.totals;
    const { width, elementOffset } = layout;
    let total = undefined as T;
    for (let slot = first; slot !== stop; slot = (slot + step) | 0) {
      // A callback that has added or removed rows may have moved the one in this slot.
      store.requireUnresized(resizes);
      const at = Math.imul(slot, width);
      const next =
        elementOffset < 0
          ? measure(part === VALUES ? items[at] : numbers[slot], numbers[slot])
          : measure(items[at + (part === VALUES ? width - 1 : elementOffset)], items[at + elementOffset]);
      total = slot === first ? next : combine(total, next);
    }
    return total;
  }

  private foldChildren(branch: Node, first: number, stop: number, step: number): T {
    const { store, resizes, foldWhole } = this;
    const { combine, memo } = this.totals;
    let total = undefined as T;
    for (let slot = first; slot !== stop; slot = (slot + step) | 0) {
      store.requireUnresized(resizes);
      const next = derive(childAt(branch, slot), memo, foldWhole);
      total = slot === first ? next : combine(total, next);
    }
    return total;
  }

  private readonly foldWhole = (node: Node): T => this.fold(node, node.start, node.end);
}
