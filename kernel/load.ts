// Bulk loading. Sorted keys laid end to end already are a set's full leaves, so only the branches are built.
import { mend } from "./balance";
import { newNode, reserve, SPARE_BYTES, takeFresh } from "./heap";
import { HAS_HANDLES } from "./key";
import {
  BRANCH_BYTES,
  CAPACITY,
  HEAP,
  HEIGHT,
  KEYS_BYTES,
  LEAF_BYTES,
  MAX_HEIGHT,
  PADDING,
  PATH,
  ROOT,
  TOP,
} from "./layout";
import { blankRows, keyAt, move, setChildAt, setHandleAt, setKeyAt } from "./node";

function nodesFor(rows: usize): usize {
  return (rows + CAPACITY - 1) / CAPACITY;
}

/** Forgets whatever the instance held, and returns where to write up to `count` keys; 0 if memory cannot grow. */
export function prepare(count: usize): usize {
  const leaves = nodesFor(count);
  const branches = leaves / (CAPACITY - 1) + MAX_HEIGHT;
  memory.fill(0, 0, PATH);
  store<usize>(TOP, HEAP);
  if (!reserve(u64(leaves) * LEAF_BYTES + u64(branches) * BRANCH_BYTES + SPARE_BYTES)) return 0;
  return takeFresh(leaves * LEAF_BYTES);
}

/** Builds the subtree over `count` keys from the leaf `first` on, where each child takes `span` of them. */
function buildBranch(first: usize, count: usize, span: usize): usize {
  const branch = newNode(true);
  for (let slot: usize = 0; count > 0; slot++) {
    const size = min(count, span);
    setChildAt(branch, slot, span == CAPACITY ? first : buildBranch(first, size, span / CAPACITY), size);
    if (size < count) setKeyAt(branch, slot, keyAt(first + (size / CAPACITY - 1) * LEAF_BYTES, CAPACITY - 1));
    first += (size / CAPACITY) * LEAF_BYTES;
    count -= size;
  }
  return branch;
}

/** Moves a map's keys apart, to make room for handles. Each key's handle is its position. */
function addHandles(leaves: usize): void {
  while (leaves-- > 0) {
    const leaf = HEAP + leaves * LEAF_BYTES;
    move(leaf, HEAP + leaves * KEYS_BYTES, KEYS_BYTES);
    for (let slot: usize = 0; slot < CAPACITY; slot++) setHandleAt(leaf, slot, i32(leaves * CAPACITY + slot));
  }
}

/** Builds the tree over the ascending keys written after `prepare`. There must be at least one. */
export function build(count: usize): void {
  store<usize>(TOP, HEAP + nodesFor(count) * LEAF_BYTES);
  blankRows(HEAP, count, nodesFor(count) * CAPACITY, false);
  if (HAS_HANDLES) addHandles(nodesFor(count));
  let height: usize = 1;
  let span = CAPACITY;
  for (; span < nodesFor(count); span *= CAPACITY) height++;
  store<usize>(ROOT, buildBranch(HEAP, count, span));
  store<usize>(HEIGHT, height);
  mend(PADDING);
}
