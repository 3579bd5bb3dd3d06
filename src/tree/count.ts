// The search inside one node, whose codes are 4, 16 or 64 with padding.

/**
 * Counts the codes below `code`: by blocks of eight, then inside one. Adding up comparisons has no branch to
 * mispredict, and the first step asks for every cache line at once, so a cold node is waited for only once.
 */
export function countBelow(codes: number[], code: number): number {
  let i = 0;
  if (codes.length > 16) {
    i = +(codes[15] < code) + +(codes[23] < code) + +(codes[31] < code);
    i += +(codes[39] < code) + +(codes[47] < code) + +(codes[55] < code);
  }
  let below = 0;
  if (codes.length > 4) {
    i = (i + +(codes[7] < code)) << 3;
    below = +(codes[i + 4] < code) + +(codes[i + 5] < code) + +(codes[i + 6] < code) + +(codes[i + 7] < code);
  }
  return (
    i +
    below +
    (+(codes[i] < code) + +(codes[i + 1] < code) + +(codes[i + 2] < code) + +(codes[i + 3] < code))
  );
}

// The two below serve reads. They make 10 comparisons to `countBelow`'s 15, because the processor overlaps a short
// read with the next. A write has no such overlap, and is faster with fewer steps.

/** `countBelow` by quarters, for a branch, which is likely to be in the cache. */
export function countByQuarters(codes: number[], code: number): number {
  let i = 0;
  if (codes.length > 16) i = (+(codes[15] < code) + +(codes[31] < code) + +(codes[47] < code)) << 4;
  if (codes.length > 4) i += (+(codes[i + 3] < code) + +(codes[i + 7] < code) + +(codes[i + 11] < code)) << 2;
  return i + +(codes[i] < code) + +(codes[i + 1] < code) + +(codes[i + 2] < code) + +(codes[i + 3] < code);
}

/** The slot of a leaf that has `code`, if any does. */
export function likelySlot(codes: number[], code: number): number {
  if (codes.length < 64) return countByQuarters(codes, code) & (codes.length - 1);
  let i = +(codes[7] < code) + +(codes[15] < code) + +(codes[23] < code) + +(codes[31] < code);
  i = (i + +(codes[39] < code) + +(codes[47] < code) + +(codes[55] < code)) << 3;
  i |= +(codes[i | 3] < code) << 2;
  i |= +(codes[i | 1] < code) << 1;
  return i | +(codes[i] < code);
}
