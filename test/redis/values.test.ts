import { RedisTreeMap } from "sortwood/redis";
import { expect, it } from "vitest";
import { freshName, open, standalone } from "./support/setups.js";

const cyclic = { list: [] as unknown[] };
cyclic.list.push(cyclic);

it.each([
  [{ a: 1, note: undefined }, 'Cannot store undefined, at value["note"], as JSON'],
  [{ a: [1], b: [0, { "c d": NaN }] }, 'Cannot store NaN, at value["b"][1]["c d"], as JSON'],
  [[{ a: 1 }, 2n], "Cannot store 2n, at value[1], as JSON"],
  [cyclic, ', at value["list"][0], as JSON'],
  [-0, "Cannot store -0 as JSON"],
])("says which part of a value JSON would change: %o", async (value, complaint) => {
  const map = new RedisTreeMap(await open("ioredis", standalone()), freshName());
  await expect(map.set(1, value)).rejects.toThrow(complaint);
  expect(await map.size()).toBe(0);
});
