// Collections that other libraries have frozen or put behind proxies.
import assert from "node:assert/strict";
import { Int32TreeSet, TreeMap } from "sortwood";
import { describe, expect, it } from "vitest";
import { jumbled, range } from "../contract/support.js";
import { checkInvariants } from "../support/invariants.js";
import { operationsOn } from "./operations.js";
import { type AnySet, type Collection, contents, put, Scene, SUBJECTS } from "./subjects.js";

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

function deepFreeze<T>(value: T): T {
  if (!isObject(value) || Object.isFrozen(value)) return value;
  for (const name of Reflect.ownKeys(Object.freeze(value))) deepFreeze(Reflect.get(value, name));
  return value;
}

/** A deep proxy in the manner of Vue's, which enters only plain objects and arrays; a greedy one enters all. */
function reactive<T extends object>(root: T, isGreedy: boolean, observe = (_access: string): void => {}): T {
  const proxies = new WeakMap<object, object>();
  const targets = new WeakMap<object, object>();
  const wrap = (target: object): object => {
    if (targets.has(target)) return target;
    let proxy = proxies.get(target);
    if (proxy) return proxy;
    proxy = new Proxy(target, {
      get(_, name, receiver) {
        observe(`get ${String(name)}`);
        const value: unknown = Reflect.get(target, name, receiver);
        const isPlain = /Object]|Array]/.test(Object.prototype.toString.call(value));
        return isObject(value) && (isGreedy || isPlain) ? wrap(value) : value;
      },
      set(_, name, value: object) {
        observe(`set ${String(name)}`);
        return Reflect.set(target, name, targets.get(value) ?? value);
      },
    });
    proxies.set(target, proxy);
    targets.set(proxy, target);
    return proxy;
  };
  return wrap(root) as T;
}

const WRAPPERS: Record<string, (collection: Collection) => Collection> = {
  frozen: (collection) => Object.freeze(collection) as Collection,
  "behind a reactive proxy": (collection) => reactive(collection, false),
  "behind a proxy that wraps everything": (collection) => reactive(collection, true),
};

const NUMERIC = SUBJECTS.filter(({ order, access }) => /natural|reversed/.test(order) && access !== "view");

describe.each(Object.entries(WRAPPERS))("a collection that is %s", (_, wrap) => {
  it.each(NUMERIC)("works as a bare $className does: $order, $access", (subject) => {
    const scene = new Scene(subject);
    for (const { name, prepare } of operationsOn(scene.open().whole)) {
      const [bare, wrapped] = [scene.open(), scene.open()];
      const expected = JSON.stringify(prepare(bare.target, scene)());
      assert.equal(JSON.stringify(prepare(scene.reach(wrap(wrapped.whole)), scene)()), expected, name);
      assert.equal(contents(wrapped.whole), contents(bare.whole), name);
    }
  });
});

it("a reactive proxy sees a write to what it has read, on either engine", () => {
  for (const size of [3, 3000]) {
    const accesses = new Set<string>();
    const bare = new Int32TreeSet(range(0, size));
    const set = reactive(bare, false, (access) => accesses.add(access));
    const view = set.tailSet(1);
    for (const read of [() => set.has(1), () => view.size, () => view.size, () => set.first()]) {
      accesses.clear();
      read();
      expect(accesses).toContain("get stamp");
    }
    set.add(-1);
    expect(accesses).toContain("set stamp");
    checkInvariants(bare);
  }
});

describe("a deeply frozen collection", () => {
  const keys = range(0, 3000, 2);
  it.each(SUBJECTS.filter(({ order, access }) => order === "natural" && access === "whole"))(
    "refuses writes, and can still be read and copied: $className",
    (subject) => {
      const { whole, original } = new Scene(subject, keys).open();
      const before = contents(whole);
      deepFreeze(whole);
      expect(() => put(whole, 1)).toThrow(TypeError);
      expect(() => whole.delete(2)).toThrow(TypeError);
      expect(() => whole.removeAt(0)).toThrow(TypeError);
      expect(() => whole.clear()).toThrow(TypeError);
      const set = whole instanceof TreeMap ? whole.keySet() : (whole as AnySet);
      expect(() => set.headSet(100).clear()).toThrow(TypeError);
      expect([set.has(1), set.has(2), set.first(), set.floor(5)]).toEqual([false, true, 0, 4]);
      for (const copy of [whole.clone(), original]) {
        put(copy, 1);
        expect(copy.indexOf(1)).toBe(whole.rank(1));
        checkInvariants(copy);
      }
      expect(contents(whole)).toBe(before);
      checkInvariants(whole);
    },
  );

  it.each([30, 1500])("refuses writes inside leaves that it owns: a TreeMap of %i numbers", (size) => {
    const map = new TreeMap<number, number>();
    for (const key of jumbled(range(0, size))) map.set(key, key);
    deepFreeze(map);
    for (const key of range(0, size)) {
      expect(() => map.set(key + 0.5, 0)).toThrow(TypeError);
      expect(() => map.delete(key)).toThrow(TypeError);
      expect(map.get(key)).toBe(key);
    }
    checkInvariants(map);
  });
});
