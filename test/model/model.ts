// Where the library must throw, the model throws the class of the error, which costs no stack trace.
import { Contents, type Shape } from "./contents.js";
import type { Row } from "./universe.js";

export interface Limit {
  readonly rank: number;
  readonly inclusive: boolean;
}

const NO_LOW: Limit = { rank: -Infinity, inclusive: true };
const NO_HIGH: Limit = { rank: Infinity, inclusive: true };

/** The rank of a key to navigate from or to bound a view by. */
export function placed(key: Row): number {
  if (key.refusal === TypeError) throw TypeError;
  return key.rank;
}

/** What a collection or a view must answer. Positions count along the array, and indexes along the view. */
export class Model {
  constructor(
    readonly contents: Contents,
    readonly shape: Shape = contents.shape,
    readonly descending = contents.reversed,
    readonly low = NO_LOW,
    readonly high = NO_HIGH,
  ) {}

  get start(): number {
    return this.low === NO_LOW ? 0 : this.contents.countBelow(this.low.rank, !this.low.inclusive);
  }

  get end(): number {
    if (this.high === NO_HIGH) return this.contents.rows.length;
    return Math.max(this.start, this.contents.countBelow(this.high.rank, this.high.inclusive));
  }

  get size(): number {
    return this.end - this.start;
  }

  get isKeySet(): boolean {
    return this.shape !== this.contents.shape;
  }

  /** With `closed`, an exclusive limit's own rank counts as inside. */
  covers(rank: number, closed = false): boolean {
    const { low, high } = this;
    return (
      (rank > low.rank || (rank === low.rank && (closed || low.inclusive))) &&
      (rank < high.rank || (rank === high.rank && (closed || high.inclusive)))
    );
  }

  /** In the view's order. */
  rows(): Row[] {
    const rows = this.contents.rows.slice(this.start, this.end);
    return this.descending ? rows.reverse() : rows;
  }

  item(row: Row | undefined): unknown {
    return row && (this.shape === "map" ? [row.element, row.value] : row.element);
  }

  items(rows: readonly Row[] = this.rows()): unknown[] {
    return rows.map((row) => this.item(row));
  }

  row(index: number): Row | undefined {
    return index >= 0 && index < this.size ? this.contents.rows[this.positionOf(index)] : undefined;
  }

  /** How many of the view's rows come before a key, or with `orEqual`, not after it. */
  countBefore(key: Row, orEqual: boolean): number {
    const { start, end, descending } = this;
    const below = this.contents.countBelow(placed(key), orEqual !== descending);
    const position = Math.min(Math.max(below, start), end);
    return descending ? end - position : position - start;
  }

  count(key: Row): number {
    return key.refusal ? 0 : this.countBefore(key, true) - this.countBefore(key, false);
  }

  indexOf(key: Row): number {
    if (key.refusal) return -1;
    const index = this.countBefore(key, false);
    return this.row(index)?.rank === key.rank ? index : -1;
  }

  find(key: Row): Row | undefined {
    return this.row(this.indexOf(key));
  }

  /** Throws unless the view may store all these rows. */
  admit(rows: readonly Row[]): void {
    if (this.isKeySet) throw TypeError;
    for (const { refusal } of rows) if (refusal) throw refusal;
    for (const { rank } of rows) if (!this.covers(rank)) throw RangeError;
  }

  add(row: Row): boolean {
    this.admit([row]);
    return this.contents.add(row);
  }

  addAll(rows: readonly Row[]): boolean {
    this.admit(rows);
    return this.contents.addAll(rows);
  }

  take(index: number): Row | undefined {
    const row = this.row(index);
    if (row) this.contents.remove(this.positionOf(index), 1);
    return row;
  }

  clear(): void {
    this.contents.remove(this.start, this.size);
  }

  removeIf(test: (row: Row) => boolean): boolean {
    return this.contents.replace(this.contents.rows.filter((row) => !(this.covers(row.rank) && test(row))));
  }

  clone(): Model {
    const rows = this.contents.rows.slice(this.start, this.end);
    return new Model(new Contents(this.shape, this.descending, rows));
  }

  reverse(): Model {
    return new Model(this.contents, this.shape, !this.descending, this.low, this.high);
  }

  keySet(): Model {
    return new Model(this.contents, "set", this.descending, this.low, this.high);
  }

  /** The limits are in the view's own order. */
  narrow(from: Limit | undefined, to: Limit | undefined): Model {
    const [low, high] = this.descending ? [to, from] : [from, to];
    if (low && high && low.rank > high.rank) throw RangeError;
    for (const limit of [low, high]) {
      if (limit && !this.covers(limit.rank, !limit.inclusive)) throw RangeError;
    }
    return new Model(this.contents, this.shape, this.descending, low ?? this.low, high ?? this.high);
  }

  private positionOf(index: number): number {
    return this.descending ? this.end - 1 - index : this.start + index;
  }
}
