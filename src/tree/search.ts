// There are three descents: by numbers, by codes and then comparisons, and by comparisons alone. The second could do
// the work of the third, but takes a fifth longer. Each returns a leaf, and the rest of its answer in `spot`.
import type { Coder } from "../codes/coder.js";
import { rethrowUnlessForeign, settleOddOrder } from "../order/faults.js";
import {
  compareBy,
  compareComparables,
  compareNatural,
  compareSequences,
  compareScalars,
  kindOf,
  unordered,
} from "../order/natural.js";
import type { Comparator } from "../order/types.js";
import { isAbsent } from "../store/engine.js";
import { ELEMENTS, type Part, SORT_KEYS } from "../store/parts.js";
import { NODE_BITS } from "../tuning.js";
import { countBelow } from "./count.js";
import { CODED_KEYS, COMPARED_KEYS, NUMBER_KEYS, STRING_KEYS } from "./layout.js";
import { greatestItem, keyAt, type Node } from "./node.js";
import { found, spot } from "./spot.js";
import type { Tree } from "./tree.js";

/**
 * Finds the first row under `node` that is not below `key`, or with `after`, the first above it. The slot is the
 * leaf's `end` only when there is no such row. The tree must not be empty.
 */
export function seek(tree: Tree, node: Node, key: unknown, after: boolean): Node {
  return seekRow(tree, node, key, rowKeyOf(tree, key), after);
}

/** `seek`, for a caller that has the row key already. */
export function seekRow(tree: Tree, node: Node, key: unknown, rowKey: unknown, after: boolean): Node {
  const { kind } = node.layout;
  if (tree.ordering.lead === undefined) {
    if (kind === COMPARED_KEYS) return seekCompared(tree, node, key, after);
    if (kind === NUMBER_KEYS && typeof key === "number" && key === key) return seekNumber(node, key, after);
  }
  return seekByCodes(tree, node, key, rowKey, after);
}

function seekByCodes(tree: Tree, node: Node, key: unknown, rowKey: unknown, after: boolean): Node {
  const { kind } = node.layout;
  const { lead, compare, breakTie } = tree.ordering;
  if (kind === NUMBER_KEYS && (typeof rowKey !== "number" || rowKey !== rowKey))
    throw unordered(rowKey, keyAt(node, node.start));
  if (lead !== undefined) {
    const compareTied = (kind === NUMBER_KEYS ? breakTie : compare) as Comparator<unknown>;
    return seekCoded(tree, node, key, rowKey, after, compareTied, ELEMENTS);
  }
  if (kind === STRING_KEYS && typeof key !== "string") throw unordered(key, keyAt(node, node.start));
  const compareTied =
    kind === STRING_KEYS ? compareScalars : requireWholeKey(key) ? compareArrays : compareCoded;
  return seekCoded(tree, node, key, key, after, compareTied, SORT_KEYS);
}

/** The leaf of the first row with this key. A key of another kind is not there. */
export function find(tree: Tree, key: unknown): Node | undefined {
  if (tree.size === 0) return undefined;
  const { root } = tree;
  const { kind } = root.layout;
  let leaf: Node | undefined;
  // For numbers and strings, testing the type spares a key of another kind the cost of an error.
  if (kind > STRING_KEYS || tree.ordering.lead !== undefined) {
    try {
      if (!isAbsent(key)) leaf = seek(tree, root, key, false);
    } catch (error) {
      rethrowUnlessForeign(error);
    }
  } else if (kind === NUMBER_KEYS) {
    if (typeof key === "number") leaf = seekNumber(root, key, false);
  } else if (typeof key === "string")
    leaf = seekCoded(tree, root, key, key, false, compareScalars, SORT_KEYS);
  return spot.exact === true ? leaf : undefined;
}

/** The key that a row would have for a sort key: a chain's lead, or else the sort key itself. */
export function rowKeyOf(tree: Tree, key: unknown): unknown {
  const { lead } = tree.ordering;
  if (lead === undefined) return key;
  const { resizes } = tree;
  const rowKey = lead(key);
  tree.requireUnresized(resizes);
  return rowKey;
}

function seekNumber(node: Node, key: number, after: boolean): Node {
  // Adding 0 turns -0 into 0, and makes V8 unbox the key once rather than at each step.
  const number = key + 0;
  let { numbers } = node;
  for (let path = 0, shift = 0; ; shift = (shift + NODE_BITS) | 0) {
    const { start, end, items } = node;
    let slot = countBelow(numbers, number);
    // The key -Infinity is not above the padding.
    if (slot < start) slot = start;
    if (after) while (slot < end && numbers[slot] === number) slot++;
    if (node.sizes === null) return found(node, slot, path, slot < end && numbers[slot] === number, number);
    if (slot === end) slot--;
    path |= slot << shift;
    numbers = items[slot << 1] as number[];
    node = items[(slot << 1) | 1] as Node;
  }
}

/** A key is often looked up by the very object that is stored, which then need not be read. */
function compareCoded(a: unknown, b: unknown): number {
  return a === b ? 0 : compareNatural(a, b);
}

