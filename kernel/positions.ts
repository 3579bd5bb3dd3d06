// The operations by position.
import { mend } from "./balance";
import { dropSubtree } from "./heap";
import { Key } from "./key";
import { BUFFER, CAPACITY, HEIGHT, KEY_BYTES, ROOT } from "./layout";
import { childAt, childCount, closeRows, keyAt, setSizeAt, sizeAt } from "./node";
import { sizeBefore } from "./vectors";

/** Copies `count` keys, from `position` under the node on, to `target`. Returns where they end. */
function copyOut(node: usize, height: usize, position: usize, count: usize, target: usize): usize {
  if (height == 0) {
    for (let i: usize = 0; i < count; i++) store<Key>(target + i * KEY_BYTES, keyAt(node, position + i));
    return target + count * KEY_BYTES;
  }
  let slot: usize = 0;
  while (position >= sizeAt(node, slot)) position -= sizeAt(node, slot++);
  for (; count > 0; slot++, position = 0) {
    const taken = min(count, sizeAt(node, slot) - position);
    target = copyOut(childAt(node, slot), height - 1, position, taken, target);
    count -= taken;
  }
  return target;
}

/** Copies keys, all of which must exist, to BUFFER. */
export function read(position: usize, count: usize): void {
  copyOut(load<usize>(ROOT), load<usize>(HEIGHT), position, count, BUFFER);
}

function keyAtPosition(position: usize): Key {
  read(position, 1);
  return load<Key>(BUFFER);
}

/** Removes some, but not all, of the positions under a branch. It may leave the seam's nodes short. */
function cut(branch: usize, level: usize, from: i32, to: i32): void {
  let dropped: usize = 0;
  let droppedEnd: usize = 0;
  for (let slot: usize = 0; to > 0; slot++) {
    const child = childAt(branch, slot);
    const size = i32(sizeAt(branch, slot));
    const first = max(from, 0);
    const count = min(to, size) - first;
    if (count == size) {
      dropSubtree(child, level - 1);
      dropped++;
      droppedEnd = slot + 1;
    } else if (count > 0) {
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
  if (from > 0) mend(keyAtPosition(from - 1));
  if (usize(from) < sizeBefore(load<usize>(ROOT), CAPACITY)) mend(keyAtPosition(from));
}
