// Plain numbers have their own `get`, `put` and `delete`, which hand over to the general code at a leaf's edges.
import assert from "node:assert/strict";
import { ConcurrentModificationError, reverseOrder, TreeMap } from "sortwood";
import { describe, expect, test } from "vitest";
import { checkInvariants } from "../../support/invariants.js";
import { ascending, illTyped, jumbled, range } from "../support.js";

/** Added one by one and out of order, so that the leaves have room and the tree owns them. */
function mapOf(keys: number[], map = new TreeMap<number, unknown>()) {
  for (const key of jumbled(keys)) map.set(key, `v${key}`);
  return map;
}

const entriesOf = (keys: number[]) => keys.toSorted(ascending).map((key) => [key, `v${key}`]);

describe.each([3, 12, 50, 500])("a map of about %i numbers", (size) => {
  const odd = range(-size, size).filter((key) => key % 2 !== 0);

  test("takes and gives up a key at every place, and leaves its clone alone", () => {
    const map = mapOf(odd);
    const clone = map.clone();
    for (const key of jumbled(range(-size - 1, size + 1))) {
      const was = odd.includes(key) ? `v${key}` : undefined;
      expect([map.get(key), map.put(key, null), map.get(key)]).toEqual([was, was, null]);
      checkInvariants(map);
      expect([map.delete(key), map.delete(key), map.get(key)]).toEqual([true, false, undefined]);
      checkInvariants(map);
      if (was) map.set(key, was);
    }
    for (const each of [map, clone]) assert.deepEqual(each.toArray(), entriesOf(odd));
  });

  test("stores -0 as 0", () => {
    const map = mapOf(odd).set(-0, "v0");
    assert.deepEqual(map.toArray(), entriesOf([...odd, 0]));
    expect([map.get(-0), map.put(0, 1), map.delete(-0), map.has(0)]).toEqual(["v0", "v0", true, false]);
  });

  test.each([-Infinity, Infinity])("has %d only once it is set", (key) => {
    const map = mapOf(odd);
    expect([map.get(key), map.delete(key), map.put(key, 1)]).toEqual([undefined, false, undefined]);
    const finite = Math.sign(key) * Number.MAX_VALUE;
    expect([map.put(finite, 2), map.get(key), map.get(finite)]).toEqual([undefined, 1, 2]);
    checkInvariants(map);
    expect([map.delete(finite), map.delete(key)]).toEqual([true, true]);
    assert.deepEqual(map.toArray(), entriesOf(odd));
  });

  test.each([NaN, "1", 1n, null, undefined])("neither finds nor takes %o", (key) => {
    const map = mapOf(odd);
    expect([map.get(illTyped(key)), map.delete(illTyped(key))]).toEqual([undefined, false]);
    expect(() => map.set(illTyped(key), 1)).toThrow(TypeError);
    assert.deepEqual(map.toArray(), entriesOf(odd));
  });

  test("tells its views and cursors of each write", () => {
    const map = mapOf(odd, new TreeMap(reverseOrder));
    const view = map.subMap(size, true, -size, true);
    for (const key of jumbled(odd)) {
      for (const [write, change] of [
        [() => map.delete(key), -1],
        [() => map.set(key, 0), 1],
      ] as const) {
        const [before, cursor] = [view.size, map.iterator()];
        write();
        expect(view.size).toBe(before + change);
        expect(() => cursor.next()).toThrow(ConcurrentModificationError);
      }
    }
  });
});

test("a map emptied of numbers takes another kind of key, and then holds no number", () => {
  const map = new TreeMap<unknown, number>().set(1, 1);
  expect([map.delete(1), map.get(1), map.delete(1)]).toEqual([true, undefined, false]);
  map.set("a", 2);
  expect([map.get(1), map.delete(1), map.get("a")]).toEqual([undefined, false, 2]);
  expect(() => map.set(1, 1)).toThrow(TypeError);
});
