// The operations by key.
import { makeRoom, mend } from "./balance";
import { reserve, SPARE_BYTES } from "./heap";
import { Key } from "./key";
import { BUFFER, CAPACITY, HEIGHT, MIN_ROWS, PATH, ROOT, SIZES, WORD } from "./layout";
import { childAt, keyAt, sizeAt } from "./node";
import { countBelow, insertKey, removeKey, sizeBefore } from "./vectors";

// What `add` answers. src/simd/kernel.ts has the same numbers.
const PRESENT = 0;
const ADDED = 1;
/** The key is in, but memory cannot grow, so the caller must not add another. */
const ADDED_LAST = 2;

/** Finds the leaf for `key`, and records the way in PATH. */
function descend(key: Key): usize {
  let node = load<usize>(ROOT);
  let level = load<usize>(HEIGHT);
  do {
    const slot = inline.always(countBelow(node, key));
    store<usize>(level * WORD, node + slot * WORD + SIZES, PATH);
    node = childAt(node, slot);
  } while (--level > 0);
  return node;
}

/** How many keys are in the leaf that `descend` found. */
function leafSize(): usize {
  return load<usize>(load<usize>(WORD, PATH));
}

function addToSizes(change: i32): void {
  let level = load<usize>(HEIGHT);
  do {
    const address = load<usize>(level * WORD, PATH);
    store<i32>(address, load<i32>(address) + change);
  } while (--level > 0);
}

/** The size tells a real key from padding of the same value. */
function holds(leaf: usize, slot: usize, size: usize, key: Key): bool {
  return bool(i32(slot < size) & i32(keyAt(leaf, slot & (CAPACITY - 1)) == key));
}

export function has(key: Key): bool {
  const leaf = inline.always(descend(key));
  return inline.always(holds(leaf, inline.always(countBelow(leaf, key)), leafSize(), key));
}

export function add(key: Key): i32 {
  const leaf = inline.always(descend(key));
  const slot = inline.always(countBelow(leaf, key));
  const size = leafSize();
  if (inline.always(holds(leaf, slot, size, key))) return PRESENT;
  if (size == CAPACITY) {
    makeRoom(key);
    add(key);
    return reserve(SPARE_BYTES) ? ADDED : ADDED_LAST;
  }
  // Adding 0 turns -0 into 0.
  inline.always(insertKey(leaf, key + 0));
  inline.always(addToSizes(1));
  return ADDED;
}

export function remove(key: Key): bool {
  const leaf = inline.always(descend(key));
  const slot = inline.always(countBelow(leaf, key));
  const size = leafSize();
  if (!inline.always(holds(leaf, slot, size, key))) return false;
  inline.always(removeKey(leaf, key));
  inline.always(addToSizes(-1));
  if (size <= MIN_ROWS) mend(key);
  return true;
}

/**
 * Puts in BUFFER the first key that is not below `key`, or with `after`, the first above it; with `back`, the one
 * before that. False if the answer is not in the leaf that `key` leads to.
 */
export function near(key: Key, after: bool, back: bool): bool {
  const leaf = inline.always(descend(key));
  const size = leafSize();
  let slot = inline.always(countBelow(leaf, key));
  slot += usize(i32(after) & i32(inline.always(holds(leaf, slot, size, key)))) - usize(back);
  // Being unsigned, the slot before the first is large too.
  if (slot >= size) return false;
  store<Key>(BUFFER, keyAt(leaf, slot));
  return true;
}

/** The position of `key`, or else the complement of where it would go. */
export function search(key: Key): i32 {
  let node = load<usize>(ROOT);
  let position: usize = 0;
  let size: usize = 0;
  for (let level = load<usize>(HEIGHT); level > 0; level--) {
    const slot = inline.always(countBelow(node, key));
    position += inline.always(sizeBefore(node, slot));
    size = sizeAt(node, slot);
    node = childAt(node, slot);
  }
  const slot = inline.always(countBelow(node, key));
  return select<i32>(
    i32(position + slot),
    ~i32(position + slot),
    inline.always(holds(node, slot, size, key)),
  );
}
