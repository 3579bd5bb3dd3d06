// A map's entries may touch for a long way with no gap. Whether the entries under a node do so is a total like an
// aggregator's, so a search for the next gap can pass over whole nodes.
import { ELEMENTS } from "../store/parts.js";
import type { Memo } from "../tree/derived.js";
import { Tally } from "../tree/totals.js";
import type { Entry } from "./entry-order.js";
import type { EntryTree } from "./entry-tree.js";

/** From where to where some entries reach, and whether they leave a gap. */
interface Extent {
  readonly from: unknown;
  readonly to: unknown;
  readonly hasGap: boolean;
}

/** Trees share nodes only if they have one order, so all can use one memo. */
const EXTENTS: Memo<Extent> = /* @__PURE__ */ new WeakMap();

/** The first position after `position` whose entry does not touch the one before it, or else the tree's size. */
export function endOfRun(tree: EntryTree, position: number): number {
  const measure = (entry: unknown): Extent => ({
    from: (entry as Entry).from,
    to: (entry as Entry).to,
    hasGap: false,
  });
  const combine = (a: Extent, b: Extent): Extent => ({
    from: a.from,
    to: b.to,
    hasGap: a.hasGap || b.hasGap || tree.compareEnds(a.to, b.from) !== 0,
  });
  const totals = { measure, combine, part: ELEMENTS, descending: false, memo: EXTENTS } as const;
  const tally = new Tally(tree, totals, measure(tree.entryAt(position)), ({ hasGap }) => hasGap);
  const { stoppedAt } = tally.run({ store: tree, start: position + 1, end: tree.size });
  return stoppedAt < 0 ? tree.size : position + 1 + stoppedAt;
}
