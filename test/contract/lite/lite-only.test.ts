// What so far only sortwood/lite does: scans, and refusing a comparator that is no order.
import { TreeMap, TreeSet } from "sortwood/lite";
import { describe, expect, it } from "vitest";

const upTo = (length: number) => Array.from({ length }, (_, i) => i);
const modified = expect.objectContaining({ name: "ConcurrentModificationError" });

describe("a scan", () => {
  it.each([
    ["natural order", undefined, 1],
    ["a descending comparator", (a: number, b: number) => b - a, -1],
  ])("keeps to its bounds both ways, which follow %s", (_, compare, sign) => {
    const keys = upTo(400).map((i) => 2 * i * sign + 0);
    const set = new TreeSet(keys, compare);
    const bounds = [undefined, -1, 0, 1, 124, 125, 126, 500, 798, 799].map((place) =>
      place === undefined ? place : place * sign,
    );
    for (const low of bounds) {
      for (const high of bounds) {
        for (const [from, to] of [
          ["gt", "lt"],
          ["gt", "lte"],
          ["gte", "lt"],
          ["gte", "lte"],
        ]) {
          const inside = keys.filter(
            (key) =>
              (low === undefined || (key - low) * sign >= (from === "gt" ? 1 : 0)) &&
              (high === undefined || (high - key) * sign >= (to === "lt" ? 1 : 0)),
          );
          expect([...set.keys({ [from]: low, [to]: high })].join()).toBe(inside.join());
          expect([...set.values({ [from]: low, [to]: high, reverse: true })].join()).toBe(
            inside.reverse().join(),
          );
        }
      }
    }
  });

  it("gives keys, values or entries", () => {
    const map = new TreeMap(Object.entries({ a: 1, b: 2, c: 3 }));
    const scan = { lte: "b", reverse: true };
    expect([[...map.keys(scan)], [...map.values(scan)], [...map.entries(scan)]]).toEqual([
      ["b", "a"],
      [2, 1],
      [
        ["b", 2],
        ["a", 1],
      ],
    ]);
    expect([...new TreeSet([1, 2]).entries({ gt: 1, gte: undefined })]).toEqual([[2, 2]]);
  });

  it("refuses anything but its options, and a bound of another kind", () => {
    const set = new TreeSet([1]);
    for (const options of [
      2,
      "a",
      null,
      [1],
      { from: 1 },
      { gt: 1, gte: 1 },
      { lt: 1, lte: 1 },
      { reverse: 1 },
    ])
      expect(() => set.keys(options as never)).toThrow(TypeError);
    for (const options of [{ gt: "a" }, { lt: NaN }])
      expect(() => [...set.keys(options as never)]).toThrow(TypeError);
  });
});

describe("a comparator", () => {
  it("that is never 0 is refused at the first key", () => {
    const set = new TreeSet<number>((a, b) => (a < b ? -1 : 1));
    expect(() => set.add(1)).toThrow(/never 0.*TreeMultiset/);
    expect(set.size).toBe(0);
  });

  it.each([
    ["never negative", (a: number, b: number) => (a > b ? 1 : 0)],
    ["never positive", (a: number, b: number) => (a < b ? -1 : 0)],
    ["a key extractor", (a: number) => a],
  ])("that is %s is refused at the second key", (_, compare) => {
    const set = new TreeSet([0], compare);
    for (const key of [1, -1]) {
      for (const call of [() => set.add(key), () => set.has(key), () => set.delete(key)])
        expect(call).toThrow(TypeError);
    }
    expect(set.toArray()).toEqual([0]);
  });

  it("is asked for where the keys are neither numbers nor strings", () => {
    for (const key of [new Date(), 1n, true, [1], { compareTo: () => 0 }])
      expect(() => new TreeSet([key])).toThrow(/pass a comparator such as naturalOrder/);
  });
});

describe("a loop whose key is changed in place", () => {
  const jobsUpTo = (size: number) =>
    new TreeSet(
      upTo(size).map((i) => ({ due: 10 * i })),
      (a, b) => a.due - b.due,
    );
  function move(jobs: TreeSet<{ due: number }>, job: { due: number }, by: number) {
    jobs.delete(job);
    job.due += by;
    jobs.add(job);
  }

  it.each([false, true])(
    "throws rather than skip or repeat, wherever in a leaf it is, reverse: %s",
    (reverse) => {
      for (const place of upTo(130).map((i) => i + 1)) {
        for (const by of [15, -15]) {
          const jobs = jobsUpTo(140);
          const loop = jobs.values({ [reverse ? "lte" : "gte"]: { due: 10 * place }, reverse });
          move(jobs, loop.next().value as never, by);
          expect(() => loop.next()).toThrow(modified);
        }
      }
    },
  );

  it("goes on if the key stays between its neighbours, or only an earlier one has moved far ahead", () => {
    const jobs = jobsUpTo(4);
    const loop = jobs.values();
    const first = loop.next().value as never;
    move(jobs, first, 5);
    expect(loop.next().value).toEqual({ due: 10 });
    move(jobs, first, 100);
    expect([...loop].map(({ due }) => due)).toEqual([20, 30, 105]);
  });
});
