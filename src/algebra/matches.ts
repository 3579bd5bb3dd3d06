// The operations that only look their argument up. A key of a foreign kind is not there.
import { elementsOf, isSetLike, type SetLike, viewAlike, viewBehind } from "../input/operand.js";
import { NATURAL, sortAlike } from "../order/ordering.js";
import { ELEMENTS, SORT_KEYS } from "../store/parts.js";
import { IN_BOTH, ONLY_OTHER } from "../store/store.js";
import { itemAtIndex, positionOfElement, type View } from "../view/view.js";
import { align } from "./align.js";
import { noneByEngine } from "./engine.js";
import { addRange, type Ranges, rowsIn, visitRows } from "./selection.js";

/** Takes the position of a match, or -1 for an element that has none. False stops the search. */
type Visit = (position: number) => boolean;

/** The rows of the view that equal an element of `values`. */
export function matchedRanges(view: View, values: unknown): Ranges {
  const ranges = collectMatches(view, values, false) as Ranges;
  return view.shape === "multiset" ? withEquals(view, ranges) : ranges;
}

export function containsAll(view: View, values: unknown): boolean {
  const other = viewAlike(view.store, values);
  return (
    !(other && other.size > view.size) &&
    (noneByEngine(view, values, ONLY_OTHER) ?? visitMatches(view, values, true, (position) => position >= 0))
  );
}

export function isSubset(view: View, values: unknown): boolean {
  const other = viewAlike(view.store, values);
  if (!other) return rowsIn(matchedRanges(view, values)) === view.size;
  return containsAll(other, view);
}

export function isDisjoint(view: View, values: unknown): boolean {
  return noneByEngine(view, values, IN_BOTH) ?? visitMatches(view, values, false, () => false);
}

export function hasSameElements(view: View, values: unknown): boolean {
  const other = viewAlike(view.store, values);
  if (other) return other.size === view.size && containsAll(view, values);
  const ranges = collectMatches(view, values, true);
  return ranges !== undefined && rowsIn(ranges) === view.size;
}

/** Undefined if `values` must all match and do not. */
function collectMatches(view: View, values: unknown, mustAllMatch: boolean): Ranges | undefined {
  const ranges: Ranges = [];
  const strays: number[] = [];
  const finished = visitMatches(view, values, mustAllMatch, (position) => {
    if (ranges.length === 0 || position >= ranges[ranges.length - 1])
      addRange(ranges, position, position + 1);
    else strays.push(position);
    return position >= 0;
  });
  if (!finished) return undefined;
  return strays.length === 0 ? ranges : withPositions(ranges, strays);
}

/** Visits matches in any sequence, perhaps twice, and misses too if asked. False if `visit` stopped it. */
function visitMatches(view: View, values: unknown, withMisses: boolean, visit: Visit): boolean {
  const { store } = view;
  const { resizes } = store;
  const other = viewAlike(store, values);
  const visitPlace = (place: number): boolean => (place >= 0 ? visit(place) : !withMisses || visit(-1));
  let finished: boolean;
  if (other && (withMisses || other.size <= view.size)) {
    finished = align(other, view, "find", (_, place) => visitPlace(place));
  } else if (other) {
    finished = align(view, other, "find", (position, place) => place < 0 || visit(position));
  } else if (isBetterAsked(view, values)) {
    // Being larger, it must have an element that the view lacks.
    finished =
      (!withMisses || visit(-1)) &&
      visitRows(view, (row) => !values.has(row.item(ELEMENTS)) || visit(row.position));
  } else finished = lookUpEach(view, values, visitPlace);
  store.requireUnresized(resizes);
  return finished;
}

/** Whether `values` is a larger set-like, and the view's keys are equal just when a native set says so. */
export function isBetterAsked(view: View, values: unknown): values is SetLike<unknown> {
  if (!isSetLike(values) || !sortAlike(view.store.ordering, NATURAL)) return false;
  // Sorted collections in another order have another idea of what is equal.
  if (viewBehind(values) !== undefined || !(values.size > view.size)) return false;
  return typeof itemAtIndex(view, 0, ELEMENTS) !== "object";
}

function lookUpEach(view: View, values: unknown, visit: Visit): boolean {
  for (const element of elementsOf(values)) if (!visit(positionOfElement(view, element))) return false;
  return true;
}

function withPositions(ranges: Ranges, positions: number[]): Ranges {
  for (let i = 0; i < ranges.length; i += 2)
    for (let position = ranges[i]; position < ranges[i + 1]; position++) positions.push(position);
  const joined: Ranges = [];
  for (const position of new Int32Array(positions).sort()) addRange(joined, position, position + 1);
  return joined;
}

/** Extends each range over the rest of its last row's equals. */
function withEquals({ store }: View, ranges: Ranges): Ranges {
  const extended: Ranges = [];
  for (let i = 0; i < ranges.length; i += 2) {
    const end = ranges[i + 1];
    addRange(extended, ranges[i], Math.max(store.rank(store.itemAt(end - 1, SORT_KEYS), true), end));
  }
  return extended;
}
