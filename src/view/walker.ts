import { changedUnder, INSPECT } from "../messages.js";
import { EditLog } from "../store/edit-log.js";
import type { Part } from "../store/parts.js";
import { RunCursor } from "../tree/run-cursor.js";
import { Range, rethrowUnlessRefilled } from "./range.js";
import type { View } from "./view.js";

/** The built-in iterator type, under whichever name the user's TypeScript gives it. */
export type Iteration<T> = ReturnType<Set<T>["values"]>;

const NOT_STARTED = -1;
const FINISHED = -2;
/** Positions are counted from the first leaf of a short range, so any write makes the walker find its place again. */
const SHORT = -3;

/** Walks a view one leaf at a time. After rows have come or gone, it goes on from the last key that it gave. */
export class Walker extends RunCursor {
  /** The store's count when the walker last found its place, or else one of the three states above. */
  private resizes = NOT_STARTED;
  /** The position just past the view's last row. */
  private limit = 0;
  /** Where keys can change, the log that the walker reads, and how much of it it has seen. */
  private log: EditLog | undefined = undefined;
  private seen = 0;

  /** `isLoop` says that the walker's user is sure to finish it, or to call `return`. */
  constructor(
    private readonly view: View,
    part: Part,
    private isLoop: boolean,
  ) {
    super(view.store, part);
  }

  next(): IteratorResult<unknown> {
    let value: unknown;
    let done = true;
    if ((this.slot !== this.stop && this.writes === this.store.writes) || this.nextRun() === true) {
      value = this.pass();
      done = false;
    }
    // With one object literal for both cases, V8 can optimise it away in a `for...of`.
    return { value, done };
  }

  /** A loop that breaks off leaves the log. Like a native iterator, it can still be resumed. */
  return(value?: unknown): IteratorResult<unknown> {
    if (this.log !== undefined) this.log.leave(this.isLoop);
    this.log = undefined;
    this.stop = this.slot;
    return { value, done: true };
  }

  [Symbol.iterator](): this {
    if (!this.isLoop && this.log) this.log.loops++;
    this.isLoop = true;
    return this;
  }

  /** `forEach`. */
  visitAll(
    callback: (value: never, key: never, owner: never) => void,
    thisArg: unknown,
    owner: unknown,
  ): void {
    // V8 inlines a plain call, but not one through `call`.
    const visit = (thisArg === undefined ? callback : callback.bind(thisArg)) as (...args: unknown[]) => void;
    try {
      while (this.nextRun()) this.visitRun(visit, owner);
    } finally {
      this.return();
    }
  }

  [INSPECT](): string {
    return "[Sorted Iterator]";
  }

  private nextRun(): boolean {
    const { store } = this;
    const isInPlace = this.writes === store.writes || this.resizes === store.resizes;
    const position = isInPlace ? this.offset + this.slot : this.findPlace();
    if (position === this.limit) return this.finish();
    this.startRun(position, this.limit);
    if (this.resizes !== SHORT && store.shape !== "multiset" && this.keysCanChange()) {
      const log = (store.log ??= new EditLog(store));
      this.seen = log.read(log !== this.log, this.isLoop);
      this.log = log;
    }
    return true;
  }

  /** Finds the position to go on from and the limit, at the start and after rows have come or gone. */
  private findPlace(): number {
    const { view, resizes } = this;
    if (resizes === FINISHED) return this.limit;
    const count = resizes === NOT_STARTED && view instanceof Range ? view.seekIfShort(this) : -1;
    if (count < 0) return this.findPosition();
    this.resizes = this.keysCanChange() ? this.store.resizes : SHORT;
    this.limit = this.position + count;
    return this.position;
  }

  private findPosition(): number {
    const { view, resizes } = this;
    // A search for a short range may have left the cursor with positions that are not the store's.
    this.writes = -1;
    const { store, start, end, descending } = view;
    const boundary = resizes === NOT_STARTED ? (descending ? end : start) : this.boundaryAfterWrites();
    this.resizes = store.resizes;
    this.limit = descending ? start - 1 : end;
    // Rows may have been added next to the last key from just outside the view.
    return Math.max(start, Math.min(boundary, end)) - +descending;
  }

  private finish(): false {
    this.return();
    this.resizes = FINISHED;
    this.writes = -1;
    this.release();
    return false;
  }

  /** The boundary between the rows that have been passed and the rest. */
  private boundaryAfterWrites(): number {
    const { store, descending } = this.view;
    if (store.shape === "multiset")
      throw changedUnder("loop", "Use removeIf() or a cursor, or loop over a clone()");
    const key = this.lastKey();
    const position = this.position + (descending ? 1 : -1);
    try {
      return this.log?.boundaryAfter(this.seen, position, key, descending) ?? store.rank(key, !descending);
    } catch (error) {
      rethrowUnlessRefilled(error, store, key);
      return descending ? 0 : store.size;
    }
  }
}

/**
 * Puts the built-in iterator prototype at the top of the walker's prototypes, which brings its helpers where the runtime
 * has them. It is a call with a result, so that a bundler keeps it just when something iterates.
 */
function inheritHelpers(): typeof Walker {
  const helpers = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
  Object.setPrototypeOf(Object.getPrototypeOf(RunCursor.prototype), helpers);
  return Walker;
}

const IteratorWithHelpers = /* @__PURE__ */ inheritHelpers();

export function iterate<T>(view: View, part: Part, isLoop = false): Iteration<T> {
  return new IteratorWithHelpers(view, part, isLoop) as unknown as Iteration<T>;
}
