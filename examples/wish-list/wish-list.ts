import { TreeSet } from "sortwood";
import type { BrickSet } from "./brick-set.js";

/** Holds at most one set of each number. */
export class WishList {
  readonly #sets = new TreeSet<BrickSet>();

  /** Returns whether the list changed. */
  addSet(set: BrickSet): boolean {
    return this.#sets.add(set);
  }

  /** Returns whether the list changed. */
  removeSet(set: BrickSet): boolean {
    return this.#sets.delete(set);
  }

  /** A copy in order of number, made in O(1). */
  getSets(): TreeSet<BrickSet> {
    return this.#sets.clone();
  }
}
