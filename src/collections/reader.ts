import type { Builder } from "../tree/builder.js";
import { EMPTY } from "../tree/node.js";
import { spot } from "../tree/spot.js";
import type { Store } from "../tree/store.js";

/** Reads nearby positions of a store in O(1) each, by keeping the last leaf. Valid until the next write. */
export class Reader {
  leaf = EMPTY;
  /** A position less its slot in `leaf`. */
  private offset = 0;

  constructor(private readonly store: Store) {}

  /** Moves `leaf` to a position, and returns its slot. */
  seek(position: number): number {
    const slot = position - this.offset;
    if (slot >= this.leaf.start && slot < this.leaf.end) return slot;
    this.leaf = this.store.runAt(position);
    this.offset = position - spot.slot;
    return spot.slot;
  }

  copyTo(builder: Builder, from: number, to: number): void {
    while (from < to) {
      const slot = this.seek(from);
      const count = Math.min(to - from, this.leaf.end - slot);
      builder.appendRows(this.leaf, slot, slot + count);
      from += count;
    }
  }
}
