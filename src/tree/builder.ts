import { requireRoom } from "../messages.js";
import { layoutOf } from "./layout.js";
import { CAPACITY, capacityFor, EMPTY, newBranch, type Node } from "./node.js";
import { withSharedPrefix } from "./prefix.js";
import { mend } from "./remove.js";
import { convertRows, copyRows, enlarged, insertChild, writeRow } from "./rows.js";
import { compareWithRow } from "./search.js";
import { spot } from "./spot.js";
import { forEachRun, type Store } from "./store.js";
import type { Tree } from "./tree.js";

/** Fills an empty tree from ascending rows in O(n). */
export class Builder {
  private leaf = EMPTY;
  private readonly fullLeaves: Node[] = [];

  /** `expected` is a guess at the number of rows, which saves growing the first leaf. */
  constructor(
    private readonly tree: Tree,
    private readonly expected: number,
  ) {}

  /** Appends a row if its key is above the last, or with `ties`, not below it. */
  tryAppend(key: unknown, element: unknown, value: unknown, ties: boolean): boolean {
    const { layout, codes, end, capacity } = this.leaf;
    // Bare numbers, in a few instructions: this halves the time to load them.
    if (layout.width === 0 && end < capacity && typeof key === "number" && key > codes[end - 1]) {
      codes[this.leaf.end++] = key + 0;
      return true;
    }
    if (end === 0) this.tree.prepareFor(key);
    else {
      const order = compareWithRow(this.tree, key, this.leaf, end - 1);
      if (order < 0 || (order === 0 && !ties)) return false;
    }
    const leaf = this.leafWithRoom();
    writeRow(leaf, leaf.end++, spot.code + 0, key, element, value);
    return true;
  }

  /** Appends another store's rows, from position `from` up to `to`. */
  appendRange(source: Store, from: number, to: number): void {
    forEachRun(source, from, to, (leaf, start, end) => this.appendRows(leaf, start, end));
  }

  /** Appends the rows of another store's leaf, from slot `from` up to `to`. */
  appendRows(source: Node, from: number, to: number): void {
    const { tree } = this;
    if (this.leaf.end === 0) {
      const { extracts, hasValues } = tree.layout;
      const { layout } = source;
      tree.layout = layout.hasValues === hasValues ? layout : layoutOf(layout.kind, extracts, hasValues);
    }
    while (from < to) {
      const leaf = this.leafWithRoom();
      const count = Math.min(to - from, leaf.capacity - leaf.end);
      if (source.layout === leaf.layout) {
        copyRows(source, from, leaf, leaf.end, count);
        leaf.end += count;
      } else convertRows(source, from, leaf, count);
      from += count;
    }
  }

  private leafWithRoom(): Node {
    if (this.leaf.end === this.leaf.capacity) this.makeRoom();
    return this.leaf;
  }

  private makeRoom(): void {
    let { leaf } = this;
    const capacity = capacityFor(Math.max(leaf.capacity + 1, this.expected));
    if (leaf.capacity === CAPACITY) {
      requireRoom(this.fullLeaves.push(leaf) * CAPACITY + 1);
      leaf = EMPTY;
    }
    this.leaf = enlarged(leaf, this.tree.layout, this.tree.owner, capacity);
  }

  finish(): Tree {
    const { tree, leaf } = this;
    let level = this.fullLeaves;
    const size = level.length * CAPACITY + leaf.end;
    requireRoom(size);
    tree.size = size;
    tree.root = leaf;
    if (level.length === 0) return tree;
    level = withSharedPrefix(tree, [...level, leaf]);
    while (level.length > 1) level = this.parentsOf(level);
    tree.root = level[0];
    mend(tree, size - 1);
    return tree;
  }

  private parentsOf(children: Node[]): Node[] {
    const parents: Node[] = [];
    children.forEach((child, i) => {
      if (i % CAPACITY === 0)
        parents.push(newBranch(child.layout.kind, this.tree.owner, capacityFor(children.length)));
      insertChild(parents[parents.length - 1], i % CAPACITY, child);
    });
    return parents;
  }
}
