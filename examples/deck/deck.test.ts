import { expect, test } from "vitest";
import { Deck } from "./deck.js";

test("a new deck has 52 distinct cards", () => {
  const deck = new Deck();
  expect(new Set(deck.toArray()).size).toBe(52);
  expect([deck.contains("JC"), deck.contains("10H")]).toEqual([true, true]);
});

test("two deals of 3 take the last cards and leave 46", () => {
  const deck = new Deck();
  expect(deck.deal(3)).toEqual(["JS", "QS", "KS"]);
  expect(deck.deal(3)).toEqual(["8S", "9S", "10S"]);
  expect(deck.size).toBe(46);
  expect(deck.contains("KS")).toBe(false);
});

test("a deal may be empty or too large, but not negative", () => {
  const deck = new Deck();
  expect(deck.deal(0)).toEqual([]);
  expect(() => deck.deal(-1)).toThrow(RangeError);
  expect(deck.deal(60)).toHaveLength(52);
  expect(deck.deal(1)).toEqual([]);
});

test("sorting undoes a shuffle: hearts, diamonds, clubs, spades", () => {
  const deck = new Deck();
  deck.shuffle(() => 0.3);
  expect(deck.toArray()).not.toEqual(new Deck().toArray());
  deck.sortBySuit();
  expect(deck.toArray()).toEqual(new Deck().toArray());
  expect(
    deck
      .toArray()
      .map((card) => card.at(-1))
      .join(""),
  ).toMatch(/^H{13}D{13}C{13}S{13}$/);
});

test("copies are independent", () => {
  const deck = new Deck();
  deck.deal(2);
  const copy = deck.clone();
  copy.deal(10);
  deck.toArray().pop();
  expect([deck.size, copy.size]).toEqual([50, 40]);
});
