import { comparing, TreeMultiset } from "sortwood";

export interface Result {
  readonly runner: string;
  readonly seconds: number;
}

export class RaceResults {
  // A TreeSet would drop every runner who ties with an earlier one.
  readonly #results = new TreeMultiset(comparing((result: Result) => result.seconds));
  #totalSeconds = 0;

  get count(): number {
    return this.#results.size;
  }

  record(runner: string, seconds: number): void {
    if (!Number.isFinite(seconds) || seconds <= 0) {
      throw new RangeError(`A time must be a positive number of seconds, not ${seconds}.`);
    }
    this.#results.add({ runner, seconds });
    this.#totalSeconds += seconds;
  }

  /** Fastest first; ties in the order recorded. */
  standings(): Result[] {
    return this.#results.toArray();
  }

  best(): Result | undefined {
    return this.#results.at(0);
  }

  worst(): Result | undefined {
    return this.#results.at(-1);
  }

  meanSeconds(): number | undefined {
    return this.count === 0 ? undefined : this.#totalSeconds / this.count;
  }
}
