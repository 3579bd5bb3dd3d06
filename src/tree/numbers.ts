// The routine look-up, add and removal of a number key, each in one function. The general code does the same work, but
// V8 compiles it in several pieces, with calls between them. That matters little in a large tree. Among many small
// collections, these functions make look-ups a third faster, and edits a sixth.
import { pushItems, pushNumbers } from "../btree/push.js";
import { MAX_SIZE, NODE_BITS } from "../tuning.js";
import { countBelow } from "./count.js";
import { MIN_ROWS, type Node } from "./node.js";
import { isFreeToWrite, resize } from "./path.js";
import { found, spot } from "./spot.js";
import type { Tree } from "./tree.js";

/** Whether the functions here can take this tree and this key. An infinite key would match a node's padding. */
export function isPlainNumber(tree: Tree, key: unknown): key is number {
  return typeof key === "number" && key - key === 0 && tree.hasPlainNumbers === true;
}

/** `seek` for a row that will only be read. Of `spot`, it sets only the slot. */
export function peekNumber(node: Node, key: number): Node {
  let { numbers } = node;
  while (node.sizes !== null) {
    let slot = countBelow(numbers, key);
    if (slot === node.end) slot--;
    numbers = node.items[slot << 1] as number[];
    node = node.items[(slot << 1) | 1] as Node;
  }
  spot.slot = countBelow(numbers, key);
  return node;
}

/**
 * Adds a row if `change` is 1, or removes one if it is -1, and returns undefined. It does so as `insert` and `remove`
 * would, but only where just the leaf and the sizes above it change. Otherwise it only searches, and returns the leaf.
 */
export function editNumber(tree: Tree, key: number, item: unknown, change: 1 | -1): Node | undefined {
  // Adding 0 turns -0 into 0.
  let number = key + 0;
  let node = tree.root;
  let { numbers } = node;
  let path = 0;
  let slot: number;
  for (let shift = 0; ; shift = (shift + NODE_BITS) | 0) {
    slot = countBelow(numbers, number);
    if (node.sizes === null) break;
    if (slot === node.end) slot--;
    path |= slot << shift;
    numbers = node.items[slot << 1] as number[];
    node = node.items[(slot << 1) | 1] as Node;
  }
  const { start, end, capacity } = node;
  const exact = slot < end && numbers[slot] === number;
  const isRoot = node === tree.root;
  const isRoutine =
    change > 0
      ? !exact &&
        end - start < capacity &&
        tree.size < MAX_SIZE &&
        (isRoot || (slot < end && (path > 0 || slot > start)))
      : exact && (isRoot || (slot < end - 1 && end - start > MIN_ROWS && node !== tree.tail));
  if (!isRoutine || !isFreeToWrite(tree, node)) return found(node, slot, path, exact, number);
  resize(tree, path, change);
  let gap = slot;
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
    number = (0.5 - up) * Infinity;
  }
  const step = ((gap - slot) >> 31) | 1;
  pushNumbers(numbers, slot, gap, step, number);
  if (node.layout.width > 0) pushItems(node.items, slot, gap, step, item);
  return undefined;
}
