import { changedUnder, INSPECT } from "../messages.js";
import { EditLog } from "../store/edit-log.js";
import { type Part, SORT_KEYS } from "../store/parts.js";
import { LeafCursor } from "../tree/leaf-cursor.js";
import { Range, rethrowUnlessRefilled } from "./range.js";
import type { View } from "./view.js";

/** The built-in iterator type, under whichever name the user's TypeScript gives it. */
export type Iteration<T> = ReturnType<Set<T>["values"]>;

/** Inheriting the built-in iterator prototype brings its helpers, where the runtime has them. */
function builtInIterator(): new () => object {
  function Base(): void {}
  Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())) as object;
  return Base as unknown as new () => object;
}

const BuiltInIterator = /* @__PURE__ */ builtInIterator();

const NOT_STARTED = -1;
const FINISHED = -2;

/** Walks a view one leaf at a time. After rows have come or gone, it goes on from the last key that it gave. */
export class Walker extends BuiltInIterator {
  private readonly cursor: LeafCursor;
  /** The store's count when the present run began. */
  private resizes = NOT_STARTED;
  /** Where keys can change, the log that the walker reads, and how much of it it has seen. */
  private log: EditLog | undefined = undefined;
  private seen = 0;

  /** `isLoop` says that the walker's user is sure to finish it, or to call `return`. */
  constructor(
    private readonly view: View,
    private readonly part: Part,
    private isLoop: boolean,
  ) {
    super();
    this.cursor = new LeafCursor(view.store);
  }

  next(): IteratorResult<unknown> {
    const done = this.cursor.isRunOver && this.startRun() === false;
    // With one object literal for both cases, V8 can optimise it away in a `for...of`.
    return { value: done ? undefined : this.cursor.next(this.part), done };
  }

  /** A loop that breaks off leaves the log. Like a native iterator, it can still be resumed. */
  return(value?: unknown): IteratorResult<unknown> {
    this.log?.leave(this.isLoop);
    this.log = undefined;
    this.cursor.endRun();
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
      while (this.startRun()) this.cursor.visitRun(this.part, visit, owner);
    } finally {
      this.return();
    }
  }

  [INSPECT](): string {
    return "[Sorted Iterator]";
  }

  private startRun(): boolean {
    if (this.resizes === FINISHED) return false;
    const { view, cursor } = this;
    const { store, descending } = view;
    const isFirst = this.resizes === NOT_STARTED;
    const { start, end } = isFirst && view instanceof Range ? view.measure(cursor) : view;
    let position = cursor.position;
    if (isFirst) position = descending ? end - 1 : start;
    else if (this.resizes !== store.resizes) position = this.positionAfterWrites();
    if (position < start || position >= end) return this.finish();
    cursor.startRun(position, descending ? start - 1 : end);
    this.resizes = store.resizes;
    const keysCanChange = store.ordering.compare !== undefined || typeof cursor.item(SORT_KEYS) === "object";
    if (keysCanChange && store.shape !== "multiset") {
      const log = (store.log ??= new EditLog(store));
      this.seen = log.read(log !== this.log, this.isLoop);
      this.log = log;
    }
    return true;
  }

  private finish(): false {
    this.return();
    this.resizes = FINISHED;
    this.cursor.release();
    return false;
  }

  private positionAfterWrites(): number {
    const { store, descending, start, end } = this.view;
    const { position, lastKey } = this.cursor;
    if (store.shape === "multiset")
      throw changedUnder("loop", "Use removeIf() or a cursor, or loop over a clone()");
    try {
      const boundary =
        this.log?.boundaryAfter(this.seen, position + (descending ? 1 : -1), lastKey, descending) ??
        store.rank(lastKey, !descending);
      // Rows may have been added to the gap from just outside the view.
      return descending ? Math.min(boundary, end) - 1 : Math.max(boundary, start);
    } catch (error) {
      rethrowUnlessRefilled(error, store, lastKey);
      return -1;
    }
  }
}

export function iterate<T>(view: View, part: Part, isLoop = false): Iteration<T> {
  return new Walker(view, part, isLoop) as unknown as Iteration<T>;
}
