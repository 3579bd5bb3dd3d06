import { type NavigableMap, TreeMap } from "sortwood";

export type Holiday = [date: Date, name: string];

/** Dates are compared by their time, so give each as midnight UTC: `new Date("2025-12-25")`. */
export class Holidays {
  readonly #names: TreeMap<Date, string>;

  constructor(holidays: Iterable<Holiday>) {
    this.#names = new TreeMap(holidays);
  }

  nameOn(date: Date): string | undefined {
    return this.#names.get(date);
  }

  first(): Holiday | undefined {
    return this.#names.firstEntry();
  }

  last(): Holiday | undefined {
    return this.#names.lastEntry();
  }

  nextAfter(date: Date): Holiday | undefined {
    return this.#names.higherEntry(date);
  }

  /** A live view, both ends included: a change to it is a change to these holidays. */
  season(from: Date, to: Date): NavigableMap<Date, string> {
    return this.#names.subMap(from, true, to, true);
  }
}
