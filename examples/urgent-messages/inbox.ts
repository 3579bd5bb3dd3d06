import { comparing, reverseOrder, TreeMultiset } from "sortwood";

/** Hands out messages that contain the keyword, in any case, before the rest; otherwise oldest first. */
export class Inbox {
  readonly #messages: TreeMultiset<string>;

  constructor(keyword: string) {
    if (keyword === "") throw new RangeError("The keyword must not be empty.");
    const isUrgent = (message: string): boolean => message.toLowerCase().includes(keyword.toLowerCase());
    // Reversed, true comes before false. Equals stay in the order added, so no timestamp is needed.
    this.#messages = new TreeMultiset(comparing(isUrgent, reverseOrder));
  }

  receive(message: string): void {
    this.#messages.add(message);
  }

  takeNext(): string | undefined {
    return this.#messages.pollFirst();
  }
}
