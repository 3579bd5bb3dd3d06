import type { Node } from "./node.js";

/**
 * A search returns a leaf, and leaves the rest of its answer here, so that it allocates nothing. This is written after
 * the search's last call to user code, and must be read before the next such call, because a comparator may search
 * too. It holds only numbers, so it keeps nothing alive.
 */
export const spot: Spot = { slot: 0, path: 0, exact: false, number: Infinity };

interface Spot {
  /** The slot in the leaf. */
  slot: number;
  /** The slot taken in each branch, `NODE_BITS` bits a level, with the root's in the lowest bits. */
  path: number;
  /** Whether the row at `slot` has the key sought. */
  exact: boolean;
  /** What the key sought would put in the leaf's `numbers`. */
  number: number;
}

/** Ends a search. */
export function found(leaf: Node, slot: number, path: number, exact: boolean, number: number): Node {
  spot.slot = slot;
  spot.path = path;
  spot.exact = exact;
  spot.number = number;
  return leaf;
}
