import { elementAt, type Node, valueAt } from "../tree/node.js";

// What to read from a row. A number rather than a function, so that one loop stays fast for all four.
export const ELEMENTS = 0;
export const VALUES = 1;
export const ENTRIES = 2;
/** `[element, element]`, as a set's `entries()` gives. */
export const PAIRS = 3;

export type Part = typeof ELEMENTS | typeof VALUES | typeof ENTRIES | typeof PAIRS;

export function itemAt(leaf: Node, slot: number, part: Part): unknown {
  if (part === VALUES) return valueAt(leaf, slot);
  const element = elementAt(leaf, slot);
  if (part === ELEMENTS) return element;
  return [element, part === ENTRIES ? valueAt(leaf, slot) : element];
}
