// Tests swap this module for one with tiny values, so that a few keys reach every split, merge and move.

/** A full tree node has `2 ** NODE_BITS` rows. The search handles 2, 4 and 6. */
export const NODE_BITS: number = 6;

/** A smaller tree would not win back what it takes to learn a hint. */
export const MIN_LEARNING_SIZE: number = 256;

/** A typed set moves to the SIMD kernel at this size: below it, making an instance costs more than it saves. */
export const SIMD_MIN_SIZE: number = 1024;

/** The most keys in a collection. Not far above it, V8 aborts the process when an array of them is made. */
export const MAX_SIZE: number = 100_000_000;

/** The most members in a ranking. */
export const MAX_MEMBERS: number = 16_777_216;

/** V8 refuses to grow a `Map` past 2 ** 24 entries, and counts deleted ones until they are half of all. */
export const MAX_MAP_SIZE: number = 8_388_608;
