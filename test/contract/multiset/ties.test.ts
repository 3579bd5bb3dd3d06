import { type Comparator, comparing, reversed, reverseOrder, TreeMultiset } from "sortwood";
import { describe, expect, test } from "vitest";
import { ascending, counting, range } from "../support.js";

interface Job {
  readonly priority: number;
  readonly id: number;
}

const priorityOf = (job: Job): number => job.priority;
const plain: Comparator<Job> = (a, b) => a.priority - b.priority;
const probe = (priority: number): Job => ({ priority, id: -1 });

/** Three interleaved runs, each longer than a node. */
const JOBS: Job[] = range(0, 600).map((id) => ({ priority: id % 3, id }));

const ORDERS: Record<string, Comparator<Job>> = {
  "comparing()": comparing(priorityOf),
  "a comparator": plain,
  "reversed(comparing())": reversed(comparing(priorityOf)),
  "comparing(key, reverseOrder)": comparing(priorityOf, reverseOrder),
  "a reversed comparator": reversed(plain),
};

describe.each(Object.entries(ORDERS))("ties under %s", (_, compare) => {
  // Array.prototype.sort is stable.
  const sorted = [...JOBS].sort(compare);
  const make = () => new TreeMultiset(JOBS, compare);

  test.each([0, 10, 595, 600])("stay in the order added when %i are loaded and the rest follow", (loaded) => {
    const [oneByOne, together] = [0, 1].map(() => new TreeMultiset(JOBS.slice(0, loaded), compare));
    for (const job of JOBS.slice(loaded)) oneByOne.add(job);
    together.addAll(JOBS.slice(loaded));
    expect([[...oneByOne], [...together]]).toEqual([sorted, sorted]);
  });

  test("keep their order in copies, and when another multiset is added", () => {
    const bag = new TreeMultiset(JOBS.slice(0, 300), compare);
    bag.addAll(new TreeMultiset(JOBS.slice(300), compare));
    for (const copy of [bag, bag.clone(), new TreeMultiset(bag)]) expect([...copy]).toEqual(sorted);
  });

  test("leave a priority queue oldest first from the front, and newest first from the back", () => {
    const bag = make();
    expect(range(0, 300).map(() => bag.pollFirst())).toEqual(sorted.slice(0, 300));
    expect(range(0, 300).map(() => bag.pollLast())).toEqual(sorted.slice(300).reverse());
  });

  describe.each(["the multiset", "its descending view"])("in %s", (which) => {
    const descending = which !== "the multiset";
    const expected = descending ? [...sorted].reverse() : sorted;
    const open = () => (descending ? make().descendingSet() : make());

    test("floor and lower give the last of a run, ceiling and higher the first", () => {
      const bag = open();
      const found = [bag.lower(probe(1)), bag.ceiling(probe(1)), bag.floor(probe(1)), bag.higher(probe(1))];
      expect(found).toEqual([199, 200, 399, 400].map((i) => expected[i]));
      expect([bag.get(probe(1)), bag.iterator(probe(1)).next()]).toEqual([expected[200], expected[400]]);
    });

    test("positions and counts follow the runs", () => {
      const bag = open();
      expect([[...bag], [...bag.clone()]]).toEqual([expected, expected]);
      expect([bag.indexOf(probe(1)), bag.lastIndexOf(probe(1)), bag.count(probe(1))]).toEqual([
        200, 399, 200,
      ]);
      expect([...bag.counts()]).toEqual([0, 200, 400].map((i) => [expected[i], 200]));
    });

    test("delete takes the very element if it is stored, and else the first equal one", () => {
      const bag = open();
      expect([bag.delete(expected[350]), bag.delete(expected[399])]).toEqual([true, true]);
      expect(bag.delete({ ...expected[300] })).toBe(true);
      expect([...bag]).toEqual(expected.filter((_, i) => ![200, 350, 399].includes(i)));
    });

    test("removeAll takes a whole run", () => {
      const bag = open();
      bag.removeAll([probe(1)]);
      expect([...bag]).toEqual(expected.filter((job) => job.priority !== 1));
    });
  });

  test("an element added through a descending view still follows its equals in the multiset", () => {
    const bag = new TreeMultiset(JOBS.slice(0, 300), compare);
    for (const job of JOBS.slice(300, 400)) bag.descendingSet().add(job);
    bag.descendingSet().addAll(JOBS.slice(400));
    expect([...bag]).toEqual(sorted);
  });

  test("a descending view's clone is a multiset of its own, with new ties last", () => {
    const copy = make().descendingSet().clone();
    copy.add(probe(1));
    expect(copy.at(400)).toEqual(probe(1));
  });
});

describe("a run of 20,000 equal elements", () => {
  const { compare, callsIn } = counting(ascending);
  const bag = new TreeMultiset([0, ...range(0, 20_000).fill(1), 2], compare);

  test.each([
    ["count", 20_000],
    ["indexOf", 1],
    ["lastIndexOf", 20_000],
    ["rank", 1],
    ["lower", 0],
    ["floor", 1],
    ["ceiling", 1],
    ["higher", 2],
    ["has", true],
    ["add", true],
    ["delete", true],
  ] as const)("%s takes O(log n) comparisons", (member, answer) => {
    const copy = bag.clone();
    expect(callsIn(() => expect(copy[member](1)).toBe(answer))).toBeLessThan(100);
  });

  test("counts and removeAll step over it in O(log n) comparisons", () => {
    expect(callsIn(() => expect([...bag.counts()][1]).toEqual([1, 20_000]))).toBeLessThan(200);
    const copy = bag.clone();
    expect(callsIn(() => copy.removeAll([1]))).toBeLessThan(100);
    expect([...copy]).toEqual([0, 2]);
  });
});
