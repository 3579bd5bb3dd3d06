// A map's algebra is a set's on its keys. These then give a value to each key that is in both maps.
import { requireEntry, requireIterable, viewAlike } from "../input/operand.js";
import { ELEMENTS, VALUES } from "../store/parts.js";
import type { Store } from "../store/store.js";
import { LeafCursor } from "../tree/leaf-cursor.js";
import { positionOfElement, type View } from "../view/view.js";
import { align } from "./align.js";
import { isBetterAsked } from "./matches.js";
import { combine, incomingOf } from "./merge.js";
import { addRange, copyWithin, type Ranges, visitRows } from "./selection.js";

export type CombineValues = (own: unknown, other: unknown, key: unknown) => unknown;

/** A key in both maps: its position in the receiver's store, and the other's value. A sorted map also gives its index. */
type Match = [position: number, value: unknown, index?: number];

export function mapUnion(view: View, entries: unknown, combineValues: CombineValues | undefined): View {
  const other = incomingOf(view, entries);
  const { start } = view;
  const matches = sortedMatches(view, other);
  const result = combine(view, other, true);
  // The keys before a shared one are those of each side, less the shared ones, which that counts twice.
  const positionOf = (i: number): number => matches[i][0] - start + (matches[i][2] as number) - i;
  return settleValues(result.store, matches, positionOf, combineValues ?? ((_, value): unknown => value));
}

export function mapIntersection(
  view: View,
  entries: unknown,
  combineValues: CombineValues | undefined,
): View {
  const other = viewAlike(view.store, entries);
  const matches = other?.shape === "map" ? sortedMatches(view, other) : lookedUpMatches(view, entries);
  const ranges: Ranges = [];
  for (const [position] of matches) addRange(ranges, position, position + 1);
  const result = copyWithin(view, ranges);
  return combineValues ? settleValues(result, matches, (i) => i, combineValues) : result;
}

/** Calls back in the result's order. No user code can reach the result yet, so the callback may do anything. */
function settleValues(
  result: Store,
  matches: Match[],
  positionOf: (i: number) => number,
  combineValues: CombineValues,
): Store {
  const cursor = new LeafCursor(result);
  for (let done = 0; done < matches.length; done++) {
    const i = result.descending ? matches.length - 1 - done : done;
    // An inconsistent comparator may have given the result other keys than were counted.
    const row = cursor.seek(Math.min(positionOf(i), result.size - 1));
    result.setValueAt(row.position, combineValues(row.item(VALUES), matches[i][1], row.item(ELEMENTS)));
  }
  return result;
}

function sortedMatches(view: View, other: View): Match[] {
  const matches: Match[] = [];
  const cursor = new LeafCursor(other.store);
  const { start } = other;
  const note = (own: number, theirs: number): boolean =>
    own < 0 || theirs < 0 || matches.push([own, cursor.seek(theirs).item(VALUES), theirs - start]) > 0;
  if (view.size <= other.size) align(view, other, "find", note);
  else align(other, view, "find", (theirs, own) => note(own, theirs));
  return matches;
}

/** Of entries with equal keys, the last one counts. */
function lookedUpMatches(view: View, entries: unknown): Match[] {
  const { store } = view;
  const { resizes } = store;
  const values = new Map<number, unknown>();
  if (entries instanceof Map && isBetterAsked(view, entries)) {
    visitRows(view, (row) => {
      const key = row.item(ELEMENTS);
      if (entries.has(key)) values.set(row.position, entries.get(key));
      return true;
    });
  } else {
    for (const entry of requireIterable(entries)) {
      const [key, value] = requireEntry(entry);
      values.set(positionOfElement(view, key), value);
    }
  }
  store.requireUnresized(resizes);
  values.delete(-1);
  return [...values].sort((a, b) => a[0] - b[0]);
}
