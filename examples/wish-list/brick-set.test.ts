import { expect, test } from "vitest";
import { BrickSet } from "./brick-set.js";

const mill = () => new BrickSet(20, "Mill", "Farm", 200, 50);

test("the price per piece follows the retail price", () => {
  const set = mill();
  expect(set.pricePerPiece).toBe(0.25);
  set.retailPrice = 100;
  expect(set.pricePerPiece).toBe(0.5);
});

test("equals compares all five fields", () => {
  expect(mill().equals(mill())).toBe(true);
  const others = [
    new BrickSet(21, "Mill", "Farm", 200, 50),
    new BrickSet(20, "Barn", "Farm", 200, 50),
    new BrickSet(20, "Mill", "Town", 200, 50),
    new BrickSet(20, "Mill", "Farm", 201, 50),
    new BrickSet(20, "Mill", "Farm", 200, 51),
    null,
  ];
  expect(others.filter((other) => mill().equals(other))).toEqual([]);
});

test("toString shows every field", () => {
  expect(String(mill())).toBe("20 Mill (Farm): 200 pieces, $50.00");
});

test("a set needs a number and at least one piece", () => {
  expect(() => new BrickSet(NaN, "Mill", "Farm", 1, 1)).toThrow(RangeError);
  expect(() => new BrickSet(1, "Mill", "Farm", 0, 1)).toThrow(RangeError);
});
