import {
  caseInsensitiveOrder,
  chain,
  type Comparator,
  comparing,
  naturalOrder,
  nullsFirst,
  nullsLast,
  reversed,
  reverseOrder,
  TreeSet,
} from "sortwood";
import { expect, test, vi } from "vitest";
import { ascending, boom, illTyped, jumbled, range } from "../contract/support.js";

const length = (text: string): number => text.length;

/** A comparator, and keys in its order. */
const ORDERS: Record<string, [Comparator<never>, unknown[]]> = {
  naturalOrder: [naturalOrder, [2, 10, 33]],
  reverseOrder: [reverseOrder, ["b", "a", "B"]],
  caseInsensitiveOrder: [caseInsensitiveOrder, ["_", "a", "B", "c", "É"]],
  "a collator": [new Intl.Collator("en").compare, ["a", "ä", "B", "z"]],
  "comparing(key)": [comparing(length), ["z", "yy", "aaa"]],
  "comparing(an array key)": [comparing((s: string) => [s.length, s]), ["z", "aa", "ab"]],
  "comparing(key, reverseOrder)": [comparing(length, reverseOrder), ["aaa", "yy", "z"]],
  "comparing(key, a comparator)": [comparing(length, (a, b) => b - a), ["aaa", "yy", "z"]],
  "comparing(key, comparing())": [
    comparing((s: string) => s.slice(1), caseInsensitiveOrder),
    ["za", "yB", "xc"],
  ],
  "comparing(key, nullsLast())": [comparing((s: string) => s[1] ?? null, nullsLast()), ["za", "yb", "a"]],
  "reversed(a comparator)": [reversed(ascending), [3, 2, 1]],
  "reversed(reverseOrder)": [reversed(reverseOrder), [1, 2, 3]],
  "reversed(comparing())": [reversed(comparing(length)), ["aaa", "yy", "z"]],
  "reversed twice": [reversed(reversed(comparing(length))), ["z", "yy", "aaa"]],
  "chain of one": [chain(ascending), [1, 2, 3]],
  "chain of three": [chain(comparing(length), caseInsensitiveOrder, reverseOrder), ["a", "A", "b", "aa"]],
  "nullsFirst()": [nullsFirst(), [null, -Infinity, 0]],
  "nullsLast()": [nullsLast(), ["", "a", null]],
  "nullsFirst(reverseOrder)": [nullsFirst(reverseOrder), [null, 2, 1]],
  "nullsLast(comparing())": [nullsLast(comparing(length)), ["z", "aa", null]],
  "reversed(nullsFirst())": [reversed(nullsFirst()), [2, 1, null]],
};

test.each(Object.keys(ORDERS))("%s orders an array and a set alike", (name) => {
  const [compare, keys] = ORDERS[name] as [Comparator<unknown>, unknown[]];
  const set = new TreeSet(compare);
  for (const key of [...jumbled(keys), ...keys]) set.add(key);
  expect([...keys].reverse().sort(compare)).toEqual(keys);
  expect([[...set], [...new TreeSet(jumbled(keys), compare)]]).toEqual([keys, keys]);
  expect(keys.map((key) => set.indexOf(key))).toEqual(range(0, keys.length));
  expect(set.comparator()).toBe(compare);
});

test.each(Object.keys(ORDERS))("undefined is no key under %s", (name) => {
  const [compare, keys] = ORDERS[name] as [Comparator<unknown>, unknown[]];
  const set = new TreeSet(keys, compare);
  expect(() => set.add(undefined)).toThrow(TypeError);
  expect(() => new TreeSet([undefined], compare)).toThrow(TypeError);
  expect(set.has(undefined)).toBe(false);
});

test("caseInsensitiveOrder folds case one character at a time, as Java does", () => {
  const set = new TreeSet(["Éa", "éA", "ΟΔΟΣ", "οδος", "οδοσ", "Maße", "MASSE"], caseInsensitiveOrder);
  expect([...set]).toEqual(["MASSE", "Maße", "Éa", "ΟΔΟΣ"]);
  expect(() => set.add(illTyped(1))).toThrow(TypeError);
});

test("comparing extracts once per element, and once per probe", () => {
  const key = vi.fn((item: { id: number }) => item.id);
  const items = jumbled(range(0, 1000)).map((id) => ({ id }));
  for (const compare of [comparing(key), comparing(key, ascending), reversed(comparing(key))]) {
    key.mockClear();
    const set = new TreeSet(items.slice(0, 500), compare);
    for (const item of items.slice(500)) set.add(item);
    expect(key).toHaveBeenCalledTimes(1000);
    expect([set.has({ id: 7 }), set.floor({ id: 7 })]).toEqual([true, { id: 7 }]);
    expect(key).toHaveBeenCalledTimes(1002);
  }
});

test("comparing refuses an extracted key that has no order", () => {
  const set = new TreeSet(comparing((item: { id?: unknown }) => item.id));
  for (const item of [{}, { id: null }, { id: NaN }]) expect(() => set.add(item)).toThrow(TypeError);
  set.add({ id: 1 });
  expect(() => set.add({ id: "1" })).toThrow(TypeError);
  expect([set.has({ id: "1" }), set.size]).toEqual([false, 1]);
});

test("chain asks a later comparator only about ties", () => {
  expect(chain(ascending, boom)(1, 2)).toBeLessThan(0);
  expect(chain(ascending, ascending)(1, 1)).toBe(0);
});

test.each([nullsFirst, nullsLast])("%o admits null and nothing else that is unordered", (admitting) => {
  const set = new TreeSet<unknown>([null], admitting());
  for (const key of [NaN, {}]) expect(() => set.add(key)).toThrow(TypeError);
  expect([set.add(null), set.get(null), set.floor(null), set.pollFirst()]).toEqual([false, null, null, null]);
});

test("the makers refuse what is not a function", () => {
  const bad = illTyped("id");
  const makers: ((given: never) => unknown)[] = [comparing, reversed, chain, nullsFirst, nullsLast];
  for (const make of makers) expect(() => make(bad)).toThrow(TypeError);
  expect(() => comparing(length, bad)).toThrow(TypeError);
  expect(() => chain(ascending, bad)).toThrow(TypeError);
});
