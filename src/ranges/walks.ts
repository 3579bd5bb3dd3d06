// The iterators of `RangeSet` and `RangeMap`. After a write, each goes on from the key at which its last step ended.
import { rethrowUnlessOtherKind } from "../order/faults.js";
import { ABSENT, isAbsent } from "../store/engine.js";
import { ELEMENTS } from "../store/parts.js";
import { LeafCursor } from "../tree/leaf-cursor.js";
import { firstReaching } from "./disjoint.js";
import type { Entry } from "./entry-order.js";
import type { EntryTree } from "./entry-tree.js";
import { endOfRun } from "./runs.js";

/** Searching for the end of a run costs about as much as walking over this many entries. */
const LONG_RUN = 64;

/** Every entry. One that a write has made to reach back over the last step is cut to start there. */
export function* allEntries(tree: EntryTree): Generator<Entry> {
  const cursor = new LeafCursor(tree);
  for (let position = 0; position < tree.size; position++) {
    const entry = cursor.seek(position).item(ELEMENTS) as Entry;
    yield entry;
    if (cursor.hasLeaf()) continue;
    yield* entriesAmong(partsOf(tree, entry.to, ABSENT));
    return;
  }
}

/** The parts of a window. A generator would run nothing until its first step, so the search that vets the window is here. */
export function partsWithin(tree: EntryTree, { from, to }: Entry, needsOnlyGaps: boolean): Generator<Entry> {
  const position = firstReaching(tree, from, false);
  return partsOf(tree, from, to, needsOnlyGaps, position, tree.writes);
}

/**
 * Divides a window into the parts of entries and the gaps between them, whose value is `ABSENT`. If `to` is `ABSENT`,
 * the window ends with the last entry. With `needsOnlyGaps`, long runs of entries that touch are left out.
 * `position` is that of the first entry to end after `from`, for as long as the tree has had just so many `writes`.
 */
function* partsOf(
  tree: EntryTree,
  from: unknown,
  to: unknown,
  needsOnlyGaps = false,
  position = 0,
  writes = -1,
): Generator<Entry> {
  const isInside = (key: unknown): boolean => isAbsent(to) || tree.compareEnds(key, to) < 0;
  const cursor = new LeafCursor(tree);
  let isAfterGap = false;
  let sinceGap = 0;
  while (isInside(from)) {
    if (writes !== tree.writes) {
      position = resumeAt(tree, from);
      writes = tree.writes;
      isAfterGap = false;
    }
    if (position === tree.size) {
      if (!isAbsent(to)) yield { from, to, value: ABSENT };
      return;
    }
    const entry = cursor.seek(position).item(ELEMENTS) as Entry;
    // An entry follows a gap whatever the comparator says, so that an inconsistent one cannot hold the walk up.
    const order: number = isAfterGap ? 0 : tree.compareEnds(from, entry.from);
    isAfterGap = order < 0;
    if (!isAfterGap) position++;
    const end = isAfterGap ? entry.from : entry.to;
    const isLast = !isInside(end);
    yield {
      from: order === 0 ? entry.from : from,
      to: isLast ? to : end,
      value: isAfterGap ? ABSENT : entry.value,
    };
    if (isLast) return;
    from = end;
    sinceGap = isAfterGap ? 0 : sinceGap + 1;
    if (needsOnlyGaps && sinceGap >= LONG_RUN && writes === tree.writes) {
      position = endOfRun(tree, position - 1);
      from = tree.entryAt(position - 1).to;
      sinceGap = 0;
    }
  }
}

export function* entriesAmong(parts: Iterable<Entry>): Generator<Entry> {
  for (const part of parts) if (!isAbsent(part.value)) yield part;
}

export function* gapsAmong<K>(parts: Iterable<Entry>): Generator<[K, K], undefined> {
  for (const { from, to, value } of parts) if (isAbsent(value)) yield [from as K, to as K];
}

function resumeAt(tree: EntryTree, key: unknown): number {
  try {
    return firstReaching(tree, key, false);
  } catch (error) {
    // The collection has been emptied, and refilled with another kind of key. It has nothing near this one.
    rethrowUnlessOtherKind(error);
    return tree.size;
  }
}
