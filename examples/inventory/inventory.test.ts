import { expect, test } from "vitest";
import { Inventory } from "./inventory.js";

function fullInventory() {
  const inventory = new Inventory(4);
  expect(inventory.addItem("Chocolate", 4.99, 1)).toBe(true);
  expect(inventory.addItem("Cereal", 6.99, 1)).toBe(true);
  expect(inventory.addItem("Milk", 3.99, 2)).toBe(true);
  return inventory;
}

test("an item goes in only while there is room and its name is free", () => {
  const inventory = fullInventory();
  expect(inventory.addItem("Butter", 2.99, 1)).toBe(false);
  expect([inventory.deleteItem("Cereal"), inventory.deleteItem("Cereal")]).toEqual([true, false]);
  expect(inventory.addItem("Milk", 1, 1)).toBe(false);
  expect(inventory.addItem("Butter", 2.99, 1)).toBe(true);
});

test("a price range includes both ends", () => {
  const inventory = fullInventory();
  expect(inventory.namesInPriceRange(3.99, 6.99)).toEqual(["Milk", "Chocolate", "Cereal"]);
  inventory.deleteItem("Cereal");
  expect(inventory.namesInPriceRange(4.5, 6.5)).toEqual(["Chocolate"]);
  expect(inventory.namesInPriceRange(5, 9)).toEqual([]);
});

test("items of one price are all kept, and the right one is deleted", () => {
  const inventory = new Inventory(3);
  for (const name of ["Salt", "Rice", "Tea"]) inventory.addItem(name, 2, 1);
  inventory.deleteItem("Rice");
  expect(inventory.namesInPriceRange(2, 2)).toEqual(["Salt", "Tea"]);
});

test("the most stocked item follows deletions, and is none when empty", () => {
  const inventory = fullInventory();
  expect(inventory.mostStocked()?.name).toBe("Milk");
  inventory.deleteItem("Milk");
  expect(inventory.mostStocked()?.name).toBe("Cereal");
  expect(new Inventory(4).mostStocked()).toBeUndefined();
});

test("bad numbers are refused, and nothing is stored", () => {
  const inventory = new Inventory(1);
  expect(() => new Inventory(-1)).toThrow("Capacity");
  expect(() => inventory.addItem("Tea", NaN, 1)).toThrow("Price");
  expect(() => inventory.addItem("Tea", 1, -1)).toThrow("Quantity");
  expect(() => inventory.namesInPriceRange(2, 1)).toThrow(RangeError);
  expect(inventory.addItem("Tea", 1, 1)).toBe(true);
});
