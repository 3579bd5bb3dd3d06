import { comparing, TreeMultiset } from "sortwood";

export interface Item {
  readonly name: string;
  readonly price: number;
  readonly quantity: number;
}

/** Stock with a limit on its total quantity, indexed by name, price and quantity. */
export class Inventory {
  readonly #byName = new Map<string, Item>();
  readonly #byPrice = new TreeMultiset(comparing((item: Item) => item.price));
  readonly #byQuantity = new TreeMultiset(comparing((item: Item) => item.quantity));
  #totalQuantity = 0;

  constructor(readonly capacity: number) {
    requireCount("Capacity", capacity);
  }

  /** Returns false if the name is taken or the quantity does not fit. */
  addItem(name: string, price: number, quantity: number): boolean {
    if (!Number.isFinite(price) || price < 0) throw new RangeError(`Price must be 0 or more, not ${price}.`);
    requireCount("Quantity", quantity);
    if (this.#byName.has(name) || this.#totalQuantity + quantity > this.capacity) return false;

    const item = { name, price, quantity };
    this.#byName.set(name, item);
    this.#byPrice.add(item);
    this.#byQuantity.add(item);
    this.#totalQuantity += quantity;
    return true;
  }

  /** Returns whether there was such an item. */
  deleteItem(name: string): boolean {
    const item = this.#byName.get(name);
    if (!item) return false;

    this.#byName.delete(name);
    // A multiset removes this very object, not another of the same price or quantity.
    this.#byPrice.delete(item);
    this.#byQuantity.delete(item);
    this.#totalQuantity -= item.quantity;
    return true;
  }

  /** Of items that tie, the one added last. */
  mostStocked(): Item | undefined {
    return this.#byQuantity.at(-1);
  }

  /** Cheapest first, both ends included. Throws `RangeError` if `min` is above `max`. */
  namesInPriceRange(min: number, max: number): string[] {
    const inRange = this.#byPrice.subSet(boundAt(min), true, boundAt(max), true);
    return Array.from(inRange, (item) => item.name);
  }
}

/** A view is bounded by elements, so a bare price needs an item around it. */
function boundAt(price: number): Item {
  return { name: "", price, quantity: 0 };
}

function requireCount(label: string, count: number): void {
  if (!Number.isInteger(count) || count < 0) {
    throw new RangeError(`${label} must be an integer of 0 or more, not ${count}.`);
  }
}
