import { aggregator, Float64TreeMap, reverseOrder } from "sortwood";

export type Side = "buy" | "sell";

// Made once: an aggregator is fast because it remembers totals between calls.
const volume = aggregator((quantity: number) => quantity, sum, 0);
const cost = aggregator((quantity: number, cents: number) => quantity * cents, sum, 0);

/** The quantity that waits at each price. Prices are whole cents, so totals are exact. Orders are not matched. */
export class OrderBook {
  // Each side has its best price first, so the same code serves both. A double holds any safe integer.
  readonly #levels = {
    buy: new Float64TreeMap<number>(reverseOrder),
    sell: new Float64TreeMap<number>(),
  };

  place(side: Side, cents: number, quantity: number): void {
    requirePositive("A price", cents);
    requirePositive("A quantity", quantity);
    this.#levels[side].merge(cents, quantity, sum);
  }

  /** Withdraws up to `quantity`. A level with nothing left goes. */
  cancel(side: Side, cents: number, quantity: number): void {
    requirePositive("A quantity", quantity);
    this.#levels[side].compute(cents, (waiting = 0) => (waiting > quantity ? waiting - quantity : undefined));
  }

  /** The quantity that waits on a side at this price or a better one, in O(log n). */
  depth(side: Side, cents: number): number {
    return volume.over(this.#levels[side].range({ lte: cents }));
  }

  /** The cents that change hands to buy or sell `quantity` now, in O(log n); `undefined` if too little waits. */
  costOfFill(side: Side, quantity: number): number | undefined {
    requirePositive("A quantity", quantity);
    const offers = this.#levels[side === "buy" ? "sell" : "buy"];
    const lastIndex = volume.indexWhere(offers, (total) => total >= quantity);
    if (lastIndex < 0) return undefined;

    const [[lastPrice]] = offers.slice(lastIndex, lastIndex + 1);
    const takenWhole = offers.range({ lt: lastPrice });
    return cost.over(takenWhole) + (quantity - volume.over(takenWhole)) * lastPrice;
  }
}

function sum(a: number, b: number): number {
  return a + b;
}

function requirePositive(label: string, count: number): void {
  if (!Number.isSafeInteger(count) || count < 1) {
    throw new RangeError(`${label} must be a positive integer, not ${count}.`);
  }
}
