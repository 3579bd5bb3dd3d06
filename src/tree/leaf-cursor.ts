// Code outside this folder reads rows in bulk through a leaf cursor, and so never learns how they are laid out.
import { ELEMENTS, type Part } from "../store/parts.js";
import type { Store } from "../store/store.js";
import { NODE_BITS } from "../tuning.js";
import { fetchLeaves } from "./fetch-leaves.js";
import { childAt, EMPTY, itemAt, type Node, SLOT_MASK } from "./node.js";

/** Only a tree with more rows than this is likely to lie outside the processor's caches. */
const LONG_WALK = 2 ** 16;

/**
 * Stands on one row of a store, and holds that row's leaf, so that nearby rows take O(1) each. A kernel has no such
 * leaves, and hands the cursor a leaf of copies instead. After a write, `seek` finds the leaf afresh.
 */
export class LeafCursor {
  leaf = EMPTY;
  slot = 0;
  /** A row's position less its slot. */
  offset = 0;
  /** The branch above the leaf and the leaf's slot there, through which its neighbours are reached with no descent. */
  parent = EMPTY;
  place = 0;
  /** The store's count of writes when the leaf was found. */
  writes = -1;

  constructor(readonly store: Store) {}

  /** Moves to a position that exists. The reader expects to go on towards `limit`. */
  seek(position: number, limit?: number): this {
    const slot = position - this.offset;
    if (slot < this.leaf.start || slot >= this.leaf.end || this.writes !== this.store.writes)
      this.changeLeaf(position, limit);
    else this.slot = slot;
    return this;
  }

  private changeLeaf(position: number, limit: number | undefined): void {
    const { store, leaf } = this;
    const slot = position - this.offset;
    if (this.writes !== store.writes) this.parent = EMPTY;
    const place = slot === leaf.end ? this.place + 1 : slot === leaf.start - 1 ? this.place - 1 : -1;
    if (place < 0 || place >= this.parent.end) {
      const isWalking = this.parent !== EMPTY && (slot === leaf.end || slot === leaf.start - 1);
      store.moveCursor(this, position, (limit ??= slot < leaf.start ? -1 : store.size));
      if (isWalking && Math.abs(limit - position) > LONG_WALK) fetchLeaves(this.parent);
    } else {
      const next = (this.leaf = childAt(this.parent, (this.place = place)));
      this.offset = position - (slot === leaf.end ? next.start : next.end - 1);
    }
    this.slot = position - this.offset;
    this.writes = store.writes;
  }

  /** Takes the leaf at the end of a path, whose slot 0 would be at position `offset`. */
  enter(node: Node, path: number, offset: number): void {
    for (this.parent = EMPTY; node.sizes !== null; path >>= NODE_BITS)
      node = childAt((this.parent = node), (this.place = path & SLOT_MASK));
    this.leaf = node;
    this.offset = offset;
    this.writes = this.store.writes;
  }

  hasLeaf(): boolean {
    return this.writes === this.store.writes;
  }

  get position(): number {
    return this.offset + this.slot;
  }

  item(part: Part): unknown {
    return itemAt(this.leaf, this.slot, part);
  }

  /**
   * The order of this row and another cursor's, if their numbers settle it. Otherwise it is undefined.
   * This makes a merge of strings half as fast again.
   */
  compareNumbers({ leaf: other, slot }: LeafCursor): number | undefined {
    const { layout, coder, numbers } = this.leaf;
    const areKeys = layout.sortKeyOffset < 0 && other.layout.sortKeyOffset < 0;
    if (!areKeys && (coder === undefined || coder !== other.coder)) return undefined;
    const own = numbers[this.slot];
    return own < other.numbers[slot] ? -1 : own > other.numbers[slot] ? 1 : areKeys ? 0 : undefined;
  }

  /** Writes the items at positions `start` up to `end` to an array, from index `at` on. */
  copyTo(target: Record<number, unknown>, at: number, start: number, end: number, part: Part): void {
    while (start < end) {
      const { leaf, offset } = this.seek(start, end);
      const { numbers } = leaf;
      const stop = Math.min(leaf.end, end - offset);
      let { slot } = this;
      // Numbers have a loop of their own, in which V8 need not box them. It is twice as fast.
      if (part === ELEMENTS && leaf.layout.elementOffset < 0)
        while (slot < stop) target[at++] = numbers[slot++];
      else while (slot < stop) target[at++] = itemAt(leaf, slot++, part);
      start = offset + stop;
    }
  }
}
