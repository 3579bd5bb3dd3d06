// The model of `RangeSet` and `RangeMap`: one cell for each rank, which has the value of the keys from there to the next.
import type { Ranked } from "./ends.js";

export const GAP = Symbol("gap");

export class Cells {
  constructor(
    readonly values: unknown[],
    readonly hasValues: boolean,
  ) {}

  clone(): Cells {
    return new Cells(this.values.slice(), this.hasValues);
  }

  /** Returns whether anything changed. */
  fill(from: number, to: number, value: unknown): boolean {
    const changes = this.values.slice(from, to).some((old) => !Object.is(old, value));
    this.values.fill(value, from, to);
    return changes;
  }

  /** The longest run of one value that starts at `from` and does not pass `to`. */
  private partAt(from: number, to: number): Ranked {
    let end = from + 1;
    while (end < to && Object.is(this.values[end], this.values[from])) end++;
    return [from, end, this.values[from]];
  }

  /** The runs of a window, gaps too. Each is read only when it is asked for, from where the last one ended. */
  *parts(from: number, to: number): Generator<Ranked> {
    while (from < to) {
      const part = this.partAt(from, to);
      yield part;
      from = part[1];
    }
  }

  *within(from = 0, to = this.values.length): Generator<Ranked> {
    for (const part of this.parts(from, to))
      if (part[2] !== GAP) yield this.hasValues ? part : [part[0], part[1]];
  }

  *gaps(from: number, to: number): Generator<Ranked> {
    for (const part of this.parts(from, to)) if (part[2] === GAP) yield [part[0], part[1]];
  }

  /** A foreign key has NaN for its rank, and so is in no entry. */
  entryAt(rank: number): Ranked | undefined {
    if (Number.isNaN(rank) || this.values[rank] === GAP) return undefined;
    let from = rank;
    while (from > 0 && Object.is(this.values[from - 1], this.values[rank])) from--;
    return this.within(from).next().value;
  }
}
