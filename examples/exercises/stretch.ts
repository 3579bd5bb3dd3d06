/** Yields each character `times` times. As with any generator, nothing runs or throws until the first step. */
export function* stretch(text: string, times: number): Generator<string, void> {
  requireTimes(times);
  for (const character of text) {
    for (let i = 0; i < times; i++) yield character;
  }
}

/** The same as {@link stretch}, with the generator's state written out. */
export class StretchIterator implements IterableIterator<string> {
  readonly #characters: Iterator<string>;
  readonly #times: number;
  #current = "";
  #repeatsLeft = 0;

  constructor(text: string, times: number) {
    requireTimes(times);
    this.#characters = text[Symbol.iterator]();
    this.#times = times;
  }

  next(): IteratorResult<string, undefined> {
    while (this.#repeatsLeft === 0) {
      const step = this.#characters.next();
      if (step.done) return { done: true, value: undefined };
      this.#current = step.value;
      this.#repeatsLeft = this.#times;
    }
    this.#repeatsLeft--;
    return { done: false, value: this.#current };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

function requireTimes(times: number): void {
  if (!Number.isInteger(times) || times < 0) {
    throw new RangeError(`Times must be an integer of 0 or more, not ${times}.`);
  }
}
