import { type Comparable, naturalOrder, reverseOrder, TreeSet } from "sortwood";
import { describe, expect, test } from "vitest";
import { jumbled, range } from "../contract/support.js";

class Version implements Comparable<Version> {
  constructor(readonly number: number) {}

  compareTo(other: Version): number {
    return this.number - other.number;
  }
}

/** Each kind's keys in ascending order. Called twice, a maker gives equal keys but new objects. */
const KINDS: Record<string, () => unknown[]> = {
  numbers: () => [-Infinity, -1e308, -1, -5e-324, 0, 5e-324, 2, 10, 2 ** 53, 2 ** 53 + 2, Infinity],
  bigints: () => [-(2n ** 80n), -1n, 0n, 2n, 10n, 2n ** 80n, 2n ** 80n + 1n],
  strings: () => [
    "",
    "\0",
    "\0\0",
    "10",
    "2",
    "Z",
    "a",
    "a\0",
    "abcdefgh",
    "abcdefgi",
    "~",
    "\x7f",
    "é",
    "😀",
    "\uffff",
  ],
  booleans: () => [false, true],
  dates: () => [-8.64e15, -1, 0, 1, 8.64e15].map((time) => new Date(time)),
  bytes: () => [[], [0], [0, 0], [0, 255], [2], [10], [128]].map((bytes) => Uint8Array.from(bytes)),
  arrays: () => [[], [1], [1, "a"], [1, "a", [false]], [1, "a", [true]], [1, "b"], [2], [10]],
  comparables: () => [-1, 2, 10].map((number) => new Version(number)),
};

describe.each(Object.entries(KINDS))("%s", (kind, make) => {
  const keys = make();

  test("naturalOrder and reverseOrder rank every pair", () => {
    const signs = (compare: typeof naturalOrder) =>
      keys.map((a) => make().map((b) => Math.sign(compare(a, b)) || 0));
    expect(signs(naturalOrder)).toEqual(keys.map((_, i) => keys.map((_, j) => Math.sign(i - j))));
    expect(signs(reverseOrder)).toEqual(keys.map((_, i) => keys.map((_, j) => Math.sign(j - i))));
  });

  test("a set sorts them, loaded at once or added one by one", () => {
    const added = new TreeSet();
    for (const key of jumbled(keys)) added.add(key);
    expect([[...added], [...new TreeSet(jumbled(keys))]]).toEqual([keys, keys]);
  });

  test("an equal key finds the stored one, which stays", () => {
    const set = new TreeSet(keys);
    make().forEach((equal, i) => {
      expect([set.add(equal), set.indexOf(equal)]).toEqual([false, i]);
      expect(set.get(equal)).toBe(keys[i]);
    });
  });

  test.each(Object.keys(KINDS).filter((other) => other !== kind))("do not mix with %s", (other) => {
    const set = new TreeSet(keys);
    const stranger = KINDS[other]()[1];
    expect(() => naturalOrder(keys[1], stranger)).toThrow(TypeError);
    expect(() => new TreeSet([...keys, stranger])).toThrow(TypeError);
    for (const member of ["add", "floor", "tailSet"] as const)
      expect(() => set[member](stranger)).toThrow(TypeError);
    expect([set.has(stranger), set.delete(stranger), set.indexOf(stranger)]).toEqual([false, false, -1]);
    expect([...set]).toEqual(keys);
  });
});

const UNORDERED: Record<string, unknown> = {
  null: null,
  undefined: undefined,
  NaN: NaN,
  "an invalid Date": new Date(NaN),
  "a plain object": { id: 1 },
  "an object with no prototype": Object.create(null),
  "a symbol": Symbol("key"),
  "a function": () => 0,
  "an Int32Array": Int32Array.of(1),
  "an array holding NaN": [1, NaN],
  "an array holding null": [null],
};

describe.each(Object.entries(UNORDERED))("%s", (_, key) => {
  test("is refused on the first add too", () => {
    const set = new TreeSet();
    for (const member of ["add", "ceiling", "headSet"] as const)
      expect(() => set[member](key)).toThrow(TypeError);
    expect(() => new TreeSet([key])).toThrow(TypeError);
    expect(() => naturalOrder(key, key)).toThrow(TypeError);
    expect([set.has(key), set.size]).toEqual([false, 0]);
  });
});

test("an array with a bad item is refused even when an earlier item settles its place", () => {
  const set = new TreeSet([[0, 0]]);
  expect(() => set.add([1, NaN])).toThrow(TypeError);
  expect(() => set.addAll([[2, NaN]])).toThrow(TypeError);
  expect([...set]).toEqual([[0, 0]]);
});

test("-0 is stored as 0", () => {
  const set = new TreeSet<number>();
  expect([set.add(-0), set.add(0), set.has(-0)]).toEqual([true, false, true]);
  expect([set.first(), new TreeSet([-0, 0]).first(), new TreeSet([1]).union([-0]).first()]).toEqual([
    0, 0, 0,
  ]);
});

test("a Buffer is a Uint8Array", () => {
  expect(new TreeSet<Uint8Array>([Buffer.from([1, 2])]).has(Uint8Array.of(1, 2))).toBe(true);
});

test("many strings with shared prefixes and wide characters sort as < does", () => {
  const parts = ["", "\0", "a", "abcdef", "~", "\x7f", "\x80", "\ud83d", "\uffff"];
  const texts = range(0, 9 ** 4).map((n) =>
    [1, 9, 81, 729].map((unit) => parts[Math.floor(n / unit) % 9]).join(""),
  );
  const set = new TreeSet<string>();
  for (const text of texts) set.add(text);
  expect([...set]).toEqual([...new Set(texts)].sort());
});

test("an emptied set takes any kind again", () => {
  const set = new TreeSet<unknown>([1]);
  set.delete(1);
  set.add("a");
  set.clear();
  set.add(true);
  expect([...set]).toEqual([true]);
});
