// Collections under Vue's reactivity: every write is seen, whole, and nothing else is.
import { Int32TreeSet, TreeMap, TreeMultiset } from "sortwood";
import { afterEach, describe, expect, it } from "vitest";
import { computed, reactive, ref, watch, watchSyncEffect } from "vue";
import { LARGE_ENGINE, range } from "../contract/support.js";
import {
  between,
  entryOf,
  type Form,
  FORMS,
  insert,
  isMap,
  itemsOf,
  type NumberMap,
  type NumberSet,
  type Target,
  titled,
  type Whole,
} from "./forms.js";

const live = <T extends object>(value: T) => reactive(value) as T;

const stops: (() => void)[] = [];
afterEach(() => stops.splice(0).forEach((stop) => stop()));

const stateOf = (target: Target) => `${target.size}: ${itemsOf(target).join(" ")}`;

/** What a synchronous watcher reads, each time that it runs. */
function observe(read: () => unknown): unknown[] {
  const seen: unknown[] = [];
  stops.push(
    watchSyncEffect(() => {
      try {
        seen.push(read());
      } catch (error) {
        seen.push(error);
      }
    }),
  );
  return seen;
}

type Writes = Record<string, (whole: Whole) => unknown>;

function writesOf({ name, key, numbers }: Form): Writes {
  const odd = numbers.map((n) => key(n + 1));
  const half = numbers.filter((n) => n % 4 === 0).map(key);
  const writes: Writes = {
    insert: (whole) => insert(whole, key(3)),
    delete: (whole) => whole.delete(key(4)),
    removeAt: (whole) => whole.removeAt(2),
    clear: (whole) => whole.clear(),
    "clear on a view": (whole) => between(whole, key(3), key(2 * numbers.length)).clear(),
    "a cursor's remove": (whole) => {
      const cursor = whole.iterator(key(2));
      cursor.next();
      cursor.remove();
    },
  };
  if (name.endsWith("TreeMap")) {
    writes.putAll = (map) => (map as NumberMap).putAll(odd.map(entryOf));
    writes.removeIf = (map) => (map as NumberMap).removeIf((_, n) => n % 4 === 0);
    writes.retainAll = (map) => (map as NumberMap).keySet().retainAll(half);
    return writes;
  }
  writes.addAll = (set) => (set as NumberSet).addAll(odd);
  writes["addAll of a few"] = (set) => (set as NumberSet).addAll(odd.slice(1, 3));
  writes.removeAll = (set) => (set as NumberSet).removeAll(half);
  writes["removeAll of a few"] = (set) => (set as NumberSet).removeAll([2, 4].map(key));
  writes.removeIf = (set) => (set as NumberSet).removeIf((n) => Number(n) % 4 === 0);
  if (name !== "TreeMultiset") writes.retainAll = (set) => (set as NumberSet).retainAll(half);
  return writes;
}

function idleWritesOf({ name, key, numbers }: Form): Writes {
  const writes: Writes = {
    delete: (whole) => whole.delete(key(3)),
    removeAt: (whole) => whole.removeAt(numbers.length),
    removeIf: (whole) => whole.removeIf(() => false),
    "clear on an empty view": (whole) => between(whole, key(3), key(4)).clear(),
    "clone, and a write to it": (whole) => whole.clone().clear(),
    reads: (whole) => [whole.has(key(2)), whole.at(1), whole.toArray()],
  };
  if (name !== "TreeMultiset") writes.insert = (whole) => insert(whole, key(2));
  if (name.endsWith("TreeMap")) {
    writes.putAll = (map) => (map as NumberMap).putAll(numbers.map(entryOf));
    writes.getOrInsert = (map) => (map as NumberMap).getOrInsert(2, "unused");
    return writes;
  }
  writes.addAll = (set) => (set as NumberSet).addAll(name === "TreeMultiset" ? [] : numbers.map(key));
  writes.removeAll = (set) => (set as NumberSet).removeAll(numbers.map((n) => key(n + 1)));
  if (name !== "TreeMultiset") writes.retainAll = (set) => (set as NumberSet).retainAll(numbers.map(key));
  return writes;
}

