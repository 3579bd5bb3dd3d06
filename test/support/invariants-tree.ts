import assert from "node:assert";
import { compareNatural } from "../../src/order/natural.js";
import { ELEMENTS, SORT_KEYS } from "../../src/store/parts.js";
import { CAPACITY, childAt, itemAt, keyAt, MIN_ROWS, type Node, rowCount } from "../../src/tree/node.js";
import { spot } from "../../src/tree/spot.js";
import type { Tree } from "../../src/tree/tree.js";

/** Throws unless the tree is well formed, and returns how many levels it has. */
export function checkTree(tree: Tree, ordered: boolean): number {
  const compare = tree.ordering.compare ?? compareNatural;
  const { extract, lead } = tree.ordering;
  const allowsTies = tree.shape === "multiset" || tree.family !== "collection";
  let layout: object | undefined;
  let levels = 0;
  let passed = 0;
  let previous: unknown;
  let greatest: unknown;

  function checkLeaf(leaf: Node, level: number): void {
    levels ||= level;
    const isLast = passed + rowCount(leaf) === tree.size;
    assert(
      leaf !== tree.tail || tree.size === 0 || (isLast && leaf.owner === tree.owner),
      "the tail is not an own last leaf",
    );
    const index = tree.root.derived?.index;
    if (index && passed < tree.size - tree.uncounted) {
      assert(index.leafAt(passed) === leaf && spot.slot === leaf.start, "the index has a stale leaf");
      assert(index.startOf(spot.path) === passed, "the index has a stale position");
    }
    assert(level === levels, "leaves lie at different depths");
    assert(leaf.layout === (layout ??= leaf.layout), "a leaf has another layout than the first");
    for (let slot = leaf.start; slot < leaf.end; slot++) {
      const key = itemAt(leaf, slot, SORT_KEYS);
      greatest = keyAt(leaf, slot);
      assert(itemAt(leaf, slot, ELEMENTS) !== undefined, "a row has no element");
      const isFirst = passed++ === 0;
      if (!ordered) continue;
      if (lead) assert(!compareNatural(lead(key), greatest), "a lead is not its element's");
      const order = isFirst ? -1 : compare(previous, key) || 0;
      assert(order < 0 || (allowsTies && order === 0), "keys are out of order");
      if (extract) assert(!compare(extract(itemAt(leaf, slot, ELEMENTS)), key), "a key is not its element's");
      previous = key;
    }
  }

  function checkBranch(branch: Node, sizes: number[], level: number): void {
    assert(rowCount(branch) >= 2, "a branch has fewer than two children");
    assert(branch.start === 0, "a branch's rows do not start at 0");
    for (let slot = branch.start; slot < branch.end; slot++) {
      const child = childAt(branch, slot);
      const first = passed;
      checkNode(child, level + 1);
      const isEndLeaf = child.sizes === null && (first === 0 || passed === tree.size);
      assert(rowCount(child) >= (isEndLeaf ? 1 : MIN_ROWS), "a node is short of rows");
      assert(child.capacity === CAPACITY, "a node below the root is not of full capacity");
      assert(child.owner !== tree.owner || branch.owner === tree.owner, "an own node is under a shared one");
      const shortcut = branch.layout.hasNumbers && itemAt(branch, slot, ELEMENTS);
      assert(!shortcut || shortcut === child.numbers, "a child's numbers are stale");
      // The branches on the right edge do not know of the rows that were appended to the tail.
      const uncounted = passed === tree.size ? tree.uncounted : 0;
      assert(sizes[slot] === passed - first - uncounted, "a subtree's count is wrong");
      const known = uncounted > 0 ? keyAt(tree.tail, tree.tail.end - 1 - uncounted) : greatest;
      assert(Object.is(keyAt(branch, slot), known), "a branch key is not its child's greatest");
      assert(!branch.derived?.memo || child.derived?.memo, "a branch has kept what its child has dropped");
    }
  }

  function checkNode(node: Node, level: number): void {
    checkSlots(node);
    if (node.sizes === null) checkLeaf(node, level);
    else checkBranch(node, node.sizes, level);
  }

  checkNode(tree.root, 1);
  assert(passed === tree.size, "the tree's size is wrong");
  return levels;
}

function checkSlots(node: Node): void {
  const { layout, start, end, capacity, numbers, items } = node;
  assert(0 <= start && start <= end && end <= capacity, "rows lie outside their node");
  for (let slot = 0; slot < capacity; slot++) {
    if (slot >= start && slot < end) {
      if (layout.hasNumbers) checkCode(node, slot);
      continue;
    }
    if (layout.hasNumbers)
      assert(numbers[slot] === (slot < start ? -Infinity : Infinity), "padding is wrong");
    for (let at = slot * layout.width; at < (slot + 1) * layout.width; at++) {
      assert(items[at] === undefined, "a vacated slot holds on to an item");
    }
  }
}

function checkCode(node: Node, slot: number): void {
  const code = node.numbers[slot];
  if (node.coder) {
    assert(code === node.coder.code(keyAt(node, slot)), "a code is not its key's");
  } else assert(!Number.isNaN(code) && !Object.is(code, -0), "a code is NaN or -0");
}
