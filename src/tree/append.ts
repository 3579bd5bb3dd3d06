// Keys often arrive in ascending order. So after an add at its end, a tree keeps its last leaf as the `tail`, and
// appends to that leaf alone. The branches above do not know of those `uncounted` rows until some other write calls
// `settle`. Reads need no more than to allow for them: a search sends every key that is too great for the other
// children to the last one anyway. Walking the right edge at each add would take three times as long.
import type { Coder } from "../codes/coder.js";
import { MAX_SIZE } from "../tuning.js";
import { STRING_KEYS } from "./layout.js";
import { CAPACITY, childAt, EMPTY, newNode, type Node } from "./node.js";
import { recode, refitCoder } from "./recode.js";
import { copyGreatestKey, insertChild, writeItems } from "./rows.js";
import { compareWithRow, numberIn } from "./search.js";
import type { Tree } from "./tree.js";

/** Whether the tail can be written to with nobody else being told. */
function canAppend({ tail, size, log, guards }: Tree): boolean {
  return tail.derived === undefined && log === undefined && guards === undefined && size < MAX_SIZE;
}

/** Adds a row after the tail's last, if that is routine and its key is above that one's, or with `ties`, not below it. */
export function tryAppend(
  tree: Tree,
  key: unknown,
  rowKey: unknown,
  element: unknown,
  value: unknown,
  ties: boolean,
): boolean {
  let leaf = tree.tail;
  if (leaf === EMPTY) return false;
  // A greater code settles it for a string, which is a quarter faster than a comparison.
  const isString = leaf.layout.kind === STRING_KEYS;
  const code = isString ? numberIn(leaf, rowKey) : NaN;
  const isAbove = isString && code > leaf.numbers[leaf.end - 1];
  if (!isAbove && Math.sign(compareWithRow(tree, key, leaf, leaf.end - 1)) < +!ties) return false;
  const number = isString ? code : numberIn(leaf, rowKey);
  const parent = leaf.end === CAPACITY ? lastBranch(tree.root) : EMPTY;
  // A comparator may have cloned the tree, which then has no tail.
  if (number !== number || leaf !== tree.tail || !canAppend(tree)) return false;
  if (parent !== EMPTY) {
    if (parent.end === parent.capacity || leaf.start > 0) return false;
    settle(tree);
    leaf = tree.tail = newNode(leaf.layout, tree.owner, CAPACITY, leaf.coder);
  }
  if (leaf.layout.hasNumbers) leaf.numbers[leaf.end] = number;
  writeItems(leaf, leaf.end++, rowKey, element, value);
  tree.uncounted++;
  tree.resized(1);
  if (parent !== EMPTY) attachTail(tree, parent);
  return true;
}

/** `tryAppend` for a number that fits in the tail. The general code takes half as long again. */
export function appendNumber(tree: Tree, key: number, item: unknown): boolean {
  const { tail } = tree;
  const { numbers, end } = tail;
  if (end === tail.capacity || !(key > numbers[end - 1]) || canAppend(tree) === false) return false;
  // Adding 0 turns -0 into 0.
  numbers[end] = key + 0;
  if (tail.layout.width > 0) tail.items[end] = item;
  tail.end = end + 1;
  tree.uncounted++;
  tree.resized(1);
  return true;
}

function lastBranch(branch: Node): Node {
  const child = childAt(branch, branch.end - 1);
  return child.sizes === null ? branch : lastBranch(child);
}

/** Starting a new leaf, where a split would move rows, makes appending a sixth faster. */
function attachTail(tree: Tree, parent: Node): void {
  const { tail } = tree;
  const full = childAt(parent, parent.end - 1);
  refitCoder(full);
  if (tail.coder !== full.coder) recode(tail, full.coder as Coder);
  insertChild(parent, parent.end, tail);
  (parent.sizes as number[])[parent.end - 1] = 0;
  settle(tree);
  tree.tail = tail;
  refitCoder(parent);
}

/** Tells the branches of the rows that were appended, and gives up the tail. */
export function settle(tree: Tree): void {
  const { tail, uncounted } = tree;
  for (let node = tree.root; uncounted > 0 && node.sizes !== null; node = childAt(node, node.end - 1)) {
    node.sizes[node.end - 1] += uncounted;
    node.derived = undefined;
    copyGreatestKey(node, node.end - 1, tail);
  }
  tree.tail = EMPTY;
  tree.uncounted = 0;
}
