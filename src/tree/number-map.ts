// The common cases of `get`, `put` and `delete` in a map keyed by plain numbers, specialised because the benchmark
// shows the gain. Whatever changes the tree's shape is left to the general code.
import * as tuning from "../tuning.js";
import { countBelow, countByQuarters, likelySlot } from "./count.js";
import { MIN_ROWS as LEAST_ROWS, type Node } from "./node.js";
import { pushPair } from "./shift.js";
import { spot } from "./spot.js";
import type { Tree } from "./tree.js";

// V8 folds a module's own constants into the code, but loads imported ones each time.
const { MAX_SIZE, NODE_BITS } = tuning;
const SLOT_MASK = (1 << NODE_BITS) - 1;
const MIN_ROWS = LEAST_ROWS;
/** A smaller map is likely to be in the cache already. */
const PREFETCH_SIZE = 32_768;

/** Whether the functions here can take this map's tree and this key. An infinite key would match the padding. */
export function isNumberKey(tree: Tree, key: unknown): key is number {
  return typeof key === "number" && key - key === 0 && tree.layout.elementOffset < 0 && tree.size > 0;
}

export function getByNumber(tree: Tree, key: number): unknown {
  const code = key + 0;
  let node = tree.root;
  let { codes, items } = node;
  while (node.sizes !== null) {
    const slot = countByQuarters(codes, code);
    if (slot === node.end) return undefined;
    codes = items[slot * 2] as number[];
    node = items[slot * 2 + 1] as Node;
    items = node.items;
  }
  const slot = likelySlot(codes, code);
  return codes[slot] === code ? items[slot] : undefined;
}

/**
 * Adds a row (`change` is 1) or removes one (-1), if that only shifts rows inside a leaf that the tree owns.
 * Otherwise it writes nothing, and returns the leaf and sets `spot` as `seek` does.
 *
 * One function for both is too large for V8 to inline, so the budget for inlining goes to the search and the shift.
 */
export function editByNumber(tree: Tree, key: number, value: unknown, change: 1 | -1): Node | undefined {
  // Adding 0 turns -0 into 0.
  const code = key + 0;
  let node = tree.root;
  let { codes, items } = node;
  let path = 0;
  for (let shift = 0; node.sizes !== null; shift = (shift + NODE_BITS) | 0) {
    let child = countBelow(codes, code);
    if (child === node.end) child--;
    path |= child << shift;
    codes = items[child * 2] as number[];
    node = items[child * 2 + 1] as Node;
    items = node.items;
  }
  let slot = countBelow(codes, code);
  if (tree.size > PREFETCH_SIZE) prefetch(items);

  let { start, end } = node;
  const exact = slot < end && codes[slot] === code;
  // A leaf's greatest key is in the branches too, and an add at either end of the tree starts a trend.
  if (
    node.owner !== tree.owner ||
    (change > 0
      ? exact ||
        slot >= end ||
        (slot === start && path === 0) ||
        end - start === node.capacity ||
        tree.size >= MAX_SIZE
      : !exact || slot === end - 1 || end - start <= MIN_ROWS)
  ) {
    spot.slot = slot;
    spot.path = path;
    spot.exact = exact;
    spot.code = code;
    return node;
  }

  // `resize`, written out: calling it makes an edit about 4% slower.
  for (let branch = tree.root; branch.sizes !== null; path >>= NODE_BITS) {
    branch.sizes[path & SLOT_MASK] += change;
    branch = branch.items[(path & SLOT_MASK) * 2 + 1] as Node;
  }
  tree.size += change;
  tree.revision++;

  // The arithmetic of `openRow` and `closeRow`, written out: calling them makes a removal up to 7% slower.
  let gap = slot;
  let written = code;
  if (change > 0) {
    const down = (+(slot - start < end - slot) & +(start > 0)) | +(end === node.capacity);
    gap = end - ((0 - down) & (end - start + 1));
    slot -= down;
    start -= down;
    end += 1 - down;
  } else {
    const up = +(slot - start < end - 1 - slot);
    slot = end - 1 - ((0 - up) & (end - 1 - start));
    start += up;
    end += up - 1;
    written = (0.5 - up) * Infinity;
  }
  node.start = start;
  node.end = end;
  pushPair(codes, items, slot, gap, written, value);
  return undefined;
}

/** Reads each cache line of a full-sized leaf's values, so that they arrive from memory together with its codes. */
function prefetch(items: unknown[]): void {
  if (items.length < 64) return;
  // The answer means nothing, but V8 would drop reads that had no effect.
  spot.exact =
    items[60] === null ||
    items[52] === null ||
    items[44] === null ||
    items[36] === null ||
    items[28] === null ||
    items[20] === null ||
    items[12] === null ||
    items[4] === null;
}
