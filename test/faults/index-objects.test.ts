// Converting an index can run user code, so it has to come before the collection is measured.
import { Ranking, TreeSet } from "sortwood";
import { expect, it } from "vitest";
import { illTyped, range } from "../contract/support.js";

it.each([
  ["a set", () => new TreeSet(range(0, 200))],
  ["a ranking", () => new Ranking(range(0, 200).map((n) => [n, n]))],
])("slice sees %s that its index has emptied", (_, make) => {
  const collection = make();
  const index = { valueOf: () => (collection.clear(), 100) };
  expect(collection.slice(0, illTyped(index))).toEqual([]);
});
