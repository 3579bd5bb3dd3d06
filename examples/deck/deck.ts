import { ALL_CARDS, bySuit, type Card } from "./card.js";

export class Deck {
  // A shuffled deck follows no order, so it is an array.
  #cards = [...ALL_CARDS];

  get size(): number {
    return this.#cards.length;
  }

  /** Fisher–Yates. `random` gives numbers from 0 up to, but not including, 1. */
  shuffle(random: () => number = Math.random): void {
    const cards = this.#cards;
    for (let i = cards.length - 1; i > 0; i--) {
      const j = Math.floor(random() * (i + 1));
      [cards[i], cards[j]] = [cards[j], cards[i]];
    }
  }

  /** Takes the last `count` cards, or all that are left. */
  deal(count: number): Card[] {
    if (!Number.isInteger(count) || count < 0) {
      throw new RangeError(`The count must be an integer of 0 or more, not ${count}.`);
    }
    return this.#cards.splice(Math.max(0, this.size - count));
  }

  sortBySuit(): void {
    this.#cards.sort(bySuit);
  }

  contains(card: Card): boolean {
    return this.#cards.includes(card);
  }

  clone(): Deck {
    const copy = new Deck();
    copy.#cards = this.toArray();
    return copy;
  }

  toArray(): Card[] {
    return [...this.#cards];
  }
}
