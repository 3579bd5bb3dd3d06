// The SIMD steps. Each does the same work whatever the key, so there is no branch to mispredict.
import { Key } from "./key";
import { CAPACITY, HANDLES, KEY_BYTES, KEYS_BYTES, PADDING, SIZES, VECTOR, WORD } from "./layout";

/** Eight vectors, whose comparisons pack into one 32-bit mask. */
const BLOCK: usize = 8 * VECTOR;

/** One bit for each four bytes of keys below `probe`, over four vectors. */
function maskBelow(address: usize, probe: v128): i32 {
  const a = v128.lt<Key>(v128.load(address, 0), probe);
  const b = v128.lt<Key>(v128.load(address, 16), probe);
  const c = v128.lt<Key>(v128.load(address, 32), probe);
  const d = v128.lt<Key>(v128.load(address, 48), probe);
  return i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d)));
}

export function countBelow(node: usize, key: Key): usize {
  // A node of 64-bit keys is two blocks; one plain comparison picks between them.
  const skipped = KEYS_BYTES > BLOCK ? usize(load<Key>(node, BLOCK - KEY_BYTES) < key) * BLOCK : 0;
  const probe = v128.splat<Key>(key);
  const low = inline.always(maskBelow(node + skipped, probe));
  const high = inline.always(maskBelow(node + skipped + BLOCK / 2, probe));
  return (skipped + usize(popcnt(low | (high << 16))) * WORD) / KEY_BYTES;
}

/** All ones in the lanes of the vector at `offset` that lie at or after the byte `edge`. */
function lanesFrom(offset: usize, edge: usize): v128 {
  return i32x4.gt_s(i32x4(1, 5, 9, 13), i32x4.splat(i32(edge - offset)));
}

function lesser(a: v128, b: v128): v128 {
  if (isFloat<Key>()) return f64x2.pmin(a, b);
  return KEY_BYTES == WORD ? v128.min<Key>(a, b) : v128.bitselect(a, b, i64x2.lt_s(a, b));
}

function greater(a: v128, b: v128): v128 {
  if (isFloat<Key>()) return f64x2.pmax(a, b);
  return KEY_BYTES == WORD ? v128.max<Key>(a, b) : v128.bitselect(b, a, i64x2.lt_s(a, b));
}

/** Each slot takes the middle one of its own key, the key before it and the new key. */
export function insertKey(leaf: usize, key: Key): void {
  const added = v128.splat<Key>(key);
  let previous = v128.splat<Key>(min(key, load<Key>(leaf)));
  for (let offset: usize = 0; offset < KEYS_BYTES; offset += VECTOR) {
    const current = v128.load(leaf + offset);
    const shifted =
      KEY_BYTES == WORD
        ? v128.shuffle<i32>(previous, current, 3, 4, 5, 6)
        : v128.shuffle<i64>(previous, current, 1, 2);
    v128.store(leaf + offset, inline.always(greater(shifted, inline.always(lesser(current, added)))));
    previous = current;
  }
}

export function removeKey(leaf: usize, key: Key): void {
  const removed = v128.splat<Key>(key);
  let next = v128.splat<Key>(PADDING);
  for (let offset = KEYS_BYTES; offset > 0;) {
    offset -= VECTOR;
    const current = v128.load(leaf + offset);
    const shifted =
      KEY_BYTES == WORD
        ? v128.shuffle<i32>(current, next, 1, 2, 3, 4)
        : v128.shuffle<i64>(current, next, 1, 2);
    v128.store(leaf + offset, v128.bitselect(current, shifted, v128.lt<Key>(current, removed)));
    next = current;
  }
}

/** Moves the handles from `slot` on up by one. */
export function openHandles(leaf: usize, slot: usize): void {
  let previous = i32x4.splat(0);
  for (let offset: usize = 0; offset < CAPACITY * WORD; offset += VECTOR) {
    const current = v128.load(leaf + offset, HANDLES);
    const shifted = v128.shuffle<i32>(previous, current, 3, 4, 5, 6);
    v128.store(
      leaf + offset,
      v128.bitselect(shifted, current, inline.always(lanesFrom(offset, slot * WORD))),
      HANDLES,
    );
    previous = current;
  }
}

/** Moves the handles after `slot` down by one. */
export function closeHandles(leaf: usize, slot: usize): void {
  let next = i32x4.splat(0);
  for (let offset = CAPACITY * WORD; offset > 0;) {
    offset -= VECTOR;
    const current = v128.load(leaf + offset, HANDLES);
    const shifted = v128.shuffle<i32>(current, next, 1, 2, 3, 4);
    v128.store(
      leaf + offset,
      v128.bitselect(shifted, current, inline.always(lanesFrom(offset, slot * WORD))),
      HANDLES,
    );
    next = current;
  }
}

function sumOfLanes(sums: v128): usize {
  sums = i32x4.add(sums, v128.shuffle<i32>(sums, sums, 2, 3, 0, 1));
  return usize(i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1));
}

/**
 * Finds the child that has a position, by running totals of the sizes. It returns that child's slot in the low 32 bits,
 * and in the high ones how many keys lie under the children before it.
 */
export function childFor(branch: usize, position: usize): u64 {
  const zero = i32x4.splat(0);
  let rest = i32x4.splat(i32(position));
  let slots = zero;
  let before = zero;
  for (let offset: usize = 0; offset < CAPACITY * WORD; offset += VECTOR) {
    const sizes = v128.load(branch + offset, SIZES);
    let ends = i32x4.add(sizes, v128.shuffle<i32>(zero, sizes, 3, 4, 5, 6));
    ends = i32x4.add(ends, v128.shuffle<i32>(zero, ends, 2, 3, 4, 5));
    const isAhead = i32x4.gt_s(ends, rest);
    slots = i32x4.add(slots, isAhead);
    before = i32x4.add(before, v128.andnot(sizes, isAhead));
    rest = i32x4.sub(rest, v128.shuffle<i32>(ends, ends, 3, 3, 3, 3));
  }
  // A lane that is true holds -1, so `slots` has counted the children that are not passed, downwards.
  return u64(CAPACITY + inline.always(sumOfLanes(slots))) | (u64(inline.always(sumOfLanes(before))) << 32);
}

/** How many keys lie under the children before `slot`. */
export function sizeBefore(branch: usize, slot: usize): usize {
  let sums = i32x4.splat(0);
  for (let offset: usize = 0; offset < CAPACITY * WORD; offset += VECTOR) {
    const sizes = v128.load(branch + offset, SIZES);
    sums = i32x4.add(sums, v128.andnot(sizes, inline.always(lanesFrom(offset, slot * WORD))));
  }
  return inline.always(sumOfLanes(sums));
}
