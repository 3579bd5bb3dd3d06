// A code must never contradict the comparison, whichever keys its coder was fitted to.
import fc from "fast-check";
import { chain, comparing, naturalOrder, reversed, TreeSet } from "sortwood";
import { describe, expect, test, vi } from "vitest";
import { coderFor, fitCoder } from "../../src/codes/choose.js";
import { counting, jumbled, range } from "../contract/support.js";
import { checkInvariants } from "../support/invariants.js";
import { toldApart } from "../tree/support.js";

const SEED = 20_261_223;

/** Few values, so that sequences often share a start or are a prefix of one another. */
const sequenceOf = <T>(...values: T[]) => fc.array(fc.constantFrom(...values), { maxLength: 9 });
const withHeader = <T>(header: T[], ...values: T[]) =>
  fc
    .tuple(fc.nat(header.length), sequenceOf(...values))
    .map(([length, rest]) => [...header.slice(length), ...rest]);

const numbers = fc.oneof(
  fc.constantFrom(0, -0, 1, Infinity, -Infinity, Number.MAX_VALUE, -Number.MAX_VALUE),
  fc.double({ noNaN: true }),
);
const strings = withHeader(
  [..."aaaaaaaaaa"],
  "\0",
  "a",
  "~",
  "\x7f",
  "\x80",
  "\xff",
  "\ud83d",
  "\ude00",
  "\uffff",
).map((units) => units.join(""));
const bytes = withHeader([9, 9, 9, 9, 9, 9, 9, 9], 0, 1, 9, 254, 255).map((values) =>
  Uint8Array.from(values),
);
const dates = fc
  .oneof(fc.constantFrom(0, 1, -1, 8.64e15, -8.64e15), fc.integer())
  .map((time) => new Date(time));
const bigints = fc
  .tuple(
    fc.constantFrom(0n, 2n ** 53n, 2n ** 63n, -(2n ** 63n), 2n ** 64n, 10n ** 400n, -(10n ** 400n)),
    fc.bigInt(-3000n, 3000n),
  )
  .map(([base, offset]) => base + offset);
const names = fc.constantFrom("", "a name", "a name too");

const KINDS: Record<string, fc.Arbitrary<unknown>> = {
  strings,
  bytes,
  dates,
  bigints,
  "arrays of numbers": sequenceOf(0, -0, 1, Infinity, -Infinity),
  "a name and a number": fc.tuple(names, numbers),
  "a date, bytes and a bigint": fc.tuple(
    fc.constantFrom(new Date(0), new Date(1)),
    fc.constantFrom(Uint8Array.of(), Uint8Array.of(0)),
    bigints,
  ),
  "nested arrays": fc.tuple(names, fc.array(fc.array(strings, { maxLength: 2 }), { maxLength: 2 })),
  "arrays of mixed kinds": fc.array(
    fc.oneof(names, fc.constantFrom<unknown>(0, 1, 1n, true, new Date(0), [], [1], ["a"])),
    { maxLength: 3 },
  ),
};

/** NaN for two keys that have no order between them. */
function orderOf(a: unknown, b: unknown): number {
  try {
    return naturalOrder(a, b);
  } catch {
    return NaN;
  }
}

describe.each(Object.entries(KINDS))("the codes of %s", (name, keys) => {
  test("agree with the comparison", () => {
    let decided = 0;
    const property = fc.property(
      fc.array(keys, { minLength: 6, maxLength: 12 }),
      ([a, b, c, d, ...others]) => {
        const fitted = fitCoder(a, b, coderFor(a));
        for (const coder of [coderFor(a), fitted, fitCoder(c, d, fitted)]) {
          const coded = [a, b, c, d, ...others].map((key) => ({ key, code: coder.code(key) }));
          for (const left of coded) {
            if (Math.abs(left.code) === Infinity) return false;
            const later = coded.filter(({ code }) => left.code < code);
            decided += later.length;
            if (!later.every(({ key }) => orderOf(left.key, key) < 0)) return false;
          }
        }
        return true;
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 400 });
    expect(decided).toBeGreaterThan(1000);
  });

  test.skipIf(name.includes("mixed"))("let a key break a shared prefix while a clone is alive", () => {
    const property = fc.property(fc.array(keys, { minLength: 300, maxLength: 300 }), (drawn) => {
      const all = new TreeSet(drawn).toArray();
      const cluster = all.slice(all.length >> 2, all.length >> 1);
      const set = new TreeSet(cluster);
      const clone = set.clone();
      for (const key of drawn) set.add(key);
      [set, clone].forEach(checkInvariants);
      expect([set.toArray(), clone.toArray()]).toEqual([all.toSorted(naturalOrder), cluster]);
      expect(all.map((key) => set.indexOf(key))).toEqual(range(0, all.length));
    });
    fc.assert(property, { seed: SEED, numRuns: 10 });
  });
});

