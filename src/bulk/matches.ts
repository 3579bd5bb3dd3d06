// The operations that only look their argument up. A key of a foreign kind is not there.
import { isAbsent } from "../collections/core.js";
import type { View } from "../collections/view.js";
import { changedByCallback } from "../messages.js";
import { elementAt, keyAt } from "../tree/node.js";
import { spot } from "../tree/spot.js";
import { align } from "./align.js";
import { elementsOf, type SetLike, viewAlike } from "./operand.js";
import { addRun, rowsIn, type Runs, visitRows } from "./runs.js";

/** Takes the position of a match, or -1 for an element that has none. False stops the search. */
type Visit = (position: number) => boolean;

/** The rows of the view that equal an element of `values`. */
export function matchedRuns(view: View, values: unknown): Runs {
  const runs = collectMatches(view, values, false) as Runs;
  return view.shape === "multiset" ? withEquals(view, runs) : runs;
}

export function containsAll(view: View, values: unknown): boolean {
  const other = viewAlike(view.core, values);
  return !(other && other.size > view.size) && visitMatches(view, values, true, (position) => position >= 0);
}

export function isSubset(view: View, values: unknown): boolean {
  const other = viewAlike(view.core, values);
  if (other)
    return other.size >= view.size && align(view.core.ordering.compare, view, other, "find", isMatch);
  return rowsIn(matchedRuns(view, values)) === view.size;
}

export function isDisjoint(view: View, values: unknown): boolean {
  return visitMatches(view, values, false, () => false);
}

export function hasSameElements(view: View, values: unknown): boolean {
  const other = viewAlike(view.core, values);
  if (other) return other.size === view.size && containsAll(view, values);
  const runs = collectMatches(view, values, true);
  return runs !== undefined && rowsIn(runs) === view.size;
}

function isMatch(_position: number, place: number): boolean {
  return place >= 0;
}

/** Undefined if `values` must all match and do not. */
function collectMatches(view: View, values: unknown, mustAllMatch: boolean): Runs | undefined {
  const runs: Runs = [];
  const strays: number[] = [];
  const finished = visitMatches(view, values, mustAllMatch, (position) => {
    if (runs.length === 0 || position >= runs[runs.length - 1]) addRun(runs, position, position + 1);
    else strays.push(position);
    return position >= 0;
  });
  if (!finished) return undefined;
  return strays.length === 0 ? runs : withPositions(runs, strays);
}

/** Visits matches in any sequence, perhaps twice, and misses too if asked. False if `visit` stopped it. */
function visitMatches(view: View, values: unknown, withMisses: boolean, visit: Visit): boolean {
  const { core } = view;
  const { structure } = core;
  const { compare } = core.ordering;
  const other = viewAlike(core, values);
  const visitPlace = (place: number): boolean => (place >= 0 ? visit(place) : !withMisses || visit(-1));
  let finished: boolean;
  if (other && (withMisses || other.size <= view.size)) {
    finished = align(compare, other, view, "find", (_, place) => visitPlace(place));
  } else if (other) {
    finished = align(compare, view, other, "find", (position, place) => place < 0 || visit(position));
  } else if (!withMisses && isBetterAsked(view, values)) {
    finished = visitRows(
      view,
      (leaf, slot, position) => !values.has(elementAt(leaf, slot)) || visit(position),
    );
  } else finished = lookUpEach(view, values, visitPlace);
  if (core.structure !== structure) throw changedByCallback();
  return finished;
}

/** Whether `values` is a larger native `Set` or `Map`, and the view's keys are equal just when it says so. */
function isBetterAsked(view: View, values: unknown): values is SetLike<unknown> {
  const { has, size } = (values ?? {}) as SetLike<unknown>;
  if ((has !== Set.prototype.has && has !== Map.prototype.has) || size <= view.size) return false;
  const layout = view.rowAt(0)?.layout;
  return layout === undefined || (layout.coded && !layout.extracts);
}

function lookUpEach(view: View, values: unknown, visit: Visit): boolean {
  for (const element of elementsOf(values)) {
    const key = view.lookupKey(element);
    const position = isAbsent(key) ? -1 : view.store.indexOf(key);
    if (!visit(view.covers(position) ? position : -1)) return false;
  }
  return true;
}

function withPositions(runs: Runs, positions: number[]): Runs {
  for (let i = 0; i < runs.length; i += 2) {
    for (let position = runs[i]; position < runs[i + 1]; position++) positions.push(position);
  }
  const joined: Runs = [];
  for (const position of new Int32Array(positions).sort()) addRun(joined, position, position + 1);
  return joined;
}

/** Extends each run over the rest of its last row's equals. */
function withEquals({ store }: View, runs: Runs): Runs {
  const extended: Runs = [];
  for (let i = 0; i < runs.length; i += 2) {
    const leaf = store.rowAt(runs[i + 1] - 1);
    addRun(extended, runs[i], Math.max(store.rank(keyAt(leaf, spot.slot), true), runs[i + 1]));
  }
  return extended;
}
