import { type Coder, FLAT } from "../codes/coder.js";
import { requireRoom } from "../messages.js";
import { ELEMENTS } from "../store/parts.js";
import type { LeafCursor } from "./leaf-cursor.js";
import { capacityFor, EMPTY, itemAt, keyAt, newBranch, newNode, type Node } from "./node.js";
import { newLeaf, vetFirstKey } from "./place.js";
import { codeLeaves, refitCoder } from "./recode.js";
import { mend } from "./remove.js";
import { copyItems, copyNumbers, enlarged, insertChild, writeItems } from "./rows.js";
import { compareWithRow, rowKeyOf } from "./search.js";
import type { Tree } from "./tree.js";

/**
 * Fills an empty tree with ascending rows, in O(1) each. It fills leaves first, and builds the branches at the end.
 * A leaf whose codes cannot be copied from another has the coder `FLAT` until then, when all its keys are known.
 */
export class Builder {
  private leaf = EMPTY;
  private readonly fullLeaves: Node[] = [];

  /** `expected` is a guess at the number of rows. `appendRows` fills a node with up to `fill` of them. */
  constructor(
    private readonly tree: Tree,
    private readonly expected: number,
    private readonly fill: number,
  ) {}

  /** Appends a row if its key is above the last, or with `ties`, not below it. */
  tryAppend(key: unknown, element: unknown, value: unknown, ties: boolean): boolean {
    const { leaf } = this;
    if (leaf.end === 0) vetFirstKey(this.tree, key);
    else if (Math.sign(compareWithRow(this.tree, key, leaf, leaf.end - 1)) < +!ties) return false;
    const rowKey = rowKeyOf(this.tree, key);
    this.append(rowKey, element, value, FLAT, typeof rowKey === "number" ? rowKey : 0);
    return true;
  }

  /** Appends a row that is known to belong last. `number` is its key, or else its code under `coder`. */
  append(rowKey: unknown, element: unknown, value: unknown, coder: Coder, number: number): void {
    const leaf = this.leaf.end < this.leaf.capacity ? this.leaf : this.makeRoom(rowKey, coder);
    if (leaf.layout.hasNumbers) leaf.numbers[leaf.end] = number + 0;
    writeItems(leaf, leaf.end++, rowKey, element, value);
  }

  /**
   * Fills a set or a multiset in natural order from an array, and returns false if that does not hold ascending
   * numbers alone. It is three times as fast as `tryAppend`.
   */
  tryNumbers(items: ArrayLike<unknown>, keepsTies: boolean): boolean {
    for (let i = 0, last = -Infinity; i < items.length;) {
      const first = items[i];
      if (typeof first !== "number" || !(first >= last)) return false;
      // The loop below stops at a repeat too, because testing for one there would slow it.
      if (i++ > 0 && first === last && !keepsTies) continue;
      const leaf = this.leaf.end < this.leaf.capacity ? this.leaf : this.makeRoom(first, FLAT);
      const { numbers } = leaf;
      let { end } = leaf;
      numbers[end++] = last = first + 0;
      for (const stop = Math.min(items.length, i + leaf.capacity - end); i < stop; i++) {
        const key = items[i];
        if (typeof key !== "number" || !(key > last)) break;
        numbers[end++] = last = key + 0;
      }
      leaf.end = end;
    }
    return true;
  }

  /** Appends the rows of the cursor's store from position `from` up to `to`. */
  appendRows(cursor: LeafCursor, from: number, to: number): void {
    while (from < to) {
      const { leaf: source, slot } = cursor.seek(from);
      let { leaf } = this;
      if (leaf.end === leaf.capacity || leaf.end === this.fill)
        leaf = this.makeRoom(keyAt(source, slot), source.coder ?? FLAT);
      const { layout, end } = leaf;
      const { width } = layout;
      const count = Math.min(to - from, source.end - slot, leaf.capacity - end, this.fill - end);
      if (leaf.coder !== undefined && leaf.coder !== source.coder) leaf.coder = FLAT;
      else if (layout.hasNumbers) copyNumbers(source.numbers, slot, leaf.numbers, end, count);
      if (source.layout.width === width)
        copyItems(source.items, slot * width, leaf.items, end * width, count * width);
      else {
        // A set leaves a map's values behind.
        for (let i = 0; i < count; i++)
          writeItems(leaf, end + i, keyAt(source, slot + i), itemAt(source, slot + i, ELEMENTS), 0);
      }
      leaf.end += count;
      from += count;
    }
  }

  private makeRoom(rowKey: unknown, coder: Coder): Node {
    const { leaf, tree, fill } = this;
    const capacity = capacityFor(Math.max(leaf.capacity + 1, this.expected));
    if (leaf.end > 0 && leaf.end < fill) return (this.leaf = enlarged(leaf, tree.owner, capacity));
    if (leaf.end > 0) requireRoom(this.fullLeaves.push(leaf) * fill + 1);
    this.leaf =
      leaf.end > 0 ? newNode(leaf.layout, tree.owner, capacity, leaf.coder) : newLeaf(tree, rowKey, capacity);
    this.leaf.coder &&= coder;
    return this.leaf;
  }

  finish(): Tree {
    const { tree, leaf, fill } = this;
    let level = this.fullLeaves;
    tree.size = level.length * fill + leaf.end;
    requireRoom(tree.size);
    level.push(leaf);
    if (leaf.coder !== undefined) codeLeaves(level);
    while (level.length > 1) level = this.parentsOf(level);
    tree.setRoot(level[0]);
    if (tree.size > fill) mend(tree, tree.size - 1);
    return tree;
  }

  private parentsOf(children: Node[]): Node[] {
    const parents: Node[] = [];
    children.forEach((child, i) => {
      if (i % this.fill === 0) parents.push(newBranch(child, this.tree.owner, capacityFor(children.length)));
      insertChild(parents[parents.length - 1], i % this.fill, child);
    });
    parents.forEach(refitCoder);
    return parents;
  }
}
