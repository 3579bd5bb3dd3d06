// What to read from a row. It is a number rather than a function, so that one loop stays fast for all.
export const ELEMENTS = 0;
export const VALUES = 1;
export const ENTRIES = 2;
/** `[element, element]`, as a set's `entries()` gives. */
export const PAIRS = 3;
/** What the order compares: the element itself, or the key that `comparing` took from it. */
export const SORT_KEYS = 4;

export type Part = typeof ELEMENTS | typeof VALUES | typeof ENTRIES | typeof PAIRS | typeof SORT_KEYS;
