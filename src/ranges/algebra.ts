// Algebra on two sets of ranges, by one sweep over their ends. Ranges neither overlap nor touch, so a set's ends ascend,
// and a key is in the set just when an odd number of its ends are not after that key.
import { slice } from "../view/copy.js";
import type { Entry } from "./entry-order.js";
import type { EntryTree } from "./entry-tree.js";

/** The ranges of the keys to keep. `keeps` must be false for a key that is in neither set. */
export function sweep(
  own: EntryTree,
  other: EntryTree,
  keeps: (isOwn: boolean, isOther: boolean) => boolean,
): Entry[] {
  const ours = endsOf(own);
  const theirs = endsOf(other);
  const ranges: Entry[] = [];
  let from: unknown;
  for (let i = 0, j = 0; i < ours.length || j < theirs.length;) {
    const order = j === theirs.length ? -1 : i === ours.length ? 1 : own.compareEnds(ours[i], theirs[j]);
    const key = order <= 0 ? ours[i] : theirs[j];
    if (order <= 0) i++;
    if (order >= 0) j++;
    if (keeps(i % 2 === 1, j % 2 === 1)) from = from === undefined ? key : from;
    else if (from !== undefined) {
      ranges.push({ from, to: key, value: undefined });
      from = undefined;
    }
  }
  return ranges;
}

function endsOf(tree: EntryTree): unknown[] {
  const ends: unknown[] = [];
  for (const { from, to } of slice(tree) as Entry[]) ends.push(from, to);
  return ends;
}
