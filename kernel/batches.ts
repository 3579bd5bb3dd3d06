// Searches for many keys at once, a level at a time, so that their waits for memory overlap.
import { HAS_HANDLES, Key } from "./key";
import { holds } from "./keys";
import { BUFFER, CAPACITY, HEIGHT, LEAF_BYTES, ROOT, TOP, WINDOW_BYTES, WORD } from "./layout";
import { childAt, handleAt, keyAt, sizeAt } from "./node";
import { countBelow, sizeBefore } from "./vectors";

const CACHE_LINE: usize = 64;
// The scratch bytes hold four windows: the probes, and then these, with a word for each probe.
const PLACES: usize = WINDOW_BYTES;
const NODES: usize = 2 * WINDOW_BYTES;
const LEAF_SIZES: usize = 3 * WINDOW_BYTES;

/** WebAssembly has no prefetch. A short loop of plain loads keeps many in flight all the same. */
function touch(probes: usize, count: usize): void {
  let sum = 0;
  for (let at = probes; at < probes + count * WORD; at += WORD) {
    const node = load<usize>(at, NODES);
    for (let offset: usize = 0; offset < LEAF_BYTES; offset += CACHE_LINE) sum ^= load<i32>(node + offset);
  }
  store<i32>(BUFFER, sum);
}

/**
 * Writes what `search` would answer for each probe to the second window, and a map's handles to the third. Without
 * `withPositions`, only the signs of the answers are right.
 */
export function searchEach(count: usize, withPositions: bool): void {
  const probes = load<usize>(TOP);
  for (let at = probes; at < probes + count * WORD; at += WORD) {
    store<usize>(at, 0, PLACES);
    store<usize>(at, load<usize>(ROOT), NODES);
  }
  for (let level = load<usize>(HEIGHT); level > 0; level--) {
    for (let i: usize = 0, at = probes; i < count; i++, at += WORD) {
      const node = load<usize>(at, NODES);
      const slot = inline.always(countBelow(node, keyAt(probes, i)));
      if (withPositions)
        store<usize>(at, load<usize>(at, PLACES) + inline.always(sizeBefore(node, slot)), PLACES);
      if (level == 1) store<usize>(at, sizeAt(node, slot), LEAF_SIZES);
      store<usize>(at, childAt(node, slot), NODES);
    }
    if (level <= 2) touch(probes, count);
  }
  for (let i: usize = 0, at = probes; i < count; i++, at += WORD) {
    const leaf = load<usize>(at, NODES);
    const key: Key = keyAt(probes, i);
    const slot = inline.always(countBelow(leaf, key));
    const isThere = inline.always(holds(leaf, slot, load<usize>(at, LEAF_SIZES), key));
    store<i32>(at, i32(load<usize>(at, PLACES) + slot) ^ (i32(isThere) - 1), PLACES);
    if (HAS_HANDLES) store<i32>(at, handleAt(leaf, slot & (CAPACITY - 1)), NODES);
  }
}
