import type { Ordering } from "../order/ordering.js";
import { ABSENT, type Edge, type Engine } from "../store/engine.js";
import { ELEMENTS, type Part, VALUES } from "../store/parts.js";
import { type Shape, type Span, type Store, StoreBase } from "../store/store.js";
import { appendNumber, settle, tryAppend } from "./append.js";
import { Builder } from "./builder.js";
import { insert } from "./insert.js";
import { NUMBER_KEYS, STRING_KEYS } from "./layout.js";
import { LeafCursor } from "./leaf-cursor.js";
import { CAPACITY, childAt, EMPTY, itemAt, keyAt, type Node, setValueAt, valueAt } from "./node.js";
import { editNumber, isPlainNumber, peekNumber } from "./numbers.js";
import { ownPath, ownValues, updateGreatestKey } from "./path.js";
import { placeAt, placeFor, vetFirstKey } from "./place.js";
import { leafAt, positionOf } from "./position.js";
import { remove, removeRange } from "./remove.js";
import { writeItems } from "./rows.js";
import { compareWithRow, find, rowKeyOf, seek } from "./search.js";
import { spot } from "./spot.js";

let lastOwner = 1;

/** A builder of rows for a store to `adopt`. `expected` is a guess at their number. */
export function builderFor({ ordering, shape }: Store, expected: number, fill = CAPACITY): Builder {
  return new Builder(new Tree(ordering, shape, undefined), expected, fill);
}

/** A new tree with copies of the rows of a span, in the shape of `model`. */
export function rebuilt(model: Store, { store, start, end }: Span, fill?: number): Tree {
  const builder = builderFor(model, end - start, fill);
  builder.appendRows(new LeafCursor(store), start, end);
  return builder.finish();
}

/** The JavaScript engine, which is also the store of every collection that cannot use a kernel. See node.ts. */
export class Tree extends StoreBase implements Engine {
  root = EMPTY;
  /** Whether the sort keys are numbers, in rows of at most one item. See numbers.ts. */
  hasPlainNumbers = false;
  /** Trees share nodes only through `copy`, so all that were never copied can have the same number. */
  owner = 1;
  /** 1 if the last row was added at the end of the tree, -1 if at the start, and else 0. */
  trend = 0;
  /** See append.ts. */
  tail = EMPTY;
  uncounted = 0;
  /** See leaf-index.ts. */
  readsInARow = 0;
  writesAtLastRead = 0;

  has(key: unknown): boolean {
    return this.peek(key) !== undefined;
  }

  get(key: unknown, part: Part): unknown {
    const leaf = this.peek(key);
    return leaf === undefined ? undefined : itemAt(leaf, spot.slot, part);
  }

  private peek(key: unknown): Node | undefined {
    if (!isPlainNumber(this, key)) return find(this, key);
    const leaf = peekNumber(this.root, key + 0);
    return spot.slot < leaf.end && leaf.numbers[spot.slot] === key ? leaf : undefined;
  }

  indexOf(key: unknown): number {
    const leaf = find(this, key);
    return leaf === undefined ? -1 : positionOf(this, leaf, spot.path, spot.slot);
  }

  delete(key: unknown): boolean {
    let leaf: Node | undefined;
    if (!isPlainNumber(this, key)) leaf = find(this, key);
    else if ((leaf = editNumber(this, key, undefined, -1)) === undefined) return true;
    if (leaf === undefined || spot.exact === false) return false;
    remove(this, leaf);
    return true;
  }

  requireKey(key: unknown): void {
    if (this.size === 0) vetFirstKey(this, key);
    else if (!isPlainNumber(this, key)) compareWithRow(this, key, this.root, this.root.start);
  }

  put(key: unknown, element: unknown, value: unknown): unknown {
    if (!isPlainNumber(this, key)) return this.putAny(key, element, value);
    const { trend, shape } = this;
    const item = shape === "map" ? value : element;
    if (trend > 0 && appendNumber(this, key, item) === true) return ABSENT;
    if (trend !== 0 || shape === "multiset") return this.putAny(key, element, value);
    const leaf = editNumber(this, key, item, 1);
    return leaf === undefined ? ABSENT : this.putAtSpot(leaf, key, element, value);
  }

  private putAny(key: unknown, element: unknown, value: unknown): unknown {
    const rowKey = rowKeyOf(this, key);
    // A reversed order reads the store backwards, so there the newest of equals goes first.
    const after = this.shape === "multiset" && !this.ordering.reversed;
    if (this.trend > 0 && tryAppend(this, key, rowKey, element, value, after)) return ABSENT;
    return this.putAtSpot(placeFor(this, key, rowKey, after), rowKey, element, value);
  }

  /** Finishes a `put` at `spot`, which a search has just set on returning `leaf`. */
  putAtSpot(leaf: Node, rowKey: unknown, element: unknown, value: unknown): unknown {
    if (spot.exact === true && this.shape !== "multiset")
      return this.shape === "map" ? this.replaceValue(leaf, value) : undefined;
    insert(this, leaf, rowKey, element, value);
    return ABSENT;
  }

  /** Replaces the value of the row at `spot`, and returns the previous one. */
  private replaceValue(leaf: Node, value: unknown): unknown {
    const previous = valueAt(leaf, spot.slot);
    const isSame = Object.is(previous, value);
    // The same object may have been changed in place, so what was derived from it has to go.
    if (isSame && Object(value) !== value) return previous;
    if (!isSame) this.willWrite();
    // A branch has a total only while all its leaves have theirs.
    if (leaf.owner !== this.owner || leaf.derived !== undefined) leaf = ownValues(this, spot.path);
    setValueAt(leaf, spot.slot, value);
    if (!isSame) this.rewritten();
    return previous;
  }

