import { MAX_SIZE } from "../tuning.js";
import { childAt, type Node } from "./node.js";
import { isFreeToWrite } from "./path.js";
import { copyGreatestKey, writeItems } from "./rows.js";
import { compareWithRow, numberIn } from "./search.js";
import type { Tree } from "./tree.js";

/** Adds a row after all the others, if its key is the greatest and the last leaf has room. */
export function tryAppend(
  tree: Tree,
  key: unknown,
  rowKey: unknown,
  element: unknown,
  value: unknown,
): boolean {
  let leaf = tree.root;
  while (leaf.sizes !== null) leaf = childAt(leaf, leaf.end - 1);
  const { end } = leaf;
  if (end === leaf.capacity || end === leaf.start || compareWithRow(tree, key, leaf, end - 1) <= 0)
    return false;
  const number = numberIn(leaf, rowKey);
  if (number !== number || !isFreeToWrite(tree, leaf) || tree.size >= MAX_SIZE) return false;
  if (leaf.layout.hasNumbers) leaf.numbers[end] = number;
  writeItems(leaf, end, rowKey, element, value);
  leaf.end = end + 1;
  leaf.derived = undefined;
  for (let node: Node = tree.root; node.sizes !== null; node = childAt(node, node.end - 1)) {
    node.sizes[node.end - 1]++;
    node.derived = undefined;
    copyGreatestKey(node, node.end - 1, leaf);
  }
  tree.resized(1);
  return true;
}
