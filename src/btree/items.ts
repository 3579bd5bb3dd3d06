// Reads single rows, by key or by position.
import { removeSpot } from "./edit.js";
import { keyAt, type Node } from "./node.js";
import { leafAt, leafWithRow, positionOfSpot, spot } from "./path.js";
import { find, seek } from "./search.js";
import type { Tree } from "./tree.js";

/** What to give of a row. */
export type Part = typeof KEY | typeof VALUE | typeof ENTRY;
export const KEY = 0;
export const VALUE = 1;
export const ENTRY = 2;

export function itemIn(leaf: Node, slot: number, part: Part): unknown {
  if (part === KEY) return keyAt(leaf, slot);
  // A set's element is its own value.
  const value = leaf.values === null ? keyAt(leaf, slot) : leaf.values[slot];
  return part === VALUE ? value : [keyAt(leaf, slot), value];
}

export function itemOf(tree: Tree, key: unknown, part: Part): unknown {
  const leaf = find(tree, key);
  return leaf === undefined ? undefined : itemIn(leaf, spot.slot, part);
}

/** A negative position counts from the end. */
export function itemAt(tree: Tree, position: number, part: Part): unknown {
  if (position < 0) position += tree.size;
  return position >= 0 && position < tree.size
    ? itemIn(leafAt(tree.root, position), spot.slot, part)
    : undefined;
}

export function takeItemAt(tree: Tree, position: number, part: Part): unknown {
  const item = itemAt(tree, position, part);
  if (item !== undefined) removeSpot(tree);
  return item;
}

/** The leaf of the nearest row after the key, or before it if `step` is -1, with that row as the spot. */
export function leafNear(tree: Tree, key: unknown, step: number, isInclusive: boolean): Node | undefined {
  const leaf = seek(tree, key);
  return leafWithRow(tree, leaf, slotNear(step, isInclusive), spot.path, step);
}

/** After a search, the slot of the nearest row that way. It may lie just outside the leaf. */
export function slotNear(step: number, isInclusive: boolean): number {
  return spot.slot + (spot.isExact === true ? (isInclusive === true ? 0 : step) : step < 0 ? -1 : 0);
}

export function itemNear(tree: Tree, key: unknown, step: number, isInclusive: boolean, part: Part): unknown {
  const leaf = leafNear(tree, key, step, isInclusive);
  return leaf === undefined ? undefined : itemIn(leaf, spot.slot, part);
}

export function rankOf(tree: Tree, key: unknown): number {
  seek(tree, key);
  return positionOfSpot(tree.root);
}
