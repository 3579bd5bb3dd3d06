// Finds the first row that is not below a key. The spot's slot is a leaf's end only in the last leaf.
//
// In each node the codes narrow the rows down to those that tie with the key's code, and the comparator settles the
// ties. A hit proves itself. Otherwise, where the codes are only hints, the rows on both sides of the place are checked,
// and if either disagrees the search starts again without codes. So a wrong hint costs two calls, beside the ties.
import { type Coder, encode } from "../hints/coder.js";
import { coded } from "../hints/sequences.js";
import { NODE_BITS } from "../tuning.js";
import { admits, compareIn, refuseKey, requireOpposites, requireUnchanged } from "./compare.js";
import { CAPACITY, isBranch, keysEnd, type Node } from "./node.js";
import { leafBeside, reach, spot } from "./path.js";
import { noteMiss } from "./refit.js";
import type { Tree } from "./tree.js";

/** The leaf in which the key is or would be, of those under `top`. The rest is in `spot`. */
export function seek(tree: Tree, key: unknown, top = tree.root): Node {
  if (!admits(tree, key)) refuseKey(key);
  return seekAdmitted(tree, key, top);
}

/** The leaf that has the key, if any does. A key of another kind is simply not there. */
export function find(tree: Tree, key: unknown): Node | undefined {
  if (!admits(tree, key)) return undefined;
  const leaf = seekAdmitted(tree, key, tree.root);
  return spot.isExact === true ? leaf : undefined;
}

function seekAdmitted(tree: Tree, key: unknown, top: Node): Node {
  if (top.keys === null) return seekNumber(top, (key as number) + 0);
  if (tree.size === 1) requireOpposites(tree, key, top.keys[top.start]);
  return top.codes === null && top.sizes === null
    ? seekPlainly(tree, tree.version, key, top)
    : seekByCodes(tree, key, top);
}

/** How many codes are below the one sought. It has no branch that depends on them, since those would be coin tosses. */
function countBelow(codes: number[], sought: number): number {
  let i = 0;
  if (codes.length > 8) {
    i = +(codes[7] < sought) + +(codes[15] < sought) + +(codes[23] < sought);
    if (codes.length > 32)
      i += +(codes[31] < sought) + +(codes[39] < sought) + +(codes[47] < sought) + +(codes[55] < sought);
    i <<= 3;
  }
  if (CAPACITY > 4) i |= +(codes[i | 3] < sought) << 2;
  return (
    i + +(codes[i] < sought) + +(codes[i | 1] < sought) + +(codes[i | 2] < sought) + +(codes[i | 3] < sought)
  );
}

function seekNumber(node: Node, key: number): Node {
  let path = 0;
  for (let shift = 0; isBranch(node); shift = (shift + NODE_BITS) | 0) {
    const slot = countBelow(node.codes as number[], key);
    path |= slot << shift;
    node = node.values[slot];
  }
  const codes = node.codes as number[];
  const slot = Math.max(countBelow(codes, key), node.start);
  spot.code = key;
  return reach(node, slot, path, slot < node.end && codes[slot] === key);
}

/**
 * This is one piece so that V8 finds it too long to inline. Inside a caller it would use up the room that `countBelow`
 * needs, and each code would be boxed on its way there.
 */
function seekByCodes(tree: Tree, key: unknown, top: Node): Node {
  const { version } = tree;
  // Nodes tend to share a coder, and then one code serves for the whole way down.
  let coder: Coder | undefined;
  let code = NaN;
  let lastTie = NaN;
  for (let node = top, path = 0, shift = 0; ; shift = (shift + NODE_BITS) | 0) {
    if (node.coder !== coder && node.coder !== undefined) {
      encode((coder = node.coder), key, false);
      code = coded[0];
      lastTie = coded[1];
      requireUnchanged(tree, version);
    }
    const { codes, start } = node;
    const end = keysEnd(node);
    let low = start;
    let high = end;
    if (codes !== null && code > -Infinity) {
      high = low = countBelow(codes, code);
      while (high < end && codes[high] <= lastTie) high++;
    }
    const found = low < high ? bisect(tree, version, node, low, high, key) : ~low;
    const slot = slotIn(found);
    if (isBranch(node)) {
      path |= slot << shift;
      node = node.values[slot];
      continue;
    }

    if (found < 0 && coder !== undefined && tree.compare !== undefined) {
      // A row that tied has vouched for its side already. A key can be above all of a leaf's only in the last leaf.
      const keys = node.keys as unknown[];
      const before =
        slot > low ? undefined : slot > start ? keys[slot - 1] : leafBeside(top, path, -1)?.keys?.[spot.slot];
      const fits =
        (slot < high ||
          (slot < end
            ? compareIn(tree, version, key, keys[slot]) < 0
            : leafBeside(top, path, 1) === undefined)) &&
        (before === undefined || compareIn(tree, version, key, before) > 0);
      if (!fits) {
        noteMiss(tree, path);
        return seekPlainly(tree, version, key, top);
      }
    }
    spot.code = code;
    return reach(node, slot, path, found >= 0);
  }
}

function seekPlainly(tree: Tree, version: number, key: unknown, node: Node): Node {
  for (let path = 0, shift = 0; ; shift = (shift + NODE_BITS) | 0) {
    const found = bisect(tree, version, node, node.start, keysEnd(node), key);
    const slot = slotIn(found);
    if (!isBranch(node)) {
      // A neighbour's code keeps the leaf's in order, whatever is wrong with the key's own.
      if (node.codes !== null) spot.code = node.codes[Math.min(slot, node.end - 1)];
      return reach(node, slot, path, found >= 0);
    }
    path |= slot << shift;
    node = node.values[slot];
  }
}

/** The slot of the key among those from `low` up to `high`, or else `~slot` for where it would go. */
function bisect(tree: Tree, version: number, node: Node, low: number, high: number, key: unknown): number {
  const keys = node.keys as unknown[];
  while (low < high) {
    const middle = (low + high) >> 1;
    const order = compareIn(tree, version, key, keys[middle]);
    if (order > 0) low = middle + 1;
    else if (order < 0) high = middle;
    else return middle;
  }
  return ~low;
}

function slotIn(found: number): number {
  return found ^ (found >> 31);
}
