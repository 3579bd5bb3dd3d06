// Walks two trees side by side, and passes over the nodes that they share.
import type { Part } from "../store/parts.js";
import type { Span } from "../store/store.js";
import { childAt, EMPTY, itemAt, type Node, rowCount } from "./node.js";
import type { Tree } from "./tree.js";

/** One tree's rows as they were when it was made, a leaf at a time. */
export class Side {
  /** How many rows are left in the present leaf. */
  left = 0;
  private leaf = EMPTY;
  private slot = 0;
  /** The subtrees that have not been entered; the next is the last. */
  private readonly ahead: Node[];

  constructor(
    span: Span,
    private readonly descending: boolean,
  ) {
    const { root, size } = snapshotOf(span);
    this.ahead = size > 0 ? [root] : [];
  }

  item(part: Part): unknown {
    return itemAt(this.leaf, this.slot, part);
  }

  advance(): void {
    this.slot += this.descending ? -1 : 1;
    this.left--;
  }

  /** Brings each side to its next row that is not in a shared node, if it has one. */
  skipShared(other: Side): void {
    while (this.left === 0 || other.left === 0) {
      if (this.left === other.left) this.dropSharedSubtrees(other);
      this.enterLeaf();
      other.enterLeaf();
      if (this.left === 0 || this.leaf !== other.leaf || this.left !== other.left) return;
      this.left = other.left = 0;
    }
  }

  private dropSharedSubtrees(other: Side): void {
    while (this.ahead.length > 0 && other.ahead.length > 0) {
      const own = this.ahead[this.ahead.length - 1];
      const theirs = other.ahead[other.ahead.length - 1];
      if (own === theirs) {
        this.ahead.pop();
        other.ahead.pop();
      } else if (own.sizes === null && theirs.sizes === null) return;
      else (heightOf(own) > heightOf(theirs) ? this : other).unfold();
    }
  }

  /** Puts the next subtree's children in its place. */
  private unfold(): void {
    const branch = this.ahead.pop() as Node;
    for (let i = 0; i < branch.end; i++)
      this.ahead.push(childAt(branch, this.descending ? i : branch.end - 1 - i));
  }

  private enterLeaf(): void {
    const { ahead } = this;
    if (this.left > 0 || ahead.length === 0) return;
    while (ahead[ahead.length - 1].sizes !== null) this.unfold();
    const leaf = (this.leaf = ahead.pop() as Node);
    this.slot = this.descending ? leaf.end - 1 : leaf.start;
    this.left = rowCount(leaf);
  }
}

function heightOf(node: Node): number {
  return node.sizes === null ? 0 : 1 + heightOf(childAt(node, 0));
}

function snapshotOf({ store, start, end }: Span): Tree {
  const source = store.asTree();
  // The source makes the copy, because it may be of the library's other build, which has its own owner numbers.
  const copy = source.spawn(source.ordering, source.shape) as Tree;
  copy.copy({ store: source, start, end });
  return copy;
}
