import { expect, test } from "vitest";
import { illTyped, range } from "../support.js";
import { type AnySet, forEachSet, KEY_COUNT } from "./subjects.js";

const ITERATOR_PROTOTYPE: object = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

const LOOPS: Record<string, (set: AnySet, visit: (key: unknown) => void) => void> = {
  "for...of": (set, visit) => {
    for (const key of set) visit(key);
  },
  values: (set, visit) => {
    for (const key of set.values()) visit(key);
  },
  forEach: (set, visit) => set.forEach(visit),
};

forEachSet(({ of, k, ks, insert }) => {
  test("iterates as a native Set of the sorted elements does", () => {
    const set = of(30, 10, 20);
    const native = new Set(ks(10, 20, 30));
    for (const member of [Symbol.iterator, "values", "keys", "entries"] as const) {
      expect([...set[member]()]).toEqual([...native[member]()]);
      expect([...of()[member]()]).toEqual([]);
    }
  });

  test("iterators are iterable and inherit from the built-in prototype", () => {
    const set = of(10);
    for (const iterator of [set[Symbol.iterator](), set.values(), set.keys(), set.entries()]) {
      expect(Object.prototype.isPrototypeOf.call(ITERATOR_PROTOTYPE, iterator)).toBe(true);
      expect(iterator[Symbol.iterator]()).toBe(iterator);
    }
  });

  test("forEach passes the element twice, the set and thisArg", () => {
    const set = of(10);
    const context = {};
    const calls: unknown[] = [];
    set.forEach(function (this: unknown, key, again, owner) {
      calls.push([key, again, owner === set, this === context]);
    }, context);
    expect(calls).toEqual([[k(10), k(10), true, true]]);
    expect(() => of().forEach(illTyped(undefined))).toThrow(TypeError);
  });

  test("an iterator sees changes made before its first step, and stays done once done", () => {
    const set = of(20);
    const iterator = set.values();
    insert(set, 10);
    expect([...iterator]).toEqual(ks(10, 20));
    insert(set, 30);
    expect(iterator.next()).toEqual({ done: true, value: undefined });
  });

  test("an iterator can be resumed after a loop breaks off", () => {
    const iterator = of(10, 20, 30).values();
    const [first] = iterator;
    expect([first, ...iterator]).toEqual(ks(10, 20, 30));
  });

  for (const [name, loop] of Object.entries(LOOPS)) {
    const visited = (set: AnySet, change: (key: unknown) => unknown): unknown[] => {
      const seen: unknown[] = [];
      loop(set, (key) => {
        seen.push(key);
        change(key);
      });
      return seen;
    };

    test(`${name} survives deleting each element in turn`, () => {
      const set = of(...range(0, KEY_COUNT));
      expect(visited(set, (key) => set.delete(key))).toEqual(ks(...range(0, KEY_COUNT)));
      expect(set.size).toBe(0);
    });

    test(`${name} meets what is added ahead, and not what is added behind or removed`, () => {
      const set = of(10, 20, 30, 40);
      const seen = visited(set, (key) => {
        if (key !== k(20)) return;
        for (const n of [15, 25, 45]) insert(set, n);
        set.delete(k(30));
      });
      expect(seen).toEqual(ks(10, 20, 25, 40, 45));
    });

    test(`${name} follows a set that grows at its end`, () => {
      const set = of(0);
      const seen = visited(set, () => set.size < KEY_COUNT && insert(set, set.size));
      expect(seen).toEqual(ks(...range(0, KEY_COUNT)));
    });

    test(`${name} goes on after clear, without repeating an element`, () => {
      const set = of(10, 20, 30);
      const seen = visited(set, (key) => {
        set.clear();
        if (key === k(10)) for (const n of [5, 10, 50]) insert(set, n);
      });
      expect(seen).toEqual(ks(10, 50));
    });
  }
});
