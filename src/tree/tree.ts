import { stringCode } from "../order/string-code.js";
import type { Comparator } from "../order/types.js";
import { insert } from "./insert.js";
import { type KeyKind, type Layout, layoutOf } from "./layout.js";
import { codeAt, elementAt, EMPTY, keyAt, type Node, setValueAt, valueAt } from "./node.js";
import { ownItems } from "./path.js";
import { leafAt, leafAtEdge, positionOf } from "./position.js";
import { remove, removeRange } from "./remove.js";
import { compareKeys, compareWithRow, find, peek, seek } from "./search.js";
import { spot } from "./spot.js";
import type { Store } from "./store.js";

let lastOwner = 0;

/** A counted, copy-on-write B+ tree. */
export class Tree implements Store {
  root = EMPTY;
  size = 0;
  revision = 0;
  /** Trees share nodes only through `clone`, so all that were never cloned can have the same number. */
  owner = 0;
  /** 1 if the last row was added at the end of the tree, -1 if at the start, else 0. */
  trend = 0;

  constructor(
    /** The leaves' layout. Its kind follows the first key, and may change once the tree is empty again. */
    public layout: Layout,
    /** Compares sort keys; without it they are in natural order. */
    readonly compare: Comparator<unknown> | undefined,
    /** Whether no two rows have equal keys. */
    readonly distinct: boolean,
  ) {}

  /** Reactive proxies leave tagged objects alone, so they never see a tree halfway through a write. */
  get [Symbol.toStringTag](): string {
    return "Tree";
  }

  has(key: unknown): boolean {
    return peek(this, key) !== undefined;
  }

  find(key: unknown): Node | undefined {
    return peek(this, key);
  }

  delete(key: unknown): boolean {
    const leaf = find(this, key);
    if (leaf === undefined) return false;
    remove(this, leaf);
    return true;
  }

  indexOf(key: unknown): number {
    return find(this, key) === undefined ? -1 : positionOf(this, spot.path, spot.slot);
  }

  requireKey(key: unknown): void {
    if (this.size > 0) compareWithRow(this, key, this.root, this.root.start);
    else compareKeys(this, key, key);
  }

  add(key: unknown, element: unknown): boolean {
    const leaf = this.placeFor(key, false);
    if (spot.exact) return false;
    insert(this, leaf, key, element, undefined);
    return true;
  }

  /** Finds where a key goes, ready for `insert`. */
  placeFor(key: unknown, after: boolean): Node {
    if (this.size === 0) {
      this.prepareFor(key);
      spot.exact = false;
      return leafAt(this, 0);
    }
    return (
      (this.trend !== 0 && this.root.sizes !== null && this.placeAtEdge(key, after)) || seek(this, key, after)
    );
  }

  /** Keys often arrive in order, so after an add at one end, that end is tried before any search. */
  private placeAtEdge(key: unknown, after: boolean): Node | undefined {
    const atEnd = this.trend > 0;
    const leaf = leafAtEdge(this, atEnd);
    const { path, slot } = spot;
    const order = compareWithRow(this, key, leaf, slot);
    const exact = this.distinct && order === 0;
    const goesAfter = order > 0 || (order === 0 && after);
    if (!exact && goesAfter !== atEnd) return undefined;
    spot.path = path;
    spot.slot = goesAfter ? slot + 1 : slot;
    spot.exact = exact;
    return leaf;
  }

  /** Vets the first key of an empty tree, picks the layout for its kind, and leaves its code in `spot`. */
  prepareFor(key: unknown): void {
    let kind: KeyKind = "compared";
    if (this.compare === undefined && typeof key === "string") {
      kind = "string";
      spot.code = stringCode(key, undefined);
    } else if (this.compare === undefined && typeof key === "number" && key === key) {
      kind = "number";
      spot.code = key;
    } else compareKeys(this, key, key);
    this.layout = layoutOf(kind, this.layout.extracts, this.layout.hasValues);
    if (this.layout !== this.root.layout) this.root = EMPTY;
  }

  /** Replaces the value of the row at `spot`, in the leaf that a search has just returned. */
  setValue(leaf: Node, value: unknown): void {
    setValueAt(leaf.owner === this.owner ? leaf : ownItems(this, spot.path), spot.slot, value);
  }

  search(key: unknown): number {
    const position = this.rank(key, false);
    return this.size > 0 && spot.exact ? position : ~position;
  }

  rank(key: unknown, after: boolean): number {
    if (this.size === 0) {
      this.requireKey(key);
      return 0;
    }
    seek(this, key, after);
    return positionOf(this, spot.path, spot.slot);
  }

  rowNear(key: unknown, after: boolean, back: boolean): Node | undefined {
    if (this.size === 0) {
      this.requireKey(key);
      return undefined;
    }
    const leaf = seek(this, key, after);
    if (!back) return spot.slot < leaf.end ? leaf : undefined;
    if (--spot.slot >= leaf.start) return leaf;
    const position = positionOf(this, spot.path, spot.slot);
    return position < 0 ? undefined : leafAt(this, position);
  }

  rowAt(position: number): Node {
    return position === 0 || position === this.size - 1
      ? leafAtEdge(this, position > 0)
      : leafAt(this, position);
  }

  runAt(position: number): Node {
    return this.rowAt(position);
  }

  removeRow(leaf: Node): void {
    remove(this, leaf);
  }

  removeRange(from: number, to: number): void {
    if (to - from === 1) remove(this, leafAt(this, from));
    else removeRange(this, from, to);
  }

  insertRow(position: number, source: Node, slot: number): void {
    const value = this.layout.hasValues ? valueAt(source, slot) : undefined;
    spot.code = codeAt(source, slot, this.layout);
    insert(this, leafAt(this, position), keyAt(source, slot), elementAt(source, slot), value);
  }

  clone(): Tree {
    const copy = new Tree(this.layout, this.compare, this.distinct);
    copy.root = this.root;
    copy.size = this.size;
    // With new numbers, neither tree owns the nodes that they share.
    copy.owner = ++lastOwner;
    try {
      this.owner = ++lastOwner;
    } catch {
      // A deeply frozen tree keeps its number, which is safe because it cannot write.
    }
    return copy;
  }
}
