import { expect, test } from "vitest";
import { BrickSet } from "./brick-set.js";
import { WishList } from "./wish-list.js";

const mill = new BrickSet(100, "Mill", "Farm", 200, 50);
const rocket = new BrickSet(20, "Rocket", "Space", 900, 80);

test("adding and removing say whether anything changed", () => {
  const list = new WishList();
  expect([list.addSet(mill), list.addSet(mill)]).toEqual([true, false]);
  expect(list.addSet(new BrickSet(100, "Mill", "Farm", 200, 45))).toBe(false);
  expect([list.removeSet(mill), list.removeSet(mill)]).toEqual([true, false]);
});

test("getSets gives a sorted copy, and changing it leaves the list alone", () => {
  const list = new WishList();
  list.addSet(mill);
  list.addSet(rocket);
  list.getSets().clear();
  expect([...list.getSets()]).toEqual([rocket, mill]);
});