describe.each(titled(FORMS))("%s", (_, form) => {
  const { make, key, numbers, reach } = form;

  /** Each gives what is read, and what is written. */
  const ROUTES: Record<string, (whole: Whole) => [Target, Target]> = {
    "made from a reactive collection": (whole) => [reach(live(whole)), live(whole)],
    "made from a ref": (whole) => [reach(ref(whole).value as Whole), live(whole)],
    "reactive itself, and written directly": (whole) => {
      const target = live(reach(whole));
      return [target, target];
    },
    "reactive itself, and written through the collection": (whole) => [live(reach(whole)), live(whole)],
    "written, and read through the collection": (whole) => [live(whole), live(reach(whole))],
  };

  it.each(Object.keys(ROUTES))("is tracked by computed: %s", (route) => {
    const [target, written] = ROUTES[route](make(numbers));
    const reads = [() => target.size, () => target.has(key(4)), () => itemsOf(target).join()];
    const values = reads.map((read) => computed<unknown>(read));
    const { size } = target;
    expect(values.map(({ value }) => value)).toEqual(reads.map((read) => read()));
    for (const [i, n] of [4, 6].entries()) {
      written.delete(key(n));
      expect(values.map(({ value }) => value)).toEqual([size - i - 1, false, reads[2]()]);
    }
  });

  it("is tracked as the source of a watcher, and deep inside one", () => {
    const whole = make(numbers);
    const target = reach(whole);
    const fired = new Set<string>();
    const box = ref({ target });
    stops.push(
      watch(live(target), () => fired.add("source"), { flush: "sync" }),
      watch(box, () => fired.add("deep"), { flush: "sync", deep: true }),
    );
    for (const write of [() => insert(live(whole), key(3)), () => live(target).delete(key(4))]) {
      fired.clear();
      write();
      expect([...fired].sort()).toEqual(["deep", "source"]);
    }
  });

  it("shows a synchronous watcher only the states before and after a call", () => {
    for (const [name, write] of Object.entries(writesOf(form))) {
      const [bare, whole] = [make(numbers), live(make(numbers))];
      const before = stateOf(reach(bare));
      write(bare);
      const target = reach(whole);
      const seen = observe(() => stateOf(target));
      write(whole);
      const after = stateOf(reach(bare));
      expect([...new Set(seen)], name).toEqual([before, after]);
      expect(seen.at(-1), name).toBe(after);
    }
  });

  it("triggers nothing on a call that changes nothing", () => {
    const whole = live(make(numbers));
    const target = reach(whole);
    const seen = observe(() => stateOf(target));
    for (const [name, write] of Object.entries(idleWritesOf(form))) {
      write(whole);
      expect(seen.length, name).toBe(1);
    }
  });

  it.runIf(!form.access.endsWith("asSet"))("is tracked through cursors, positions and copies", () => {
    const whole = live(make(numbers));
    const target = reach(whole) as Whole;
    const reads = [
      () => itemsOf(target.iterator()).join(),
      () => itemsOf(target.descendingIterator()).join(),
      () => target.slice().join(),
      () => target.indexOf(key(4)),
      () => String(target.clone()),
      () => {
        let count = 0;
        target.forEach(() => count++);
        return count;
      },
    ];
    const seen = reads.map(observe);
    whole.delete(key(4));
    expect(seen.map((each) => each.at(-1))).toEqual(reads.map((read) => read()));
  });

  it.runIf(isMap(reach(make([]))))("is tracked when a value is replaced", () => {
    const whole = live(make(numbers)) as NumberMap;
    const target = reach(whole) as NumberMap;
    const got = observe(() => target.get(4));
    const values = observe(() =>
      itemsOf(target.values())
        .filter((value) => !/^v/.test(String(value)))
        .join(),
    );
    whole.set(4, "a");
    target.put(4, "b");
    whole.merge(4, "c", (old, given) => `${old}${given}`);
    whole.putAll([
      [4, "d"],
      [6, "d"],
    ]);
    expect([...new Set(got)]).toEqual(["v4", "a", "b", "bc", "d"]);
    expect([...new Set(values)]).toEqual(["", "a", "b", "bc", "d,d"]);
  });
});

it("an empty collection is tracked from its first write", () => {
  const [map, queue] = [live(new TreeMap<number, string>()), live(new TreeMultiset<number>())];
  const sizes = computed(() => [map.size, queue.size]);
  expect(sizes.value).toEqual([0, 0]);
  map.set(1, "a");
  expect(sizes.value).toEqual([1, 0]);
  queue.add(1);
  expect(sizes.value).toEqual([1, 1]);
});

it("a watcher of a view sees it empty once it is cleared", () => {
  const view = live(new Int32TreeSet(range(0, 2000))).tailSet(1);
  const seen = observe(() => itemsOf(view).length);
  view.clear();
  expect([...new Set(seen)]).toEqual([1999, 0]);
});

it("a watcher sees each step of a typed set from one engine to the other and back", () => {
  const set = live(new Int32TreeSet([0]));
  const seen = observe(() => [set.size, set.last() + 1, set.tailSet(0).size].join());
  const expectSteps = (sizes: number[]) =>
    expect([...new Set(seen.splice(0))]).toEqual(sizes.map((size) => [size, size, size].join()));
  for (const n of range(1, 1100)) set.add(n);
  expectSteps(range(1, 1101));
  expect(set.engine).toBe(LARGE_ENGINE);
  range(1, 1100).forEach(() => set.pollLast());
  expectSteps(range(1, 1100).reverse());
  set.addAll(range(0, 3000));
  set.retainAll([0, 1]);
  expectSteps([3000, 2]);
});
