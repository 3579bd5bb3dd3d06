import { expect, test } from "vitest";
import { Gravel, Shovel, totalCents } from "./order-price.js";

test("totals gravel and shovels together", () => {
  expect(totalCents([new Gravel(20, 35, "coarse"), new Shovel("M", 1499)])).toBe(2199);
  expect(totalCents([])).toBe(0);
});

test("gravel is priced to the nearest cent", () => {
  expect(new Gravel(1.25, 35, "fine").cents).toBe(44);
});

test("a bad weight or price is refused", () => {
  expect(() => new Gravel(0, 35, "medium")).toThrow("Pounds");
  expect(() => new Gravel(1, -35, "medium")).toThrow("price");
  expect(() => new Shovel("S", 14.99)).toThrow("whole cents");
});
