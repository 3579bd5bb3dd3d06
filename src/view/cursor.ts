import { IllegalStateError, NoSuchElementError } from "../errors.js";
import { afterWrite, type Collection, viewToWrite } from "../interop/state.js";
import { changedUnder, INSPECT } from "../messages.js";
import { LeafCursor } from "../tree/leaf-cursor.js";
import type { Cursor } from "./cursor-type.js";
import { partOf, type View } from "./view.js";
import type { Iteration } from "./walker.js";

const NO_CURRENT = -1;

export class ViewCursor<T> implements Cursor<T> {
  // Only this cursor may add or remove rows, so positions found now stay true.
  private readonly start: number;
  private size: number;
  private resizes: number;
  /** The index last returned. */
  private current = NO_CURRENT;
  private readonly rows: LeafCursor;

  constructor(
    private readonly owner: Collection,
    private readonly view: View,
    private index: number,
  ) {
    this.start = view.start;
    this.size = view.size;
    this.resizes = view.store.resizes;
    this.rows = new LeafCursor(view.store);
  }

  hasNext(): boolean {
    return this.index < this.size;
  }

  hasPrevious(): boolean {
    return this.index > 0;
  }

  nextIndex(): number {
    return this.index;
  }

  previousIndex(): number {
    this.requireUnresized();
    return this.index - 1;
  }

  peekNext(): T | undefined {
    this.requireUnresized();
    return this.hasNext() ? this.read(this.index) : undefined;
  }

  peekPrevious(): T | undefined {
    this.requireUnresized();
    return this.hasPrevious() ? this.read(this.index - 1) : undefined;
  }

  next(): T {
    this.requireUnresized();
    if (!this.hasNext()) throw new NoSuchElementError("The cursor is at the end. Check hasNext() first.");
    return this.read((this.current = this.index++));
  }

  previous(): T {
    this.requireUnresized();
    if (!this.hasPrevious())
      throw new NoSuchElementError("The cursor is at the start. Check hasPrevious() first.");
    return this.read((this.current = --this.index));
  }

  remove(): void {
    this.requireUnresized();
    if (this.current === NO_CURRENT) {
      throw new IllegalStateError("The cursor has no element to remove. Call next() or previous() first.");
    }
    viewToWrite(this.owner);
    const position = this.positionOf(this.current);
    this.view.store.removeRange(position, position + 1);
    this.resizes = this.view.store.resizes;
    this.size--;
    this.index = this.current;
    this.current = NO_CURRENT;
    afterWrite(this.owner, undefined);
  }

  *[Symbol.iterator](): Iteration<T> {
    // `next` reports a change that was made while the last element was out, too.
    while (this.hasNext() || this.resizes !== this.view.store.resizes) yield this.next();
  }

  [INSPECT](): string {
    return `[Cursor at ${this.index} of ${this.size}]`;
  }

  private positionOf(index: number): number {
    return this.start + (this.view.descending ? this.size - 1 - index : index);
  }

  private read(index: number): T {
    return this.rows.seek(this.positionOf(index)).item(partOf(this.view)) as T;
  }

  private requireUnresized(): void {
    if (this.resizes !== this.view.store.resizes) {
      throw changedUnder("cursor", "Remove through the cursor, or get a new one from iterator(from)");
    }
  }
}
