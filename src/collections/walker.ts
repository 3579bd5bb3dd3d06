import { changedUnder } from "../messages.js";
import { rethrowUnlessForeign } from "../order/faults.js";
import { EMPTY } from "../tree/node.js";
import { spot } from "../tree/spot.js";
import type { Core } from "./core.js";
import { itemAt, type Part, VALUES } from "./items.js";
import type { View } from "./view.js";

/** The built-in iterator type, under whichever name the user's TypeScript gives it. */
export type Iteration<T> = ReturnType<Set<T>["values"]>;

/** Inheriting the built-in iterator prototype brings `Symbol.iterator`, and helpers where they exist. */
function builtInIterator(): new () => object {
  function Base(): void {}
  Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())) as object;
  return Base as unknown as new () => object;
}

const BuiltInIterator = /* @__PURE__ */ builtInIterator();

const NOT_STARTED = -1;
const FINISHED = -2;

/** Walks a view a leaf at a time. After a change it goes on from the last key that it gave. */
export class Walker extends BuiltInIterator {
  leaf = EMPTY;
  private readonly core: Core;
  private readonly step: number;
  /** The next slot to read, and the one at which the leaf or the view runs out. */
  private slot = 0;
  private stop = 0;
  /** A position less its slot in `leaf`. */
  private offset = 0;
  /** The core's counters when `leaf` was found. */
  private stamp = NOT_STARTED;
  private structure = NOT_STARTED;
  // The last sort key given. Numbers have their own field, where they need no boxing.
  private lastKey: unknown = undefined;
  private lastCode = Infinity;

  constructor(
    private readonly view: View,
    private readonly part: Part,
  ) {
    super();
    this.core = view.core;
    this.step = view.descending ? -1 : 1;
  }

  next(): IteratorResult<unknown> {
    const slot = this.advance();
    // One object literal, which V8 can then optimise away in a `for...of`.
    return { value: slot < 0 ? undefined : itemAt(this.leaf, slot, this.part), done: slot < 0 };
  }

  /** Steps to the next row, and returns its slot in `leaf`; -1 at the end. */
  advance(): number {
    if ((this.slot === this.stop || this.stamp !== this.core.stamp) && !this.findLeaf()) return -1;
    const { leaf, slot } = this;
    const { keyed, width } = leaf.layout;
    if (keyed) this.lastKey = leaf.items[slot * width];
    else this.lastCode = leaf.codes[slot];
    this.slot = slot + this.step;
    return slot;
  }

  /** `forEach`. It takes `advance`'s steps on local variables, at half the cost. */
  visitAll(visit: (value: never, key: never, owner: never) => void, thisArg: unknown, owner: unknown): void {
    const { core, step, part } = this;
    while (this.findLeaf()) {
      const { leaf, stop, stamp } = this;
      const { codes, items } = leaf;
      const { keyed, width, elementOffset } = leaf.layout;
      const valueOffset = part === VALUES ? width - 1 : elementOffset;
      let { slot, lastKey, lastCode } = this;
      do {
        const at = slot * width;
        if (keyed) lastKey = items[at];
        else lastCode = codes[slot];
        const element = elementOffset < 0 ? lastCode : items[at + elementOffset];
        const value = valueOffset < 0 ? element : items[at + valueOffset];
        visit.call(thisArg, value as never, element as never, owner as never);
        slot += step;
      } while (slot !== stop && core.stamp === stamp);
      this.slot = slot;
      this.lastKey = lastKey;
      this.lastCode = lastCode;
    }
  }

  private findLeaf(): boolean {
    if (this.structure === FINISHED) return false;
    const { core, view } = this;
    const { start, end } = view;
    const position = this.nextPosition(start, end);
    if (position < start || position >= end) {
      this.structure = FINISHED;
      this.stop = this.slot;
      this.leaf = EMPTY;
      this.lastKey = undefined;
      return false;
    }
    const leaf = (this.leaf = core.store.runAt(position));
    const offset = (this.offset = position - spot.slot);
    this.slot = position - offset;
    this.stop = view.descending ? Math.max(leaf.start, start - offset) - 1 : Math.min(leaf.end, end - offset);
    this.stamp = core.stamp;
    this.structure = core.structure;
    return true;
  }

  private nextPosition(start: number, end: number): number {
    const { core } = this;
    const { descending, shape } = this.view;
    if (this.structure === NOT_STARTED) return descending ? end - 1 : start;
    if (this.structure === core.structure) return this.offset + this.slot;
    if (shape === "multiset")
      throw changedUnder("loop", "Use removeIf() or a cursor, or loop over a clone()");
    try {
      const key = this.leaf.layout.keyed ? this.lastKey : this.lastCode;
      return core.store.rank(key, !descending) - Number(descending);
    } catch (error) {
      // The collection was emptied and refilled with another kind of key, none of which comes next.
      rethrowUnlessForeign(error);
      return -1;
    }
  }
}

export function iterate<T>(view: View, part: Part): Iteration<T> {
  return new Walker(view, part) as unknown as Iteration<T>;
}
