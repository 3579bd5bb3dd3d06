import { ELEMENTS } from "./parts.js";
import type { Span } from "./store.js";

/** The first position in a span whose element fails `test`, by a binary search. */
export function partition({ store, start, end }: Span, test: (element: unknown) => unknown): number {
  const { resizes } = store;
  while (start < end) {
    const middle = (start + end) >> 1;
    if (test(store.itemAt(middle, ELEMENTS))) start = middle + 1;
    else end = middle;
    store.requireUnresized(resizes);
  }
  return start;
}
