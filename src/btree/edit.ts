// Adds, replaces and removes single rows. The comparator has had its say before the first write, so a call that throws
// changes nothing.
import { encode } from "../hints/coder.js";
import { coded } from "../hints/sequences.js";
import { MAX_SIZE } from "../tuning.js";
import { balance, growRoot } from "./balance.js";
import { admits, compareIn, refuseKey, requireOpposites } from "./compare.js";
import {
  CAPACITY,
  capacityOf,
  FIRST_CAPACITY,
  isBranch,
  keyAt,
  lastLeaf,
  MIN_ROWS,
  newNode,
  type Node,
  rowCount,
} from "./node.js";
import { ownSpot, spot } from "./path.js";
import { closeRow, openRow, writeRow } from "./rows.js";
import { seek } from "./search.js";
import { clearTree, type Tree } from "./tree.js";

/** Adds the row if its key is new. Otherwise it returns the leaf that has the key, at the spot. */
export function insert(tree: Tree, key: unknown, value?: unknown): Node | undefined {
  if (key === 0) key = 0;
  if (tree.size === 0) plant(tree, key);
  else if (tree.isAppending === true && tryAppend(tree, key, value)) return undefined;
  let leaf = seek(tree, key);
  if (spot.isExact === true) return leaf;
  if (tree.size >= MAX_SIZE) throw new RangeError("The collection is full.");
  const isAppend = spot.slot === leaf.end;
  if (rowCount(leaf) === capacityOf(leaf)) growRoot(tree);
  openRow((leaf = ownSpot(tree, 1)), spot.slot, spot.code, key, value);
  tree.isAppending = isAppend && tree.size > CAPACITY;
  if (rowCount(leaf) === CAPACITY) balance(tree, spot.path, isAppend);
  return undefined;
}

/** Gives an empty tree a root that suits its first key. */
function plant(tree: Tree, key: unknown): void {
  if (!admits(tree, key)) refuseKey(key);
  requireOpposites(tree, key, key);
  const hasKeys = tree.compare !== undefined || typeof key === "string";
  tree.root = newNode(FIRST_CAPACITY, hasKeys, undefined, tree.hasValues, false, tree.owner);
}

/** Adds a row after the last with no search, which makes ascending adds over twice as fast. */
function tryAppend(tree: Tree, key: unknown, value: unknown): boolean {
  const { version } = tree;
  const leaf = lastLeaf(tree.root);
  const { end, coder } = leaf;
  if (end >= capacityOf(leaf) - 1 || tree.size >= MAX_SIZE || !admits(tree, key)) return false;
  if (
    leaf.keys === null
      ? (key as number) <= (leaf.codes as number[])[end - 1]
      : compareIn(tree, version, key, leaf.keys[end - 1]) <= 0
  )
    return false;
  if (coder !== undefined) encode(coder, key, false);
  // A clone or a getter may have come between.
  if (leaf.owner !== tree.owner || tree.version !== version) return false;
  writeRow(leaf, leaf.end++, leaf.keys === null ? (key as number) : coded[0], key, value);
  for (let node = tree.root; isBranch(node); node = node.values[node.end - 1]) node.sizes[node.end - 1]++;
  tree.size++;
  tree.version++;
  return true;
}

/** Sets the value of the row at the spot, in `leaf`. */
export function setValue(tree: Tree, leaf: Node, value: unknown): void {
  ((leaf.owner === tree.owner ? leaf : ownSpot(tree, 0)).values as unknown[])[spot.slot] = value;
}

/** Puts an equal key in the place of the one at the spot, and returns that. */
export function swapKey(tree: Tree, key: unknown): unknown {
  const leaf = ownSpot(tree, 0);
  const { slot, path } = spot;
  const previous = keyAt(leaf, slot);
  if (leaf.keys !== null) leaf.keys[slot] = key === 0 ? 0 : key;
  if (slot === leaf.end - 1) balance(tree, path, false);
  return previous;
}

/** Removes the row at the spot. */
export function removeSpot(tree: Tree): void {
  if (tree.size === 1) return clearTree(tree);
  const leaf = ownSpot(tree, -1);
  const wasLast = spot.slot === leaf.end - 1;
  closeRow(leaf, spot.slot);
  if (isBranch(tree.root) && (wasLast || rowCount(leaf) < MIN_ROWS)) balance(tree, spot.path, false);
}
