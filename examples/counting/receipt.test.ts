import { expect, test } from "vitest";
import { receipt } from "./receipt.js";

test("merges purchases of the same name and price", () => {
  const tea = { name: "Tea", cents: 250 };
  expect(receipt([tea, { name: "Bun", cents: 110 }, { ...tea }, { ...tea, cents: 99 }])).toEqual([
    "1 x Bun: $1.10",
    "1 x Tea: $0.99",
    "2 x Tea: $5.00",
    "Total: $7.09",
  ]);
});

test("an empty receipt has only a total", () => {
  expect(receipt([])).toEqual(["Total: $0.00"]);
});
