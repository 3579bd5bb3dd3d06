// The operations by key.
import { makeRoom, mend } from "./balance";
import { reserve, SPARE_BYTES } from "./heap";
import { HAS_HANDLES, Key } from "./key";
import {
  BUFFER,
  CAPACITY,
  HANDLES,
  HEIGHT,
  KEY_BYTES,
  MIN_ROWS,
  NONE,
  PATH,
  ROOT,
  SIZES,
  TAIL,
  TAIL_PATH,
  WORD,
} from "./layout";
import { childAt, handleAt, keyAt, move, setHandleAt, setKeyAt, sizeAt } from "./node";
import { closeHandles, countBelow, insertKey, openHandles, removeKey, sizeBefore } from "./vectors";

// What `add` answers for a new key. src/simd/kernel.ts has the same numbers.
const ADDED = -1;
/** The key is in, but memory cannot grow, so the caller must not add another. */
const ADDED_LAST = -2;
/** The key went in at the end of a set, and there is room for `addBuffered` to take a bufferful more. */
const APPENDED = -3;

/** Finds the leaf for `key`, and records the way in PATH. */
export function descend(key: Key): usize {
  let node = load<usize>(ROOT);
  let level = load<usize>(HEIGHT);
  do {
    const slot = inline.always(countBelow(node, key));
    store<usize>(level * WORD, node + slot * WORD + SIZES, PATH);
    node = childAt(node, slot);
  } while (--level > 0);
  // Reading the handles now has them come from memory together with the keys, rather than after them.
  if (HAS_HANDLES)
    store<i32>(PATH, load<i32>(node, HANDLES) ^ load<i32>(node, HANDLES + (CAPACITY / 2) * WORD));
  return node;
}

/** How many keys are in the leaf that `descend` found. */
function leafSize(): usize {
  return load<usize>(load<usize>(WORD, PATH));
}

function addToSizes(path: usize, change: i32): void {
  let level = load<usize>(HEIGHT);
  do {
    const address = load<usize>(path + level * WORD);
    store<i32>(address, load<i32>(address) + change);
  } while (--level > 0);
}

/** The size tells a real key from padding of the same value. */
export function holds(leaf: usize, slot: usize, size: usize, key: Key): bool {
  return bool(i32(slot < size) & i32(keyAt(leaf, slot & (CAPACITY - 1)) == key));
}

/** The key's handle, or NONE. */
export function find(key: Key): i32 {
  const leaf = inline.always(descend(key));
  const slot = inline.always(countBelow(leaf, key));
  return select<i32>(
    handleAt(leaf, slot & (CAPACITY - 1)),
    NONE,
    inline.always(holds(leaf, slot, leafSize(), key)),
  );
}

/** Keys often arrive in order, so after an add at the end, the end is tried before any search. */
function tryAppend(key: Key, handle: i32): bool {
  const tail = load<usize>(TAIL);
  if (tail == 0) return false;
  const size = load<usize>(load<usize>(WORD, TAIL_PATH));
  if (size == CAPACITY || key <= keyAt(tail, size - 1)) return false;
  setKeyAt(tail, size, key + 0);
  setHandleAt(tail, size, handle);
  inline.always(addToSizes(TAIL_PATH, 1));
  return true;
}

/** Makes the leaf that `descend` found the tail, if it is the last. */
function noteTail(leaf: usize): void {
  let node = load<usize>(ROOT);
  for (let level = load<usize>(HEIGHT); level > 0; level--) {
    const slot = (load<usize>(level * WORD, PATH) - node - SIZES) / WORD;
    if (slot + 1 < CAPACITY && childAt(node, slot + 1) != 0) return;
    node = childAt(node, slot);
  }
  for (let at = load<usize>(HEIGHT) * WORD; at > 0; at -= WORD)
    store<usize>(at, load<usize>(at, PATH), TAIL_PATH);
  store<usize>(TAIL, leaf);
}

/** Adds a key with this handle. If the key is there, it returns the handle that the key has. */
export function add(key: Key, handle: i32): i32 {
  if (inline.always(tryAppend(key, handle)))
    return !HAS_HANDLES && reserve(3 * SPARE_BYTES) ? APPENDED : ADDED;
  const leaf = inline.always(descend(key));
  const slot = inline.always(countBelow(leaf, key));
  const size = leafSize();
  if (inline.always(holds(leaf, slot, size, key))) return handleAt(leaf, slot);
  if (size == CAPACITY) {
    makeRoom(key);
    add(key, handle);
    return reserve(SPARE_BYTES) ? ADDED : ADDED_LAST;
  }
  // Adding 0 turns -0 into 0.
  inline.always(insertKey(leaf, key + 0));
  if (HAS_HANDLES) inline.always(openHandles(leaf, slot));
  setHandleAt(leaf, slot, handle);
  inline.always(addToSizes(PATH, 1));
  if (slot == size) noteTail(leaf);
  return ADDED;
}

/** Adds the keys that follow the first in BUFFER. It needs no new memory if the last `add` answered APPENDED. */
export function addBuffered(count: usize): void {
  for (let next: usize = 1; next <= count;) {
    const tail = load<usize>(TAIL);
    const size = tail == 0 ? CAPACITY : load<usize>(load<usize>(WORD, TAIL_PATH));
    if (size == CAPACITY) {
      add(keyAt(BUFFER, next++), 0);
      continue;
    }
    const taken = min(count + 1 - next, CAPACITY - size);
    move(tail + size * KEY_BYTES, BUFFER + next * KEY_BYTES, taken * KEY_BYTES);
    addToSizes(TAIL_PATH, i32(taken));
    next += taken;
  }
}

/** Removes a key, and returns its handle, or NONE. At least one key must remain. */
export function remove(key: Key): i32 {
  const leaf = inline.always(descend(key));
  const slot = inline.always(countBelow(leaf, key));
  return inline.always(holds(leaf, slot, leafSize(), key)) ? inline.always(removeRow(leaf, slot, key)) : NONE;
}

/** Removes a row from the leaf at the end of PATH, and returns its handle. */
export function removeRow(leaf: usize, slot: usize, key: Key): i32 {
  const handle = handleAt(leaf, slot);
  inline.always(removeKey(leaf, key));
  if (HAS_HANDLES) inline.always(closeHandles(leaf, slot));
  inline.always(addToSizes(PATH, -1));
  if (leafSize() < MIN_ROWS) mend(key);
  return handle;
}

/**
 * Puts in BUFFER the first key that is not below `key`, or with `after`, the first above it; with `back`, the one
 * before that. It returns that key's handle, or NONE if the answer is not in the leaf that `key` leads to.
 */
export function near(key: Key, after: bool, back: bool): i32 {
  const leaf = inline.always(descend(key));
  const size = leafSize();
  let slot = inline.always(countBelow(leaf, key));
  slot += usize(i32(after) & i32(inline.always(holds(leaf, slot, size, key)))) - usize(back);
  // Being unsigned, the slot before the first is large too.
  if (slot >= size) return NONE;
  store<Key>(BUFFER, keyAt(leaf, slot));
  return handleAt(leaf, slot);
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
