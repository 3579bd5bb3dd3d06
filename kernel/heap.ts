// Nodes come from free lists first, then from fresh memory. A list is linked through each node's first word.
import { BRANCH_BYTES, CAPACITY, DROPPED, FREE_BRANCHES, LEAF_BYTES, MAX_HEIGHT, TOP, WORD } from "./layout";
import { blankRows, childAt, childCount } from "./node";

const PAGE_BITS: u64 = 16;
/** Memory grows by an eighth, which bounds both the unused part and the number of calls. */
const GROWTH_SHIFT = 3;
/** Enough for one insertion to split a node on every level, and for the scratch windows. */
export const SPARE_BYTES: usize = (MAX_HEIGHT + 1) * BRANCH_BYTES;

/** Makes sure of `bytes` of fresh memory. False if the host refuses. */
export function reserve(bytes: u64): bool {
  const missing = i32((u64(load<usize>(TOP)) + bytes) >> PAGE_BITS) + 1 - memory.size();
  return missing <= 0 || memory.grow(max(missing, memory.size() >> GROWTH_SHIFT)) >= 0;
}

export function takeFresh(bytes: usize): usize {
  const address = load<usize>(TOP);
  store<usize>(TOP, address + bytes);
  return address;
}

function push(list: usize, node: usize): void {
  store<usize>(node, load<usize>(list));
  store<usize>(list, node);
}

function pop(list: usize): usize {
  const node = load<usize>(list);
  if (node != 0) store<usize>(list, load<usize>(node));
  return node;
}

/** Frees a node with all under it in O(1); `dismantle` takes it apart when its nodes are needed. */
export function dropSubtree(node: usize, height: usize): void {
  push(DROPPED + height * WORD, node);
}

/** Frees one node, whose children, if any, live on elsewhere. */
export function freeNode(node: usize, isBranch: bool): void {
  push(isBranch ? FREE_BRANCHES : DROPPED, node);
}

/** Takes the top off the lowest dropped subtree. False if there is none. */
function dismantle(): bool {
  for (let height: usize = 1; height < MAX_HEIGHT; height++) {
    const branch = pop(DROPPED + height * WORD);
    if (branch == 0) continue;
    for (let slot = childCount(branch); slot > 0; slot--) dropSubtree(childAt(branch, slot - 1), height - 1);
    freeNode(branch, true);
    return true;
  }
  return false;
}

function takeNode(isBranch: bool): usize {
  const list = isBranch ? FREE_BRANCHES : DROPPED;
  let node = pop(list);
  while (node == 0 && dismantle()) node = pop(list);
  return node == 0 ? takeFresh(isBranch ? BRANCH_BYTES : LEAF_BYTES) : node;
}

export function newNode(isBranch: bool): usize {
  const node = takeNode(isBranch);
  blankRows(node, 0, CAPACITY, isBranch);
  return node;
}
