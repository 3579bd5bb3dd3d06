/** Prices are whole cents, so that totals are exact. */
export interface Priced {
  readonly cents: number;
}

export class Gravel implements Priced {
  constructor(
    readonly pounds: number,
    readonly centsPerPound: number,
    readonly grade: "fine" | "medium" | "coarse",
  ) {
    if (!Number.isFinite(pounds) || pounds <= 0)
      throw new RangeError(`Pounds must be above 0, not ${pounds}.`);
    requireCents(centsPerPound);
  }

  get cents(): number {
    return Math.round(this.pounds * this.centsPerPound);
  }
}

export class Shovel implements Priced {
  constructor(
    readonly size: "S" | "M" | "L",
    readonly cents: number,
  ) {
    requireCents(cents);
  }
}

export function totalCents(order: readonly Priced[]): number {
  return order.reduce((total, item) => total + item.cents, 0);
}

function requireCents(cents: number): void {
  if (!Number.isInteger(cents) || cents < 0) {
    throw new RangeError(`A price must be whole cents, 0 or more, not ${cents}.`);
  }
}
