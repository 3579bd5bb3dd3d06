import type { Comparable } from "sortwood";

/** A boxed set of toy bricks. Its order ignores the price, so repricing is safe inside a collection. */
export class BrickSet implements Comparable<BrickSet> {
  constructor(
    readonly number: number,
    readonly name: string,
    readonly theme: string,
    readonly pieces: number,
    public retailPrice: number,
  ) {
    if (!Number.isInteger(number)) throw new RangeError(`A set number must be an integer, not ${number}.`);
    if (!Number.isInteger(pieces) || pieces < 1) {
      throw new RangeError(`Pieces must be a positive integer, not ${pieces}.`);
    }
  }

  get pricePerPiece(): number {
    return this.retailPrice / this.pieces;
  }

  compareTo(other: BrickSet): number {
    return this.number - other.number;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof BrickSet &&
      this.number === other.number &&
      this.name === other.name &&
      this.theme === other.theme &&
      this.pieces === other.pieces &&
      this.retailPrice === other.retailPrice
    );
  }

  toString(): string {
    return `${this.number} ${this.name} (${this.theme}): ${this.pieces} pieces, $${this.retailPrice.toFixed(2)}`;
  }
}
