// Finds where a new key goes, ready for `insert`.
import { coderFor } from "../codes/choose.js";
import { kindOf } from "../order/natural.js";
import { leadsByColumn } from "../order/ordering.js";
import { CODED_KEYS, COMPARED_KEYS, type KeyKind, layoutOf, NUMBER_KEYS, STRING_KEYS } from "./layout.js";
import { capacityFor, newNode, type Node } from "./node.js";
import { leafAt } from "./position.js";
import { compareKeys, compareWithRow, numberIn, seekRow } from "./search.js";
import { found, spot } from "./spot.js";
import type { Tree } from "./tree.js";

/**
 * Keys often arrive in descending order. So after an add at the start of the tree, the start is tried before any
 * search, which makes such adds a third faster.
 */
export function placeFor(tree: Tree, key: unknown, rowKey: unknown, after: boolean): Node {
  if (tree.size === 0) return placeFirst(tree, key, rowKey);
  if (tree.trend < 0) {
    const leaf = leafAt(tree, 0);
    const order = compareWithRow(tree, key, leaf, leaf.start);
    if (order < 0 || (order === 0 && tree.shape === "multiset" && !after))
      return found(leaf, leaf.start, 0, false, numberIn(leaf, rowKey));
  }
  return seekRow(tree, tree.root, key, rowKey, after);
}

export function placeAt(tree: Tree, position: number, rowKey: unknown): Node {
  const leaf = leafAt(tree, position);
  return found(leaf, spot.slot, spot.path, false, numberIn(leaf, rowKey));
}

function placeFirst(tree: Tree, key: unknown, rowKey: unknown): Node {
  vetFirstKey(tree, key);
  const { capacity, layout, coder } = tree.root;
  // A queue that keeps running empty keeps its leaf.
  if (capacity === 0 || layout.kind !== kindFor(tree, rowKey) || coder !== undefined)
    tree.setRoot(newLeaf(tree, rowKey, capacityFor(1)));
  return placeAt(tree, 0, rowKey);
}

function kindFor({ ordering }: Tree, rowKey: unknown): KeyKind {
  if (ordering.compare !== undefined && ordering.lead === undefined) return COMPARED_KEYS;
  // Only codes can allow for leads of several kinds.
  if (leadsByColumn(ordering)) return CODED_KEYS;
  if (typeof rowKey === "number") return NUMBER_KEYS;
  if (typeof rowKey === "string") return STRING_KEYS;
  return kindOf(rowKey) === "comparable" ? COMPARED_KEYS : CODED_KEYS;
}

/** A tree's first key has no other to meet, so it is compared with itself. */
export function vetFirstKey(tree: Tree, key: unknown): void {
  compareKeys(tree, key, key);
}

/** A leaf for the kind of key that `rowKey` is. */
export function newLeaf(tree: Tree, rowKey: unknown, capacity: number): Node {
  const { extract, lead } = tree.ordering;
  const kind = kindFor(tree, rowKey);
  const layout = layoutOf(kind, (extract ?? lead) !== undefined, tree.shape === "map", lead !== undefined);
  const isCoded = kind === STRING_KEYS || kind === CODED_KEYS;
  return newNode(layout, tree.owner, capacity, isCoded ? coderFor(rowKey) : undefined);
}
