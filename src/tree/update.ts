import { ABSENT, type Compute, isAbsent, UNCHANGED } from "../store/engine.js";
import { valueAt } from "./node.js";
import { placeFor } from "./place.js";
import { remove } from "./remove.js";
import { rowKeyOf } from "./search.js";
import { found, spot } from "./spot.js";
import type { Tree } from "./tree.js";

/** Sets a map's value to what `compute` makes of the stored one, in one search, and returns it. */
export function updateTree(tree: Tree, key: unknown, element: unknown, compute: Compute): unknown {
  const rowKey = rowKeyOf(tree, key);
  let leaf = placeFor(tree, key, rowKey, false);
  const { slot, path, exact, number } = spot;
  const { writes, root } = tree;
  const value = compute(exact ? valueAt(leaf, slot) : ABSENT, element);
  if (typeof value === "object" && value === UNCHANGED) return valueAt(leaf, slot);
  // Even a write that failed inside `compute` may have given an empty tree another leaf.
  const isStale = tree.writes !== writes || tree.root !== root;
  leaf = isStale ? placeFor(tree, key, rowKey, false) : found(leaf, slot, path, exact, number);
  if (!isAbsent(value)) tree.putAtSpot(leaf, rowKey, element, value);
  else if (spot.exact) remove(tree, leaf);
  return value;
}
