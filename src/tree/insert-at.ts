import { insert } from "./insert.js";
import { capacityFor } from "./node.js";
import { newLeaf, placeAt } from "./place.js";
import type { Tree } from "./tree.js";

/** Adds an element at the position where the caller knows that it belongs. This calls no user code. */
export function insertElement(tree: Tree, position: number, rowKey: unknown, element: unknown): void {
  if (tree.size === 0) tree.setRoot(newLeaf(tree, rowKey, capacityFor(1)));
  insert(tree, placeAt(tree, position, rowKey), rowKey, element, undefined);
}
