// Reads a short range in one call and one descent.
import { Key } from "./key";
import { descend, holds } from "./keys";
import { BUFFER, CAPACITY, HEIGHT, KEY_BYTES, NONE, PATH, ROOT, SIZES, TOP, WORD } from "./layout";
import { copyToScratch } from "./positions";
import { countBelow } from "./vectors";

const MAX_LEAVES = 4;

/** How many of a leaf's keys are below this one, or with `orEqual`, not above it. */
function countBefore(leaf: usize, size: usize, key: Key, orEqual: bool): usize {
  const slot = inline.always(countBelow(leaf, key));
  return slot + usize(i32(orEqual) & i32(inline.always(holds(leaf, slot, size, key))));
}

/**
 * Copies the rows between two keys as `read` does, leaves what that returns in BUFFER, and returns how many there are.
 * It answers NONE if they reach beyond a few leaves of one branch.
 */
export function readRange(low: Key, withLow: bool, high: Key, withHigh: bool): i32 {
  let leaf = inline.always(descend(low));
  // This is the address of the leaf's size in its parent. The leaf's own address is one column before that.
  let row = load<usize>(WORD, PATH);
  const parent =
    load<usize>(HEIGHT) == 1 ? load<usize>(ROOT) : load<usize>(load<usize>(2 * WORD, PATH) - CAPACITY * WORD);
  const rowsEnd = parent + SIZES + CAPACITY * WORD;
  let slot = countBefore(leaf, load<usize>(row), low, !withLow);
  store<usize>(BUFFER, load<usize>(TOP) / KEY_BYTES);
  for (let count: usize = 0, leaves = 0; leaves < MAX_LEAVES; leaves++, slot = 0) {
    const size = load<usize>(row);
    const stop = max(countBefore(leaf, size, high, withHigh), slot);
    // Copying a whole leaf's worth takes no branch that could be mispredicted, and the excess is never read.
    copyToScratch(leaf, slot, CAPACITY, count);
    count += stop - slot;
    if (stop < size) return i32(count);
    row += WORD;
    if (row == rowsEnd || load<usize>(row) == 0) break;
    leaf = load<usize>(row - CAPACITY * WORD);
  }
  return NONE;
}
