// Walks from one bound to the other, in runs of rows that share a leaf.
//
// After a write it searches for the last key that it gave. Under a comparator, that key may since have been changed in
// place, and the search would then skip rows. So the walker also remembers the keys on both sides of it. If the three
// are no longer in their order, it cannot tell which one has moved, and it throws.
import { ConcurrentModificationError } from "../errors.js";
import { admits, compareIn } from "./compare.js";
import { itemIn, leafNear, type Part, slotNear } from "./items.js";
import { keyAt, type Node } from "./node.js";
import { leafAt, leafWithRow, spot } from "./path.js";
import { seek } from "./search.js";
import type { Tree } from "./tree.js";

const NOT_STARTED = -1;
const FINISHED = -2;

export class Walker implements Iterator<unknown> {
  private leaf: Node;
  private path = 0;
  /** The run has the rows from `slot` up to, but not including, `stop`. */
  private slot = 0;
  private stop = 0;
  private isLastRun = false;
  /** The tree's version when the walker found its place, or else one of the two states above. */
  private version = NOT_STARTED;
  /** The last key given, where the keys are their own codes. It has a field of its own, so that it is not boxed. */
  private lastNumber = 0.5;
  private behind: unknown = undefined;
  private ahead: unknown = undefined;

  /** `last` starts as the first bound. A bound that is `undefined` is open, and `step` is -1 to go backwards. */
  constructor(
    private readonly tree: Tree,
    private readonly part: Part,
    private readonly step: number,
    private last: unknown,
    private readonly hasFirst: boolean,
    private readonly limit: unknown,
    private readonly hasLimit: boolean,
  ) {
    this.leaf = tree.root;
  }

  next(): IteratorResult<unknown> {
    let value: unknown;
    let done = true;
    if ((this.slot !== this.stop && this.version === this.tree.version) || this.nextRun()) {
      const { leaf, slot } = this;
      const { keys } = leaf;
      this.slot = slot + this.step;
      if (keys === null) this.lastNumber = (leaf.codes as number[])[slot];
      else {
        this.behind = this.last;
        this.last = keys[slot];
        this.ahead = this.slot !== this.stop ? keys[this.slot] : this.keyBeside(this.slot, this.step);
      }
      value = itemIn(leaf, slot, this.part);
      done = false;
    }
    // With one object literal for both cases, V8 can optimise it away in a `for...of`.
    return { value, done } as IteratorResult<unknown>;
  }

  private keyBeside(slot: number, step: number): unknown {
    const leaf = leafWithRow(this.tree, this.leaf, slot, this.path, step);
    return leaf === undefined ? undefined : keyAt(leaf, spot.slot);
  }

  private nextRun(): boolean {
    const { tree, step } = this;
    const { version } = tree;
    const isInPlace = this.version === version;
    const leaf = !isInPlace
      ? this.findPlace()
      : this.isLastRun
        ? undefined
        : leafWithRow(tree, this.leaf, this.slot, this.path, step);
    if (leaf !== undefined) {
      const { slot, path } = spot;
      const edge = step > 0 ? leaf.end : leaf.start - 1;
      const stop = this.limit === undefined ? edge : this.stopIn(leaf);
      if ((stop - slot) * step > 0) {
        this.leaf = leaf;
        this.path = path;
        this.slot = slot;
        this.stop = stop;
        this.isLastRun = stop !== edge;
        this.version = version;
        // The first step makes this the key behind.
        if (!isInPlace && tree.compare !== undefined) this.last = this.keyBeside(slot - step, -step);
        return true;
      }
    }
    this.version = FINISHED;
    return false;
  }

  /** Where the run in this leaf must stop for the second bound. */
  private stopIn(leaf: Node): number {
    seek(this.tree, this.limit, leaf);
    return slotNear(this.step, !this.hasLimit);
  }

  /** Finds the row to go on from, at the start and after a write. */
  private findPlace(): Node | undefined {
    const { tree, step, version } = this;
    if (version === FINISHED || tree.size === 0) return undefined;
    if (version === NOT_STARTED) {
      if (this.last !== undefined) return leafNear(tree, this.last, step, this.hasFirst);
      return leafAt(tree.root, step > 0 ? 0 : tree.size - 1);
    }
    const last = this.leaf.keys === null ? this.lastNumber : this.last;
    const precedes = (a: unknown, b: unknown): boolean =>
      a === undefined || b === undefined || compareIn(tree, tree.version, a, b) * step < 0;
    // If the key behind has passed both of the others, that is the one that has moved.
    if (
      tree.compare &&
      !(precedes(last, this.ahead) && (precedes(this.behind, last) || !precedes(this.behind, this.ahead)))
    )
      throw new ConcurrentModificationError("A key has moved under this loop.");
    // The tree may have been emptied, and filled with the other kind of key, none of which comes after this one.
    return admits(tree, last) ? leafNear(tree, last, step, false) : undefined;
  }
}

// This brings `Symbol.iterator`, and the iterator helpers where the runtime has them.
Object.setPrototypeOf(Walker.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object);