  search(key: unknown): number {
    const position = this.rank(key, false);
    return this.size > 0 && spot.exact ? position : ~position;
  }

  rank(key: unknown, after: boolean): number {
    if (this.size > 0) return positionOf(this, seek(this, this.root, key, after), spot.path, spot.slot);
    vetFirstKey(this, key);
    return 0;
  }

  // A range that ends in the leaf where it starts, or in the next, needs only one descent. That makes a loop over it
  // about a fifth faster.
  seekShortRange(cursor: LeafCursor, low: Edge, high: Edge): number {
    if (this.size === 0) return -1;
    let leaf = seek(this, this.root, low.key, !low.inclusive);
    const { slot, path } = spot;
    const needsPosition = leaf.layout.kind > STRING_KEYS || this.ordering.lead !== undefined;
    cursor.enter(this.root, path, needsPosition ? positionOf(this, leaf, path, 0) : 0);
    let passed = -slot;
    if (compareWithRow(this, high.key, leaf, leaf.end - 1) > 0) {
      if (cursor.place + 1 >= cursor.parent.end) return -1;
      passed += leaf.end;
      leaf = childAt(cursor.parent, cursor.place + 1);
      passed -= leaf.start;
    }
    seek(this, leaf, high.key, high.inclusive);
    cursor.slot = slot;
    return spot.slot < leaf.end ? Math.max(passed + spot.slot, 0) : -1;
  }

  near(key: unknown, after: boolean, back: boolean, part: Part): unknown {
    // This makes `floorEntry` a sixth faster.
    if (isPlainNumber(this, key) && this.shape !== "multiset") {
      const leaf = peekNumber(this.root, key + 0);
      const slot = spot.slot + +(after && spot.slot < leaf.end && leaf.numbers[spot.slot] === key) - +back;
      if (slot >= leaf.start && slot < leaf.end) return itemAt(leaf, slot, part);
    }
    return this.nearAny(key, after, back, part);
  }

  private nearAny(key: unknown, after: boolean, back: boolean, part: Part): unknown {
    if (this.size === 0) return void vetFirstKey(this, key);
    const leaf = seek(this, this.root, key, after);
    const slot = spot.slot - +back;
    if (slot >= leaf.start) return slot < leaf.end ? itemAt(leaf, slot, part) : undefined;
    const position = positionOf(this, leaf, spot.path, slot);
    return position < 0 ? undefined : this.itemAt(position, part);
  }

  itemAt(position: number, part: Part): unknown {
    return itemAt(leafAt(this, position), spot.slot, part);
  }

  takeAt(position: number, part: Part): unknown {
    const leaf = leafAt(this, position);
    const item = itemAt(leaf, spot.slot, part);
    remove(this, leaf);
    return item;
  }

  setValueAt(position: number, value: unknown): void {
    this.replaceValue(leafAt(this, position), value);
  }

  replaceAt(position: number, key: unknown, element: unknown): unknown {
    const rowKey = rowKeyOf(this, key);
    this.willWrite();
    settle(this);
    const previous = this.itemAt(position, ELEMENTS);
    writeItems(ownPath(this, spot.path), spot.slot, rowKey, element, undefined);
    updateGreatestKey(this.root, spot.path);
    this.rewritten();
    return previous;
  }

  removeRange(from: number, to: number): void {
    if (to - from === 1) return remove(this, leafAt(this, from));
    if (to - from < this.size) return removeRange(this, from, to);
    this.willWrite(0, -to);
    this.setRoot(EMPTY);
    this.resized(-to);
  }

  insertAt(position: number, source: LeafCursor): void {
    const rowKey = keyAt(source.leaf, source.slot);
    const value = this.shape === "map" ? source.item(VALUES) : undefined;
    insert(this, placeAt(this, position, rowKey), rowKey, source.item(ELEMENTS), value);
  }

  moveCursor(cursor: LeafCursor, position: number): void {
    leafAt(this, position);
    cursor.enter(this.root, spot.path, position - spot.slot);
  }

  spawn(ordering: Ordering, shape: Shape): Store {
    return new Tree(ordering, shape, shape === this.shape ? this.keyRules : undefined);
  }

  adopt({ root, size, owner }: Tree): void {
    this.willWrite();
    this.setRoot(root);
    this.owner = owner;
    this.resized(size - this.size);
  }

  copy(span: Span): void {
    const { store, start, end } = span;
    // Sharing makes both sides copy a path at their next write, which is more than a leaf's worth of rows costs.
    const isWorthSharing = end - start === store.size || end - start > CAPACITY;
    if (!isWorthSharing || store.isOnKernel || (store.shape === "map") !== (this.shape === "map"))
      return this.adopt(rebuilt(this, span));
    const source = store.asTree();
    settle(source);
    source.owner = ++lastOwner;
    const part = new Tree(this.ordering, this.shape, undefined);
    part.adopt(source);
    part.owner = ++lastOwner;
    if (end < source.size) removeRange(part, end, source.size);
    if (start > 0) removeRange(part, 0, start);
    this.adopt(part);
  }

  asTree(): Tree {
    return this;
  }

  /** Takes a root that may be for another kind of key. */
  setRoot(root: Node): void {
    const { extract, lead } = this.ordering;
    this.root = root;
    this.tail = EMPTY;
    this.trend = this.uncounted = 0;
    this.hasPlainNumbers = root.layout.kind === NUMBER_KEYS && !lead && (this.shape !== "map" || !extract);
  }
}
