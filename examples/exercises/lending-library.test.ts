import { beforeEach, expect, test } from "vitest";
import { LendingLibrary } from "./lending-library.js";

const emma = { id: 1, title: "Emma", author: "Jane Austen", copies: 1 };
let library: LendingLibrary;

beforeEach(() => {
  library = new LendingLibrary();
  library.addBook(emma);
});

test("checking out takes copies until none is left", () => {
  expect(library.checkOut(1)).toEqual({ ...emma, copies: 0 });
  expect(library.checkOut(1)).toBeUndefined();
});

test("returning adds a copy, even one that was never out", () => {
  expect(library.returnBook(1)).toBe(true);
  expect(library.checkOut(1)?.copies).toBe(1);
});

test("an unknown book can be neither returned nor checked out", () => {
  expect(library.returnBook(2)).toBe(false);
  expect(library.checkOut(2)).toBeUndefined();
});

test("a taken id or a bad count is refused", () => {
  expect(() => library.addBook({ ...emma, title: "Persuasion" })).toThrow("is taken");
  expect(() => library.addBook({ ...emma, id: 2, copies: -1 })).toThrow("Copies");
  expect(library.checkOut(1)?.title).toBe("Emma");
});