/** Passing over the tests for other kinds of key makes a search among arrays that tie a sixth faster. */
function compareArrays(a: unknown, b: unknown): number {
  if (a === b) return 0;
  return Array.isArray(b) && !("compareTo" in b)
    ? compareSequences(a as unknown[], b, 0)
    : compareNatural(a, b);
}

/** Codes narrow each node down to the rows that tie with `rowKey`. Among those, `compare` gets `key` and a `part`. */
export function seekCoded(
  tree: Tree,
  node: Node,
  key: unknown,
  rowKey: unknown,
  after: boolean,
  compare: Comparator<unknown>,
  part: Part,
): Node {
  const { resizes } = tree;
  let codes = node.numbers;
  let coder: Coder | undefined;
  let code = node.layout.kind === NUMBER_KEYS ? (rowKey as number) + 0 : NaN;
  for (let path = 0, shift = 0; ; shift = (shift + NODE_BITS) | 0) {
    const { items, layout } = node;
    if (node.coder !== coder) code = (coder = node.coder as Coder).code(rowKey);
    let low = node.start;
    // A branch's last child takes whatever the others do not.
    let high = node.sizes === null ? node.end : node.end - 1;
    if (code === code) {
      low = Math.min(Math.max(countBelow(codes, code), low), high);
      const last = high;
      for (high = low; high < last && codes[high] === code;) high++;
    }
    let exact = false;
    while (low < high) {
      const middle = (low + high) >> 1;
      const order = compare(
        key,
        part === SORT_KEYS ? items[middle * layout.width] : greatestItem(node, middle, part),
      );
      tree.requireUnresized(resizes);
      if (order > 0 || (order === 0 && after)) low = middle + 1;
      else high = middle;
      if (order !== 0 || after) continue;
      exact = true;
      if (tree.shape !== "multiset") low = middle;
    }
    if (node.sizes === null) return found(node, low, path, exact, layout.hasNumbers ? code : 0);
    path |= low << shift;
    const last = Math.imul(low + 1, layout.width) - 1;
    codes = items[last - 1] as number[];
    node = items[last] as Node;
  }
}

function seekCompared(tree: Tree, node: Node, key: unknown, after: boolean): Node {
  const compare = tree.ordering.compare ?? compareComparables;
  if (compare === compareComparables && kindOf(key) !== "comparable")
    throw unordered(key, keyAt(node, node.start));
  const { resizes } = tree;
  let path = 0;
  // Branches have a loop apart from the leaf's, because a search is a tenth faster with no test for equality in them.
  for (let shift = 0; node.sizes !== null; shift = (shift + NODE_BITS) | 0) {
    const { items } = node;
    let low = 0;
    for (let high = node.end - 1; low < high;) {
      const middle = ((low + high) | 0) >> 1;
      const order = compareStored(tree, resizes, compare, key, items[middle << 1]);
      if (order > 0 || (after && order === 0)) low = (middle + 1) | 0;
      else high = middle;
    }
    tree.requireUnresized(resizes);
    path |= low << shift;
    node = items[(low << 1) | 1] as Node;
  }
  const { items, layout } = node;
  let low = node.start;
  let exact = false;
  for (let high = node.end; low < high;) {
    const middle = ((low + high) | 0) >> 1;
    const order = compareStored(tree, resizes, compare, key, items[Math.imul(middle, layout.width)]);
    if (order < 0) high = middle;
    else if (order > 0 || after) low = (middle + 1) | 0;
    else {
      high = middle;
      exact = true;
      if (tree.shape !== "multiset") low = middle;
    }
  }
  tree.requireUnresized(resizes);
  return found(node, low, path, exact, 0);
}

/** This is `compareWith` again, because a call site that only searches use lets V8 inline the comparator. */
function compareStored(
  tree: Tree,
  resizes: number,
  compare: Comparator<unknown>,
  key: unknown,
  stored: unknown,
): number {
  // A comparator that removes rows can leave a free slot here, and must not be given that as a key.
  if (stored === undefined) tree.requireUnresized(resizes);
  const order: unknown = compare(key, stored);
  return typeof order === "number" && order === order ? order : settleOddOrder(order, key, stored);
}

/** Vets all of an array, and returns whether the key is one. A comparison stops at the first item that differs. */
function requireWholeKey(key: unknown): boolean {
  return kindOf(key) === "array" && compareSequences(key as unknown[], key as unknown[], 0) === 0;
}

/** Compares two sort keys in the tree's order. */
export function compareKeys(tree: Tree, a: unknown, b: unknown): number {
  const { ordering, resizes } = tree;
  const order = compareBy(ordering.compare, a, b);
  tree.requireUnresized(resizes);
  return order;
}

/** Compares a sort key with the one in a leaf's slot, or with the greatest under a branch's. */
export function compareWithRow(tree: Tree, key: unknown, node: Node, slot: number): number {
  if (tree.ordering.lead !== undefined) return compareKeys(tree, key, greatestItem(node, slot, ELEMENTS));
  if (node.layout.kind === CODED_KEYS) requireWholeKey(key);
  return compareKeys(tree, key, keyAt(node, slot));
}

/** What a valid row key would put in a node's `numbers`. */
export function numberIn({ layout, coder }: Node, key: unknown): number {
  return coder !== undefined ? coder.code(key) : layout.hasNumbers ? (key as number) + 0 : 0;
}
