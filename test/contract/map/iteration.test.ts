import { ConcurrentModificationError, IllegalStateError } from "sortwood";
import { expect, test } from "vitest";
import { range } from "../support.js";
import { type AnyMap, forEachMap, KEY_COUNT } from "./subjects.js";

forEachMap(({ of, k, e, es }) => {
  test("iterates as a native Map of the sorted entries does", () => {
    const map = of(30, 10, 20);
    const native = new Map(es(10, 20, 30));
    for (const member of [Symbol.iterator, "keys", "values", "entries"] as const) {
      expect([...map[member]()]).toEqual([...native[member]()]);
    }
  });

  test("forEach passes the value, the key, the map and thisArg", () => {
    const map = of(10);
    const context = {};
    const calls: unknown[] = [];
    map.forEach(function (this: unknown, value, key, owner) {
      calls.push([value, key, owner === map, this === context]);
    }, context);
    expect(calls).toEqual([[10, k(10), true, true]]);
  });

  test("a loop survives changes", () => {
    const map = of(...range(0, KEY_COUNT, 2));
    const seen: unknown[] = [];
    for (const value of map.values()) {
      const n = value as number;
      seen.push(n);
      map.delete(k(n));
      if (n % 2 === 0) map.set(k(n + 1), n + 1);
    }
    expect([seen, map.size]).toEqual([range(0, KEY_COUNT), 0]);
  });

  test("cursors give entries, and remove them", () => {
    const map = of(10, 20, 30);
    expect([...map.descendingIterator()]).toEqual(es(30, 20, 10));
    const cursor = map.iterator(k(20));
    expect(() => cursor.remove()).toThrow(IllegalStateError);
    expect(cursor.previous()).toEqual(e(20));
    cursor.remove();
    expect([cursor.next(), [...map]]).toEqual([e(30), es(10, 30)]);
  });

  test("a cursor fails fast after a new key or a removal", () => {
    for (const change of [(map: AnyMap) => map.getOrInsert(k(5), 5), (map: AnyMap) => map.remove(k(20))]) {
      const map = of(10, 20);
      const cursor = map.iterator();
      change(map);
      expect(() => cursor.next()).toThrow(ConcurrentModificationError);
    }
  });

  const replacements: Record<string, (map: AnyMap) => unknown> = {
    set: (map) => map.set(k(1), "new"),
    "put on a view": (map) => map.descendingMap().put(k(1), "new"),
    merge: (map) => map.merge(k(1), 0, () => "new"),
    "putAll of one key": (map) => map.putAll([[k(1), "new"]]),
    "putAll of every key": (map) => map.putAll(map.toArray().map(([key]) => [key, "new"])),
    "set after a clone": (map) => [map.clone(), map.set(k(1), "new")],
    "putAll after a clone": (map) => [map.clone(), map.putAll([[k(1), "new"]])],
  };

  test.each(Object.keys(replacements))(
    "cursors and iterators go on, and see a value replaced by %s",
    (name) => {
      const map = of(...range(0, KEY_COUNT));
      const [cursor, keyCursor, iterator] = [map.iterator(), map.keySet().iterator(), map.values()];
      for (const each of [cursor, keyCursor, iterator]) each.next();
      replacements[name](map);
      expect([cursor.next(), keyCursor.next(), iterator.next().value]).toEqual([[k(1), "new"], k(1), "new"]);
      cursor.remove();
      expect(map.has(k(1))).toBe(false);
    },
  );
});
