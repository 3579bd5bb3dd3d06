// One descent for each kind of key. A shared one would see numbers, strings and objects at the same
// comparison, and V8 would compile it for none of them.
import { changedByCallback } from "../messages.js";
import { compareWith, rethrowUnlessForeign, settleOddOrder } from "../order/faults.js";
import { compareNatural, unordered } from "../order/natural.js";
import { stringCode } from "../order/string-code.js";
import { NODE_BITS } from "../tuning.js";
import { countBelow, countByQuarters, likelySlot } from "./count.js";
import { keyAt, type Node } from "./node.js";
import { spot } from "./spot.js";
import type { Tree } from "./tree.js";

/**
 * Finds the first row that is not below `key`, or with `after`, the first above it. The slot is the leaf's
 * `end` only when no row is. The tree must not be empty.
 */
export function seek(tree: Tree, key: unknown, after: boolean): Node {
  const { root } = tree;
  const { coded, keyed } = root.layout;
  if (!coded) return seekCompared(tree, key, after);
  if (!keyed) {
    if (typeof key === "number" && key === key) return seekNumber(root, key, after);
  } else if (typeof key === "string") return seekString(tree, key, after);
  throw unordered(key, keyAt(root, root.start));
}

/** The leaf of the first row with this key. A key of a foreign kind is not there. */
export function find(tree: Tree, key: unknown): Node | undefined {
  if (tree.size === 0) return undefined;
  const { root } = tree;
  const { coded, keyed } = root.layout;
  let leaf: Node | undefined;
  if (!coded) leaf = trySeekCompared(tree, key);
  else if (!keyed) leaf = typeof key === "number" ? seekNumber(root, key, false) : undefined;
  else leaf = typeof key === "string" ? seekString(tree, key, false) : undefined;
  return spot.exact ? leaf : undefined;
}

/** `find` for a row that will only be read. Numbers then need no path, which makes them a seventh faster to find. */
export function peek(tree: Tree, key: unknown): Node | undefined {
  let node = tree.root;
  // An infinite key would match the padding.
  if (typeof key !== "number" || node.layout.keyed || key - key !== 0) return find(tree, key);
  const code = key + 0;
  let { codes } = node;
  while (node.sizes !== null) {
    const slot = countByQuarters(codes, code);
    if (slot === node.end) return undefined;
    codes = node.items[slot * 2] as number[];
    node = node.items[slot * 2 + 1] as Node;
  }
  return codes[(spot.slot = likelySlot(codes, code))] === code ? node : undefined;
}

function seekNumber(root: Node, key: number, after: boolean): Node {
  // Adding 0 turns -0 into 0, and makes V8 unbox the key once rather than at each step.
  const code = key + 0;
  let node = root;
  let { codes } = root;
  let path = 0;
  for (let shift = 0; node.sizes !== null; shift += NODE_BITS) {
    const { items, end } = node;
    let slot = countBelow(codes, code);
    if (after) while (slot < end && codes[slot] === code) slot++;
    if (slot === end) slot--;
    path |= slot << shift;
    codes = items[slot * 2] as number[];
    node = items[slot * 2 + 1] as Node;
  }
  const { start, end } = node;
  let slot = countBelow(codes, code);
  // -Infinity is not above the padding.
  if (slot < start) slot = start;
  if (after) while (slot < end && codes[slot] === code) slot++;
  spot.slot = slot;
  spot.path = path;
  spot.exact = slot < end && codes[slot] === code;
  spot.code = code;
  return node;
}

