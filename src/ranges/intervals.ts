// The algorithms of `IntervalTree`, whose entries are ordered by `from`, then by `to`, and then as they were added.
import { show } from "../messages.js";
import { rethrowUnlessForeign } from "../order/faults.js";
import { ELEMENTS } from "../store/parts.js";
import { EndSearch } from "../tree/ends.js";
import { NUMBER_KEYS } from "../tree/layout.js";
import { LeafCursor } from "../tree/leaf-cursor.js";
import type { Entry } from "./entry-order.js";
import type { EntryTree } from "./entry-tree.js";

/** Meets the entries that end after `from`, in order, up to the first that starts too late. */
class Overlaps extends EndSearch<Entry> {
  readonly found: Entry[] = [];

  constructor(
    private readonly tree: EntryTree,
    private readonly from: unknown,
    private readonly to: unknown,
    private readonly includesTo: boolean,
    private readonly limit: number,
  ) {
    super(tree.entryOrder.compare === undefined && tree.root.layout.kind === NUMBER_KEYS);
    if (tree.size > 0) this.searchUnder(tree.root);
  }

  protected compare(a: unknown, b: unknown): number {
    try {
      return this.tree.compareEnds(a, b);
    } catch (error) {
      // Both ends are stored ones. A look-up must not take this for a foreign key, and answer "not there".
      rethrowUnlessForeign(error);
      throw new TypeError((error as TypeError).message, { cause: error });
    }
  }

  protected reaches(end: unknown): boolean {
    const order = this.tree.compareEnds(this.from, end);
    return order < 0 || (order === 0 && this.tree.entryOrder.isClosed);
  }

  protected isPast(entry: Entry): boolean {
    const order = this.tree.compareEnds(entry.from, this.to);
    return order > 0 || (order === 0 && !this.includesTo);
  }

  protected visit(entry: Entry): boolean {
    return this.found.push(entry) < this.limit;
  }
}

/** The first `limit` entries that have a key in common with a window. */
export function overlapping(tree: EntryTree, window: Entry, limit: number): Entry[] {
  if (!tree.isEmptyRange(window))
    return new Overlaps(tree, window.from, window.to, tree.entryOrder.isClosed, limit).found;
  tree.requireKey(window);
  return [];
}

export function containing(tree: EntryTree, key: unknown): Entry[] {
  return new Overlaps(tree, tree.admitEnd(key), key, true, Infinity).found;
}

export function requireInterval(tree: EntryTree, entry: Entry): Entry {
  if (!tree.isEmptyRange(entry)) return entry;
  throw new RangeError(
    `Cannot add the empty interval from ${show(entry.from)} to ${show(entry.to)}. To store points, make the tree with { closed: true }.`,
  );
}

/**
 * Throws if the entries end at another kind of key than the tree's last one. Placing an entry may compare only starts,
 * and a start such as `null` or `[]` goes with keys of every kind. Primitives in natural order have no such start.
 */
export function requireLikeEnds(tree: EntryTree, entries: Entry[]): void {
  if (tree.size === 0 || (!tree.entryOrder.compare && typeof entries[0].to !== "object")) return;
  const last = tree.entryAt(tree.size - 1);
  for (const { to } of entries) tree.compareEnds(to, last.to);
}

/** The position of the first entry with these ends and this value, or -1. */
export function positionOfInterval(tree: EntryTree, { from, to, value }: Entry): number {
  const first = tree.indexOf({ from, to, value });
  if (first < 0 || Object.is(tree.entryAt(first).value, value)) return first;
  const end = tree.rank({ from, to, value }, true);
  const cursor = new LeafCursor(tree);
  for (let position = first + 1; position < end; position++)
    if (Object.is((cursor.seek(position).item(ELEMENTS) as Entry).value, value)) return position;
  return -1;
}
