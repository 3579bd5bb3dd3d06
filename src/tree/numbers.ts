// The routine cases for number keys in rows of at most one item, each in one function. Other cases are left to the
// general code, which takes a third as long again for `has`, an eighth for an edit and a half for an append.
import { NODE_BITS } from "../tuning.js";
import { canAppend } from "./append.js";
import { countBelow } from "./count.js";
import { isRoutineInsert } from "./insert.js";
import { type Node, SLOT_MASK } from "./node.js";
import { isRoutineRemoval } from "./remove.js";
import { pushNumbers, pushPair } from "./shift.js";
import { found, spot } from "./spot.js";
import type { Tree } from "./tree.js";

/** `seek` for a row that will only be read, which needs no path. It sets only the slot. */
export function peekNumber(node: Node, number: number): Node {
  let { numbers } = node;
  while (node.sizes !== null) {
    let slot = countBelow(numbers, number);
    if (slot === node.end) slot--;
    numbers = node.items[slot << 1] as number[];
    node = node.items[(slot << 1) | 1] as Node;
  }
  spot.slot = countBelow(numbers, number);
  return node;
}

/** `tryAppend`. */
export function appendNumber(tree: Tree, key: number, item: unknown): boolean {
  const { tail } = tree;
  const { numbers, end } = tail;
  if (end === tail.capacity || !(key > numbers[end - 1]) || canAppend(tree) === false) return false;
  numbers[end] = key + 0;
  if (tail.layout.width > 0) tail.items[end] = item;
  tail.end = end + 1;
  tree.uncounted++;
  tree.size++;
  tree.writes++;
  return true;
}

/** Adds a row (`change` is 1) or removes one (-1), if that is routine. Otherwise it does as `seek` does. */
export function editNumber(tree: Tree, key: number, item: unknown, change: 1 | -1): Node | undefined {
  // Adding 0 turns -0 into 0.
  const number = key + 0;
  const { root } = tree;
  let node = root;
  let { numbers } = node;
  let path = 0;
  let slot: number;
  for (let shift = 0; ; shift = (shift + NODE_BITS) | 0) {
    slot = countBelow(numbers, number);
    if (node.sizes === null) break;
    if (slot === node.end) slot--;
    path |= slot << shift;
    const { items } = node;
    numbers = items[slot << 1] as number[];
    node = items[(slot << 1) | 1] as Node;
  }
  const { start, end, capacity } = node;
  const exact = slot < end && numbers[slot] === number;
  if (
    change > 0
      ? exact || !isRoutineInsert(tree, node, slot, path)
      : !exact || !isRoutineRemoval(tree, node, slot)
  )
    return found(node, slot, path, exact, number);
  for (let branch = root; branch.sizes !== null; path >>= NODE_BITS) {
    const child = path & SLOT_MASK;
    branch.sizes[child] = (branch.sizes[child] + change) | 0;
    branch.derived = undefined;
    branch = branch.items[(child << 1) | 1] as Node;
  }
  node.derived = undefined;
  tree.size += change;
  tree.writes++;

  let gap = slot;
  let written = number;
  if (change > 0) {
    const down = (+(slot - start < end - slot) & +(start > 0)) | +(end === capacity);
    gap = end - ((0 - down) & (end - start + 1));
    slot -= down;
    node.start = start - down;
    node.end = end + 1 - down;
  } else {
    const up = +(slot - start < end - 1 - slot);
    slot = end - 1 - ((0 - up) & (end - 1 - start));
    node.start = start + up;
    node.end = end - 1 + up;
    written = (0.5 - up) * Infinity;
  }
  const step = ((gap - slot) >> 31) | 1;
  if (node.layout.width === 0) pushNumbers(numbers, slot, gap, step, written);
  else pushPair(numbers, node.items, slot, gap, written, item);
  return undefined;
}