function seekString({ root, layout }: Tree, key: string, after: boolean): Node {
  const code = stringCode(key, layout.prefix);
  let node = root;
  let { codes } = root;
  let path = 0;
  for (let shift = 0; node.sizes !== null; shift += NODE_BITS) {
    const { items, end } = node;
    let slot = countBelow(codes, code);
    // Strings are read only among the rows that share the key's code.
    if (slot < end && codes[slot] === code) slot = breakTie(node, slot, key, after);
    if (slot === end) slot--;
    path |= slot << shift;
    codes = items[slot * 3 + 1] as number[];
    node = items[slot * 3 + 2] as Node;
  }
  let slot = countBelow(codes, code);
  if (slot < node.end && codes[slot] === code) slot = breakTie(node, slot, key, after);
  spot.slot = slot;
  spot.path = path;
  spot.exact = slot < node.end && codes[slot] === code && node.items[slot * layout.width] === key;
  spot.code = code;
  return node;
}

/** Places a string among the rows that have the same code as the row at `first`. */
function breakTie({ codes, items, layout, end }: Node, first: number, key: string, after: boolean): number {
  let low = first;
  let high = first + 1;
  // Codes are whole numbers, so the tie ends where the next one would go.
  if (high < end && codes[high] === codes[first]) high = countBelow(codes, codes[first] + 1);
  while (low < high) {
    const middle = (low + high) >> 1;
    const stored = items[middle * layout.width] as string;
    if (after ? stored <= key : stored < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

function seekCompared(tree: Tree, key: unknown, after: boolean): Node {
  const { revision } = tree;
  const compare = tree.compare ?? compareNatural;
  requireWholeKey(tree, key);
  for (let node = tree.root, path = 0, shift = 0; ; shift += NODE_BITS) {
    const { items } = node;
    const { width } = node.layout;
    const isLeaf = node.sizes === null;
    let low = node.start;
    // A branch's last child takes whatever the others do not.
    let high = isLeaf ? node.end : node.end - 1;
    let exact = false;
    while (low < high) {
      const middle = (low + high) >> 1;
      const stored = items[middle * width];
      // `compareWith`, spelled out: a call site of its own lets V8 inline the comparator.
      let order = compare(key, stored);
      if (typeof order !== "number" || order !== order) order = settleOddOrder(order, key, stored);
      if (tree.revision !== revision) throw changedByCallback();
      if (order > 0) low = middle + 1;
      else if (order < 0) high = middle;
      else if (after) low = middle + 1;
      else {
        high = middle;
        exact = true;
        if (tree.distinct) low = middle;
      }
    }
    if (isLeaf) {
      spot.slot = low;
      spot.path = path;
      spot.exact = exact;
      return node;
    }
    path |= low << shift;
    node = items[low * 2 + 1] as Node;
  }
}

function trySeekCompared(tree: Tree, key: unknown): Node | undefined {
  try {
    return seekCompared(tree, key, false);
  } catch (error) {
    rethrowUnlessForeign(error);
    return undefined;
  }
}

/** Comparing arrays stops at the first difference, which would let a bad item further on slip in. */
function requireWholeKey(tree: Tree, key: unknown): void {
  if (tree.compare === undefined && Array.isArray(key)) compareNatural(key, key);
}

/** Compares two sort keys in the tree's order. */
export function compareKeys(tree: Tree, a: unknown, b: unknown): number {
  const { compare, revision } = tree;
  const order = compare === undefined ? compareNatural(a, b) : compareWith(compare, a, b);
  if (tree.revision !== revision) throw changedByCallback();
  return order;
}

/** Compares a key with a row, and leaves the key's code in `spot`. */
export function compareWithRow(tree: Tree, key: unknown, leaf: Node, slot: number): number {
  const { coded, keyed } = leaf.layout;
  if (coded && (keyed ? typeof key === "string" : typeof key === "number" && key === key)) {
    const code = (spot.code = keyed ? stringCode(key as string, tree.layout.prefix) : (key as number));
    const stored = leaf.codes[slot];
    if (code !== stored) return code < stored ? -1 : 1;
    return keyed ? compareStrings(key as string, keyAt(leaf, slot) as string) : 0;
  }
  requireWholeKey(tree, key);
  return compareKeys(tree, key, keyAt(leaf, slot));
}

export function compareStrings(a: string, b: string): number {
  return a > b ? 1 : a === b ? 0 : -1;
}
