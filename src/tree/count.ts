// The search inside one node, whose `numbers` are 8, 32 or 64 long with their padding.

/**
 * Counts the numbers below `sought`: by blocks of eight, then inside one. Adding up comparisons has no branch to
 * mispredict, and the first step asks for every cache line at once, so a cold node is waited for only once.
 */
export function countBelow(all: number[], sought: number): number {
  let i = 0;
  if (all.length > 8) {
    i = +(all[7] < sought) + +(all[15] < sought) + +(all[23] < sought);
    if (all.length > 32)
      i += +(all[31] < sought) + +(all[39] < sought) + +(all[47] < sought) + +(all[55] < sought);
    i <<= 3;
  }
  i |= +(all[i | 3] < sought) << 2;
  return i + +(all[i] < sought) + +(all[i | 1] < sought) + +(all[i | 2] < sought) + +(all[i | 3] < sought);
}
