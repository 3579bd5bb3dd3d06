import { removeSpot } from "../btree/edit.js";
import { ENTRY, itemAt, KEY, type Part, rankOf } from "../btree/items.js";
import { find } from "../btree/search.js";
import { clearTree, newTree, type Tree } from "../btree/tree.js";
import type { Comparator } from "../order/types.js";
import { type Iteration, scan, type ScanOptions } from "./scan.js";

/**
 * What is needed of a sorted collection, from here or from `sortwood`, to take over its order.
 * @foreign
 */
interface Source {
  readonly _contents?: { readonly compare?: unknown };
  readonly set?: unknown;
  comparator?(): unknown;
}

const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** The members that sets and maps share. `K` is what is sorted, and `Item` is an element or an entry. */
export abstract class LiteCollection<K, Item> {
  /**
   * The one name that a subclass must leave alone, as in `sortwood`.
   * @internal
   */
  readonly _contents: Tree;

  /**
   * `put` adds one of the constructor's items.
   * @internal
   */
  protected constructor(
    items: unknown,
    compare: unknown,
    isMap: boolean,
    put: (tree: Tree, item: unknown) => unknown,
  ) {
    const source = items as Source | null | undefined;
    if (compare === undefined && typeof items === "function") {
      compare = items;
      items = null;
    }
    // A set made from a map holds its entries, and the map's order does not apply to those.
    if (source?._contents && "set" in source === isMap)
      compare ??= source.comparator?.() ?? source._contents.compare;
    if ((compare ??= undefined) !== undefined) requireFunction(compare);
    this._contents = newTree(compare as Comparator<unknown> | undefined, isMap);
    if (items !== undefined && items !== null)
      for (const item of items as Iterable<unknown>) put(this._contents, item);
  }

  /** The number of items. O(1). */
  get size(): number {
    return this._contents.size;
  }

  /** Whether the key is there. O(log n). */
  has(key: K): boolean {
    return find(this._contents, key) !== undefined;
  }

  /** Removes the key, and returns whether it was there. O(log n). */
  delete(key: K): boolean {
    const tree = this._contents;
    if (find(tree, key) === undefined) return false;
    removeSpot(tree);
    return true;
  }

  /** Removes every item. O(1). */
  clear(): void {
    clearTree(this._contents);
  }

  /** The item at an index, or `undefined`. A negative index counts from the end. O(log n). */
  at(index: number): Item | undefined {
    return itemAt(this._contents, Math.trunc(index) || 0, itemPartOf(this._contents)) as Item | undefined;
  }

  /** How many items come before `key`, which need not be there. O(log n). */
  rank(key: K): number {
    return rankOf(this._contents, key);
  }

  /**
   * The k keys in order, or those of a scan. O(log n + k).
   * @throws `TypeError` for `gt` with `gte`, `lt` with `lte`, or an unknown option.
   */
  keys(options?: ScanOptions<K>): Iteration<K> {
    return scan(this._contents, KEY, options);
  }

  /** The items in order. After a write, it goes on after the last key that it gave. O(n). */
  [Symbol.iterator](): Iteration<Item> {
    return scan(this._contents, itemPartOf(this._contents));
  }

  /** The items in a new array. O(n). */
  toArray(): Item[] {
    const items: Item[] = [];
    for (const item of this) items.push(item);
    return items;
  }

  /** The same as `toArray()`, which the constructor takes back. O(n). */
  toJSON(): Item[] {
    return this.toArray();
  }

  /**
   * Node.js, Deno and Bun print what this returns.
   * @internal
   */
  [INSPECT](): unknown {
    const shown = this._contents.hasValues ? new Map(this as Iterable<never>) : new Set(this);
    return Object.defineProperty(shown, Symbol.toStringTag, { value: this.constructor.name });
  }
}

function itemPartOf(tree: Tree): Part {
  return tree.hasValues ? ENTRY : KEY;
}

/** @internal */
export function requireFunction(value: unknown): void {
  if (typeof value !== "function") throw new TypeError(`Cannot use this ${typeof value} as a function.`);
}
