// After a write, an iterator normally searches for the last key that it gave. That fails where keys can change: a
// loop may delete an element, change its key and add it again. So while such an iterator is out, the store logs the
// positions at which rows come and go, and the iterator works its place out from those.
//
// The log knows only how many readers it has, so it keeps no iterator alive. An abandoned iterator never says that it
// has finished, so the log also ends by itself once nobody has read it for a while.
import { copyKey, everyScalar } from "../order/natural.js";
import { SORT_KEYS } from "./parts.js";
import type { Store } from "./store.js";

/** How many edits an iterator can sleep through. A loop is sure to say when it ends, so it gets four more a row. */
const PATIENCE = 2048;

interface Edit {
  readonly position: number;
  /** How many rows came, or if it is negative, went. */
  readonly count: number;
  /** A copy of the key of a single row that went, where one can be made. */
  readonly key: unknown;
}

export class EditLog {
  private readers = 0;
  /** How many of the readers are `for...of` or `forEach` loops. */
  loops = 0;
  /** How many edits there have been. `edits` has only the latest of them. */
  private total = 0;
  private edits: Edit[] | undefined = undefined;
  private totalAtLastRead = 0;
  private peakSize = 0;

  constructor(private readonly store: Store) {}

  /** Notes that a reader has caught up with the log, and returns the total that it has now seen. */
  read(isNew: boolean, isLoop: boolean): number {
    this.readers += +isNew;
    this.loops += +(isNew && isLoop);
    return (this.totalAtLastRead = this.total);
  }

  leave(isLoop: boolean): void {
    this.loops -= +isLoop;
    if (--this.readers === 0 && this.store.log === this) this.store.log = undefined;
  }

  /** Notes an edit that is about to be made. */
  record(position: number, count: number): void {
    const { store } = this;
    // A comparator must see only the user's own keys, so only natural order can go on from a copy.
    const key = count === -1 && !store.ordering.compare ? store.itemAt(position, SORT_KEYS) : undefined;
    const edits = (this.edits ??= []);
    edits.push({ position, count, key: everyScalar(key, () => true) ? copyKey(key) : undefined });
    this.peakSize = Math.max(this.peakSize, store.size);
    const patience = PATIENCE + (this.loops > 0 ? 4 * this.peakSize : 0);
    if (++this.total - this.totalAtLastRead > patience) store.log = this.edits = undefined;
    else if (edits.length > 2 * patience) edits.splice(0, edits.length - patience);
  }

  /**
   * The boundary between the rows that a reader has passed and the rest. It gave the row at `position`, whose key is
   * `key`, when the log's total was `since`. The answer is undefined if the log no longer has the edits since then.
   */
  boundaryAfter(since: number, position: number, key: unknown, descending: boolean): number | undefined {
    const { store, edits = [] } = this;
    const first = edits.length - (this.total - since);
    if (store.log !== this || first < 0) return undefined;
    // These enclose the reader's row. Once that is removed, they enclose the gap that it left, with any new rows in it.
    let start = position;
    let end = position + 1;
    let isGap = false;
    for (const { position: at, count, key: removed } of edits.slice(first)) {
      if (count > 0) {
        if (at < start + +!isGap) start += count;
        if (at < end + +isGap) end += count;
        continue;
      }
      if (at < start) start = Math.max(start + count, at);
      if (at < end) end = Math.max(end + count, at);
      if (!isGap && start === end) [isGap, key] = [true, removed ?? key];
    }
    if (!isGap || start === end) return descending ? start : end;
    const boundary = store.rank(key, !descending);
    // A key that leads outside its gap has been changed. It then says nothing of the rows there, which are all new.
    return boundary >= start && boundary <= end ? boundary : descending ? end : start;
  }
}
