// The operations by position.
import { mend } from "./balance";
import { dropSubtree } from "./heap";
import { HAS_HANDLES, Key } from "./key";
import { removeRow } from "./keys";
import {
  BUFFER,
  CAPACITY,
  HANDLES,
  HEIGHT,
  KEY_BYTES,
  PATH,
  ROOT,
  SIZES,
  TOP,
  WINDOW_BYTES,
  WORD,
} from "./layout";
import { childAt, childCount, closeRows, handleAt, keyAt, move, setSizeAt, sizeAt } from "./node";
import { childFor, sizeBefore } from "./vectors";

/** Finds the leaf that has a position, and records the way in PATH. The slot is in the answer's high 32 bits. */
function descendTo(position: usize): u64 {
  let node = load<usize>(ROOT);
  let level = load<usize>(HEIGHT);
  do {
    // A queue asks for position 0 all the time.
    const child = position == 0 ? 0 : inline.always(childFor(node, position));
    position -= usize(child >> 32);
    store<usize>(level * WORD, node + usize(child) * WORD + SIZES, PATH);
    node = childAt(node, usize(child));
  } while (--level > 0);
  return u64(node) | (u64(position) << 32);
}

/** Puts the key at a position in BUFFER, and returns its handle. */
export function at(position: usize): i32 {
  const row = inline.always(descendTo(position));
  store<Key>(BUFFER, keyAt(usize(row), usize(row >> 32)));
  return handleAt(usize(row), usize(row >> 32));
}

/** As `at`, but it removes the key too. At least one must remain. */
export function removeAt(position: usize): i32 {
  const row = inline.always(descendTo(position));
  const key = keyAt(usize(row), usize(row >> 32));
  store<Key>(BUFFER, key);
  return inline.always(removeRow(usize(row), usize(row >> 32), key));
}

/** Copies some rows of a leaf to the scratch bytes, after the `done` that are there. */
export function copyToScratch(leaf: usize, slot: usize, count: usize, done: usize): void {
  const scratch = load<usize>(TOP);
  move(scratch + done * KEY_BYTES, leaf + slot * KEY_BYTES, count * KEY_BYTES);
  if (HAS_HANDLES) move(scratch + 2 * WINDOW_BYTES + done * WORD, leaf + HANDLES + slot * WORD, count * WORD);
}

/** Copies `count` rows, from `position` under the node on, to the scratch bytes after the `done` that are there. */
function copyOut(node: usize, height: usize, position: usize, count: usize, done: usize): void {
  const child = position == 0 ? 0 : inline.always(childFor(node, position));
  position -= usize(child >> 32);
  for (let slot = usize(child); count > 0; slot++, position = 0) {
    const taken = min(count, sizeAt(node, slot) - position);
    const source = childAt(node, slot);
    if (height > 1) copyOut(source, height - 1, position, taken, done);
    else copyToScratch(source, position, taken, done);
    count -= taken;
    done += taken;
  }
}

/**
 * Copies keys, all of which must exist, to the first two windows of scratch bytes, and their handles to the third on.
 * It returns the index of the first key in the memory, counted in keys.
 */
export function read(position: usize, count: usize): usize {
  // No child has the position after the last key.
  if (count > 0) copyOut(load<usize>(ROOT), load<usize>(HEIGHT), position, count, 0);
  return load<usize>(TOP) / KEY_BYTES;
}

function mendAt(position: usize): void {
  at(position);
  mend(load<Key>(BUFFER));
}

/** Removes some, but not all, of the positions under a branch. It may leave the seam's nodes short. */
function cut(branch: usize, level: usize, from: i32, to: i32): void {
  let dropped: usize = 0;
  let droppedEnd: usize = 0;
  for (let slot: usize = 0; to > 0; slot++) {
    const size = i32(sizeAt(branch, slot));
    const first = max(from, 0);
    const count = min(to, size) - first;
    if (count == size) {
      dropSubtree(childAt(branch, slot), level - 1);
      dropped++;
      droppedEnd = slot + 1;
    } else if (count > 0) {
      const child = childAt(branch, slot);
      if (level == 1) closeRows(child, first, count, size, false);
      else cut(child, level - 1, first, first + count);
      setSizeAt(branch, slot, size - count);
    }
    from -= size;
    to -= size;
  }
  if (dropped > 0) closeRows(branch, droppedEnd - dropped, dropped, childCount(branch), true);
}

/** Removes positions `from` up to `to` in O(log n). At least one key must remain. */
export function removeRange(from: i32, to: i32): void {
  cut(load<usize>(ROOT), load<usize>(HEIGHT), from, to);
  if (from > 0) mendAt(from - 1);
  if (usize(from) < sizeBefore(load<usize>(ROOT), CAPACITY)) mendAt(from);
}
