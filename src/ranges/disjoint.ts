// The algorithm of `RangeSet` and `RangeMap`. A set is a map whose values are all `undefined`. Entries never overlap, and
// two that touch have different values.
//
// Every write is an `overwrite`, which puts some pieces in place of all that lies in a window:
//
//     stored    [ a         )[ b )  [ c )  [ d        )
//     window          [                         )
//     pieces          [ a           )
//     result    [ a                 )           [ d   )
//
// It first works out, with the comparator, which stored entries give way to which new ones. Only then does it write, by
// position, with no user code. So a call that throws has changed nothing.
import { changedByCallback, requireRoom } from "../messages.js";
import { ELEMENTS, SORT_KEYS } from "../store/parts.js";
import { insertElement } from "../tree/insert-at.js";
import { builderFor } from "../tree/tree.js";
import type { Entry } from "./entry-order.js";
import type { EntryTree } from "./entry-tree.js";

const sortKeyOf = (tree: EntryTree, key: unknown): unknown =>
  tree.keyToAdd({ from: key, to: key, value: undefined });

/** The last entry that does not start after a key. */
function entryFrom(tree: EntryTree, key: unknown): Entry | undefined {
  return tree.near(sortKeyOf(tree, key), true, true, ELEMENTS) as Entry | undefined;
}

export function entryWith(tree: EntryTree, key: unknown): Entry | undefined {
  const entry = entryFrom(tree, tree.admitEnd(key));
  return entry && tree.compareEnds(key, entry.to) < 0 ? entry : undefined;
}

/** The position of the first entry that ends after a key, or with `orAt`, not before it. */
export function firstReaching(tree: EntryTree, key: unknown, orAt: boolean): number {
  const position = tree.rank(sortKeyOf(tree, key), !orAt);
  if (position === 0) return 0;
  const order = tree.compareEnds(tree.entryAt(position - 1).to, key);
  return order > 0 || (order === 0 && orAt) ? position - 1 : position;
}

export function encloses(tree: EntryTree, window: Entry): boolean {
  const entry = entryFrom(tree, window.from);
  return tree.isEmptyRange(window) || (entry !== undefined && tree.compareEnds(window.to, entry.to) <= 0);
}

export function intersects(tree: EntryTree, window: Entry): boolean {
  const position = firstReaching(tree, window.from, false);
  if (position === tree.size || tree.isEmptyRange(window)) return false;
  return tree.compareEnds(tree.entryAt(position).from, window.to) < 0;
}

/** Puts `pieces`, which ascend inside the window, in place of all that is there. Returns whether anything changed. */
export function overwrite(tree: EntryTree, window: Entry, pieces: Entry[]): boolean {
  const { writes } = tree;
  // These enclose the entries that overlap or touch the window.
  let start = firstReaching(tree, window.from, true);
  if (tree.isEmptyRange(window)) return false;
  let end = Math.max(tree.rank(sortKeyOf(tree, window.to), true), start);
  const entries = joined(tree, start < end ? withRemains(tree, window, start, end, pieces) : pieces);

  let first = 0;
  for (; start < end && first < entries.length && areSame(tree, entries[first], start); start++) first++;
  for (; start < end && first < entries.length && areSame(tree, entries[entries.length - 1], end - 1); end--)
    entries.pop();
  if (start === end && first === entries.length) return false;

  const added = entries.slice(first);
  const stored = start < end && added.length > 0 ? tree.entryAt(start) : undefined;
  const keepsRow = stored !== undefined && tree.compareEnds(added[0].from, stored.from) === 0;
  const keys = added.map((entry) => tree.keyToAdd(entry));
  if (tree.writes !== writes) throw changedByCallback();
  requireRoom(tree.size - (end - start) + added.length);

  // Of two equal keys the stored one stays, as in the other collections.
  if (keepsRow) {
    const { to, value } = added[0];
    tree.replaceAt(start, tree.itemAt(start, SORT_KEYS), { from: stored.from, to, value });
  }
  if (start + +keepsRow < end) tree.removeRange(start + +keepsRow, end);
  for (let i = +keepsRow; i < added.length; i++) insertElement(tree, start + i, keys[i], added[i]);
  return true;
}

/** The pieces, between what is left outside the window of the first and the last entry that it touches. */
function withRemains(
  tree: EntryTree,
  { from, to }: Entry,
  start: number,
  end: number,
  pieces: Entry[],
): Entry[] {
  const first = tree.entryAt(start);
  const last = tree.entryAt(end - 1);
  const all: Entry[] = [];
  if (tree.compareEnds(first.from, from) < 0)
    all.push(
      tree.compareEnds(first.to, from) <= 0 ? first : { from: first.from, to: from, value: first.value },
    );
  for (const piece of pieces) all.push(piece);
  const order = tree.compareEnds(last.to, to);
  const onlyTouches = order > 0 && tree.compareEnds(last.from, to) >= 0;
  // If the window ends at a key that equals a stored one, the stored one stays.
  const storedEnd = order === 0 ? last.to : onlyTouches ? last.from : to;
  if (storedEnd !== to && pieces.at(-1)?.to === to) {
    const piece = all.pop() as Entry;
    all.push({ from: piece.from, to: storedEnd, value: piece.value });
  }
  if (order > 0) all.push(onlyTouches ? last : { from: to, to: last.to, value: last.value });
  return all;
}

/** Makes one entry of those that touch and have the same value. */
function joined(tree: EntryTree, entries: Entry[]): Entry[] {
  const result: Entry[] = [];
  for (const entry of entries) {
    const last = result.length > 0 ? result[result.length - 1] : undefined;
    if (last && Object.is(last.value, entry.value) && tree.compareEnds(last.to, entry.from) === 0)
      result[result.length - 1] = { from: last.from, to: entry.to, value: last.value };
    else result.push(entry);
  }
  return result;
}

function areSame(tree: EntryTree, entry: Entry, position: number): boolean {
  const { from, to, value } = tree.entryAt(position);
  return (
    Object.is(value, entry.value) &&
    tree.compareEnds(entry.from, from) === 0 &&
    tree.compareEnds(entry.to, to) === 0
  );
}

/** Fills an empty tree. Later entries win. It takes O(n) if they ascend and do not overlap. */
export function loadDisjoint(tree: EntryTree, given: Entry[]): EntryTree {
  const entries = given.filter((entry) => !tree.isEmptyRange(entry));
  let ascending = Math.min(entries.length, 1);
  while (
    ascending < entries.length &&
    tree.compareEnds(entries[ascending - 1].to, entries[ascending].from) <= 0
  )
    ascending++;
  const builder = builderFor(tree, ascending);
  for (const entry of joined(tree, entries.slice(0, ascending)))
    builder.tryAppend(tree.keyToAdd(entry), entry, undefined, false);
  tree.adopt(builder.finish());
  for (const entry of entries.slice(ascending)) overwrite(tree, entry, [entry]);
  return tree;
}