const CLUSTERED: Record<string, (cluster: number, n: number) => unknown> = {
  paths: (cluster, n) => `/srv/${cluster}/a/long/way/down/${n}`,
  tuples: (cluster, n) => [`team ${cluster}`, n],
  bytes: (cluster, n) => Uint8Array.of(cluster, 1, 2, 3, 4, 5, 6, 7, n >> 8, n),
  bigints: (cluster, n) => (BigInt(cluster + 1) << 80n) + BigInt(n),
};

test.each(Object.entries(CLUSTERED))(
  "codes tell apart clustered %s, under every order that has codes",
  (_, make) => {
    const keys = jumbled(range(0, 8000)).map((n) => make(n % 8, n));
    const byItself = comparing((key: unknown) => key);
    for (const order of [undefined, reversed(byItself), chain(byItself, naturalOrder)]) {
      const set = new TreeSet(keys, order);
      expect(Math.min(toldApart(set), toldApart(new TreeSet(set.toArray(), order)))).toBeGreaterThan(0.9);
    }
  },
);

test("arrays that cannot be compared stay apart, and those that never meet may share a set", () => {
  const set = new TreeSet<unknown>(range(0, 500).map((n) => ["a", n]));
  expect(() => set.add(["a", "b"])).toThrow(/different kinds/);
  expect(() => set.add(new Date(0))).toThrow(/different kinds/);
  expect([set.add(["b", "b"]), set.has(["a", "b"]), set.has(["b", "b"])]).toEqual([true, false, true]);
  checkInvariants(set);
});

test("a chain's later extractors run only on ties", () => {
  const later = vi.fn((n: number) => n);
  const set = new TreeSet([-1], chain(reversed(comparing((n: number) => Math.floor(n))), comparing(later)));
  later.mockClear();
  for (const n of jumbled(range(0, 1000))) set.add(n);
  expect([set.has(2000), later.mock.calls.length]).toEqual([false, 0]);
  set.add(7.5);
  expect(new Set(later.mock.calls.flat())).toEqual(new Set([7, 7.5]));
  expect([set.lower(7.5), set.higher(7.5)]).toEqual([7, 6]);
});

test("a chain that descends and ends in `() => 1` is a queue", () => {
  const set = new TreeSet(
    ["a", "bb", "c", "dd"],
    chain(reversed(comparing((text: string) => text.length)), () => 1),
  );
  expect(set.toArray()).toEqual(["bb", "dd", "a", "c"]);
});

test("keys that share one code, or have none, take a binary search's comparisons", () => {
  const { compare, callsIn } = counting((a: number, b: number) => a - b);
  const boxed = (n: number) => ({ n, compareTo: (other: { n: number }) => compare(n, other.n) });
  const numbers = jumbled(range(0, 4096));
  const tied = new TreeSet(
    numbers,
    chain(
      comparing(() => 0),
      compare,
    ),
  );
  const comparables = new TreeSet(numbers.map(boxed));
  expect(callsIn(() => numbers.forEach((n) => tied.has(n))) / numbers.length).toBeLessThan(12.5);
  expect(callsIn(() => numbers.forEach((n) => comparables.has(boxed(n)))) / numbers.length).toBeLessThan(
    12.5,
  );
});
