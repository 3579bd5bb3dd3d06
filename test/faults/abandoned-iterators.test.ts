// An iterator that is dropped half-way never says so. The collection must hold neither it nor what it has seen.
import { type Comparator, comparing, type NavigableSet, TreeMap, TreeMultiset, TreeSet } from "sortwood";
import { describe, expect, it } from "vitest";
import { survivors } from "../contract/set/garbage.js";
import { range } from "../contract/support.js";

class Job {
  constructor(readonly due: number) {}

  compareTo(other: Job): number {
    return this.due - other.due;
  }
}

interface Order {
  key(n: number): object;
  compare?: Comparator<object>;
}

const jobs = (compare?: Comparator<Job>): Order => ({
  key: (n) => new Job(n),
  compare: compare as Order["compare"],
});

const ORDERS: Record<string, Order> = {
  dates: { key: (n) => new Date(n) },
  arrays: { key: (n) => ["job", n] },
  bytes: { key: (n) => Uint8Array.of(n >> 8, n & 255) },
  "objects with compareTo": jobs(),
  "objects under a plain comparator": jobs((a, b) => a.due - b.due),
  "objects under comparing": jobs(comparing((job: Job) => job.due)),
  "objects under comparing a date": jobs(comparing((job: Job) => new Date(job.due))),
};

/** The members that a set, a multiset and a map's keys have in common. */
type Keys = Pick<
  NavigableSet<object>,
  "size" | "at" | "clear" | "delete" | "pollFirst" | "pollLast" | "removeIf" | "values"
> & { headSet(to: object): Keys; tailSet(from: object): Keys; descendingSet(): Keys };

interface Subject {
  readonly title: string;
  readonly keys: Keys;
  /** For each item, its key and its value if it has one. */
  readonly items: WeakRef<object>[][];
  readonly iterators: WeakRef<object>[];
}

/** Each is built in a call of its own, so that no variable of the test's holds an item or an iterator. */
function abandon({ key, compare }: Order, shape: string, size: number, where: string): Subject {
  const rows = range(0, size).map((n): [object, object] => [key(n), { n }]);
  const map = shape === "map" ? new TreeMap(rows, compare) : undefined;
  const elements = rows.map(([element]) => element);
  const keys: Keys =
    map?.keySet() ?? (shape === "set" ? new TreeSet(elements, compare) : new TreeMultiset(elements, compare));
  const starts: Record<string, (Iterator<unknown> | undefined)[]> = {
    "at the start": [keys.values(), map?.keys(), map?.values(), map?.entries()],
    "at the end": [keys.descendingSet().values(), map?.descendingMap().entries()],
    "in a view": [keys.tailSet(key(2)).values(), map?.tailMap(key(2)).entries()],
  };
  const iterators = starts[where].filter((iterator) => iterator !== undefined);
  for (const iterator of iterators) iterator.next();
  return {
    title: `${shape} of ${size}, ${where}`,
    keys,
    items: rows.map((row) => row.slice(0, map ? 2 : 1).map((part) => new WeakRef(part))),
    iterators: iterators.map((iterator) => new WeakRef(iterator)),
  };
}

const subjectsOf = (order: Order): Subject[] =>
  ["map", "set", "multiset"].flatMap((shape) =>
    [8, 600].flatMap((size) =>
      ["at the start", "at the end", "in a view"].map((where) => abandon(order, shape, size, where)),
    ),
  );

/** Each gives the slice of the items that it leaves. Every one takes those at which the iterators stand. */
const REMOVALS: Record<string, (keys: Keys, key: Order["key"]) => [start: number, end: number]> = {
  clear(keys) {
    keys.clear();
    return [0, 0];
  },
  delete(keys, key) {
    for (const n of [keys.size - 1, 0, 1, 2]) keys.delete(key(n));
    return [3, -1];
  },
  polls(keys) {
    for (let i = 0; i < 3; i++) keys.pollFirst();
    keys.pollLast();
    return [3, -1];
  },
  "clearing views"(keys, key) {
    keys.tailSet(key(6)).clear();
    keys.headSet(key(3)).clear();
    return [3, 6];
  },
  removeIf(keys) {
    const spared = keys.at(4);
    keys.removeIf((element) => element !== spared);
    return [4, 5];
  },
};

/** The subjects of which any of these objects cannot be collected. */
async function leaking(subjects: Subject[], doomed: WeakRef<object>[][]): Promise<string[]> {
  // V8 now and then keeps fresh garbage for one more round. A leak outlasts them all.
  for (let round = 0; round < 4; round++) if ((await survivors(doomed.flat())) === 0) return [];
  return subjects.filter((_, i) => doomed[i].some((each) => each.deref())).map(({ title }) => title);
}

describe.each(Object.entries(ORDERS))("with keys that are %s", (_, order) => {
  it("an abandoned iterator is collected while its collection lives", async () => {
    const subjects = subjectsOf(order);
    const iterators = subjects.map((subject) => subject.iterators);
    expect(await leaking(subjects, iterators)).toEqual([]);
    for (const { keys, items } of subjects) expect(keys.size).toBe(items.length);
  });

  it.each(Object.entries(REMOVALS))("%s frees the items and the abandoned iterators", async (_, remove) => {
    const subjects = subjectsOf(order);
    const kept = subjects.map(({ keys, items }) => items.slice(...remove(keys, order.key)));
    const doomed = subjects.map(({ items, iterators }, i) =>
      [...items.filter((item) => !kept[i].includes(item)), iterators].flat(),
    );
    expect(await leaking(subjects, doomed)).toEqual([]);
    // The collections are still in use here, so it is not their own end that freed the items.
    expect(subjects.map(({ keys }) => keys.size)).toEqual(kept.map((items) => items.length));
  });
});
