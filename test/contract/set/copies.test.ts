import assert from "node:assert";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { range } from "../support.js";
import { forEachSet, KEY_COUNT } from "./subjects.js";

/** Wraps an object and everything reached through it, as reactive UI libraries do. */
function reactive<T extends object>(root: T, leaveAlone: Set<unknown>): T {
  const proxies = new WeakMap<object, object>();
  const targets = new WeakMap<object, object>();
  const wrap = (value: unknown): unknown => {
    if (Object.prototype.toString.call(value) !== "[object Object]" && !Array.isArray(value)) return value;
    const target = value as object;
    if (leaveAlone.has(target) || targets.has(target) || !Object.isExtensible(target)) return target;
    const proxy = proxies.get(target) ?? new Proxy(target, handler);
    proxies.set(target, proxy);
    targets.set(proxy, target);
    return proxy;
  };
  const handler: ProxyHandler<object> = {
    get: (target, name, receiver) => wrap(Reflect.get(target, name, receiver)),
    set: (target, name, value, receiver) => Reflect.set(target, name, targets.get(value) ?? value, receiver),
  };
  return wrap(root) as T;
}

forEachSet(({ of, k, ks, canAdd, insert }) => {
  test("a clone and its source never see each other's changes", () => {
    const evens = range(0, KEY_COUNT, 2);
    const set = of(...evens);
    const copy = set.clone();
    const untouched = copy.clone();
    for (const n of range(1, KEY_COUNT, 2)) insert(set, n);
    copy.subSet(k(4), k(198)).clear();
    copy.add(k(3));
    set.delete(k(0));
    expect([...set]).toEqual(ks(...range(1, KEY_COUNT)));
    expect([...copy]).toEqual(ks(0, 2, 3, 198));
    expect([...untouched]).toEqual(ks(...evens));
  });

  test("a cursor or a view made before a clone writes only to the source", () => {
    const set = of(10, 20, 30);
    const view = set.tailSet(k(30));
    const cursor = set.iterator();
    cursor.next();
    const copy = set.clone();
    cursor.remove();
    view.clear();
    expect([[...set], [...copy]]).toEqual([ks(20), ks(10, 20, 30)]);
  });

  test("toArray and toJSON give a new array", () => {
    const set = of(20, 10);
    for (const array of [set.toArray(), set.toJSON()]) {
      expect(array).toStrictEqual(ks(10, 20));
      array.fill(null);
    }
    expect([...set]).toEqual(ks(10, 20));
  });

  test("toString lists the elements in brackets", () => {
    expect(String(of(20, 10))).toBe(`[${k(10)}, ${k(20)}]`);
    expect(of().toString()).toBe("[]");
  });

  test.each([0, 3, 101, 150])("console.log shows %i elements as it does for a native Set", (size) => {
    const set = of(...range(0, size));
    const native = inspect(new Set(ks(...range(0, size))));
    const oneLine = (text: string) => text.replace(/\s+/g, " ");
    expect(oneLine(inspect(set))).toBe(oneLine(native).replace("Set", set.constructor.name));
  });

  test("deepStrictEqual tells sets with different elements apart", () => {
    const set = of(10, 20, 30);
    const differing = [
      [set, of(10, 20, 31)],
      [set, of(10, 20)],
      [set.headSet(k(15)), set.headSet(k(25))],
      [set.asSet(), of(10, 20, 31).asSet()],
    ];
    for (const [a, b] of differing) assert.notDeepStrictEqual(a, b);
  });

  test.each(["shallow", "deep"])("works behind a %s Proxy", (depth) => {
    const set = of(...range(0, 150));
    const proxy = depth === "deep" ? reactive(set, new Set(ks(...range(0, KEY_COUNT)))) : new Proxy(set, {});
    const copy = proxy.clone();
    proxy.subSet(k(3), k(149)).clear();
    expect([proxy.delete(k(1)), proxy.has(k(2)), proxy.floor(k(100))]).toEqual([true, true, k(2)]);
    if (canAdd) proxy.add(k(50));
    else insert(set, 50);
    expect([proxy.size, proxy.iterator(k(2)).next()]).toEqual([4, k(50)]);
    expect([[...proxy], [...set]]).toEqual([ks(0, 2, 50, 149), ks(0, 2, 50, 149)]);
    expect([...of(2, 3).intersection(proxy)]).toEqual(ks(2));
    expect([...copy]).toEqual(ks(...range(0, 150)));
  });

  test("asSet reads as a native Set, and is live", () => {
    const set = of(20, 30);
    const adapter: Set<unknown> = set.asSet();
    insert(set, 10);
    const native = new Set(ks(10, 20, 30));
    expect([adapter.size, adapter.has(k(10)), adapter.has(k(15))]).toEqual([3, true, false]);
    for (const member of [Symbol.iterator, "values", "keys", "entries"] as const) {
      expect([...adapter[member]()]).toEqual([...native[member]()]);
    }
    const calls: unknown[] = [];
    adapter.forEach((key, again, owner) => calls.push([key, again, owner === adapter]));
    expect(calls).toEqual(ks(10, 20, 30).map((key) => [key, key, true]));
  });

  test("asSet writes through, and its add returns itself", () => {
    const set = of(10, 20);
    const adapter = set.asSet();
    expect([adapter.delete(k(10)), adapter.delete(k(10)), [...set]]).toEqual([true, false, ks(20)]);
    adapter.clear();
    expect(set.size).toBe(0);
    if (!canAdd) return;
    expect(adapter.add(k(5)).add(k(5))).toBe(adapter);
    expect([...set]).toEqual(ks(5));
  });

  test("is a set-like, as the native set methods read one", () => {
    const set = of(20, 10);
    const keys = set.keys();
    expect([set.size, set.has(k(10))]).toEqual([2, true]);
    expect([keys.next().value, keys.next().value, keys.next().done]).toEqual([k(10), k(20), true]);
  });
});
