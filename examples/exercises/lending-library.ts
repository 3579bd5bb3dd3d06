export interface Book {
  readonly id: number;
  readonly title: string;
  readonly author: string;
  /** How many are on the shelf. */
  readonly copies: number;
}

export class LendingLibrary {
  // Books are only ever found by id, so a native Map is the right tool.
  readonly #books = new Map<number, Book>();

  addBook(book: Book): void {
    if (this.#books.has(book.id)) throw new RangeError(`The id ${book.id} is taken.`);
    if (!Number.isInteger(book.copies) || book.copies < 0) {
      throw new RangeError(`Copies must be an integer of 0 or more, not ${book.copies}.`);
    }
    this.#books.set(book.id, { ...book });
  }

  /** Takes a copy and gives the book, or `undefined` if it is unknown or none is left. */
  checkOut(id: number): Book | undefined {
    const book = this.#books.get(id);
    if (!book || book.copies === 0) return undefined;
    this.#books.set(id, { ...book, copies: book.copies - 1 });
    return this.#books.get(id);
  }

  /** Adds a copy, whether or not one was out. Returns false for an unknown book. */
  returnBook(id: number): boolean {
    const book = this.#books.get(id);
    if (!book) return false;
    this.#books.set(id, { ...book, copies: book.copies + 1 });
    return true;
  }
}
