// Access to the rows of one node.
import { HAS_HANDLES, Key } from "./key";
import { CAPACITY, CHILDREN, HANDLES, KEY_BYTES, PADDING, SIZES, VECTOR, WORD } from "./layout";

export function keyAt(node: usize, slot: usize): Key {
  return load<Key>(node + slot * KEY_BYTES);
}

export function setKeyAt(node: usize, slot: usize, key: Key): void {
  store<Key>(node + slot * KEY_BYTES, key);
}

export function handleAt(leaf: usize, slot: usize): i32 {
  return HAS_HANDLES ? load<i32>(leaf + slot * WORD, HANDLES) : 0;
}

export function setHandleAt(leaf: usize, slot: usize, handle: i32): void {
  if (HAS_HANDLES) store<i32>(leaf + slot * WORD, handle, HANDLES);
}

export function childAt(branch: usize, slot: usize): usize {
  return load<usize>(branch + slot * WORD, CHILDREN);
}

export function sizeAt(branch: usize, slot: usize): usize {
  return load<usize>(branch + slot * WORD, SIZES);
}

export function setSizeAt(branch: usize, slot: usize, size: usize): void {
  store<usize>(branch + slot * WORD, size, SIZES);
}

export function setChildAt(branch: usize, slot: usize, child: usize, size: usize): void {
  store<usize>(branch + slot * WORD, child, CHILDREN);
  setSizeAt(branch, slot, size);
}

export function childCount(branch: usize): usize {
  let count: usize = 0;
  for (let step = CAPACITY / 2; step > 0; step >>= 1) {
    count += select<usize>(step, 0, childAt(branch, count + step - 1) != 0);
  }
  return count + usize(childAt(branch, count) != 0);
}

/** The rows in a child of a branch at `level`; the children of level 1 are leaves. */
export function rowsInChild(branch: usize, slot: usize, level: usize): usize {
  return level == 1 ? sizeAt(branch, slot) : childCount(childAt(branch, slot));
}

/** `memory.copy` for whole words. That one calls out to the host, which takes longer than these few bytes. */
export function move(target: usize, source: usize, bytes: usize): void {
  const whole = bytes & ~(VECTOR - 1);
  let at: usize = 0;
  if (target < source) {
    for (; at < whole; at += VECTOR) v128.store(target + at, v128.load(source + at));
    for (; at < bytes; at += WORD) store<u32>(target + at, load<u32>(source + at));
  } else {
    for (at = bytes; at > whole; at -= WORD) store<u32>(target + at - WORD, load<u32>(source + at - WORD));
    for (; at > 0; at -= VECTOR) v128.store(target + at - VECTOR, v128.load(source + at - VECTOR));
  }
}

export function copyRows(
  source: usize,
  from: usize,
  target: usize,
  to: usize,
  count: usize,
  isBranch: bool,
): void {
  move(target + to * KEY_BYTES, source + from * KEY_BYTES, count * KEY_BYTES);
  // A leaf has its handles where a branch has its children.
  if (isBranch || HAS_HANDLES)
    move(target + CHILDREN + to * WORD, source + CHILDREN + from * WORD, count * WORD);
  if (isBranch) move(target + SIZES + to * WORD, source + SIZES + from * WORD, count * WORD);
}

export function blankRows(node: usize, from: usize, to: usize, isBranch: bool): void {
  let at = node + from * KEY_BYTES;
  const end = node + to * KEY_BYTES;
  for (; at + VECTOR <= end; at += VECTOR) v128.store(at, v128.splat<Key>(PADDING));
  for (; at < end; at += KEY_BYTES) store<Key>(at, PADDING);
  if (isBranch) for (let slot = from; slot < to; slot++) setChildAt(node, slot, 0, 0);
}

/** Takes rows out of a node that has `total`. */
export function closeRows(node: usize, from: usize, count: usize, total: usize, isBranch: bool): void {
  copyRows(node, from + count, node, from, total - from - count, isBranch);
  blankRows(node, total - count, total, isBranch);
  if (isBranch && total > count) setKeyAt(node, total - count - 1, PADDING);
}
