// Under Vue, a write subscribes to nothing, and a write through a read-only proxy is refused.
import { Int32TreeSet, TreeMap, TreeMultiset, TreeSet } from "sortwood";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { computed, effect, reactive, readonly, shallowReadonly } from "vue";
import { range } from "../contract/support.js";
import { readAll, writesOf } from "./calls.js";
import { COPIERS } from "./copiers.js";
import { BRIEF_FORMS, insert, isMap, itemsOf, type Target, titled, type Whole } from "./forms.js";

const live = <T extends object>(value: T) => reactive(value) as T;

type Wrap = <T extends object>(value: T) => T;

const READ_ONLY: [title: string, wrap: Wrap, isTracked: boolean][] = [
  ["readonly of a reactive one", (value) => readonly(live(value)) as typeof value, true],
  ["readonly of a plain one", (value) => readonly(value) as typeof value, false],
  ["shallowReadonly of a reactive one", (value) => shallowReadonly(live(value)), true],
  ["shallowReadonly of a plain one", (value) => shallowReadonly(value), false],
];

beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));
afterEach(() => void vi.restoreAllMocks());

/** Counts an effect's runs. It acts only on the first, so that effects that trigger each other still end. */
function once(action: () => unknown): { runs: number } {
  const counter = { runs: 0 };
  effect(() => ++counter.runs === 1 && action());
  return counter;
}

describe.each(titled(BRIEF_FORMS))("%s", (_, form) => {
  const { make, key, numbers, reach } = form;
  const writes = writesOf(form);

  const ROUTES: Record<string, (whole: Whole) => () => Target> = {
    "reached inside the effect": (whole) => () => reach(live(whole)),
    "reached before the effect": (whole) => {
      const target = reach(live(whole));
      return () => target;
    },
    "reactive itself, inside other state": (whole) => {
      const state = live({ target: reach(whole) });
      return () => state.target;
    },
  };

  it.each(Object.keys(ROUTES))("runs two effects that only write once each: %s", (route) => {
    for (const [member, write] of writes) {
      const [bare, whole] = [make(numbers), make(numbers)];
      const getTarget = ROUTES[route](whole);
      const effects = ([0, 1] as const).map((turn) => {
        write(reach(bare), turn);
        return once(() => write(getTarget(), turn));
      });
      for (const each of [bare, live(whole)]) insert(each, key(7));
      expect(effects, member).toEqual([{ runs: 1 }, { runs: 1 }]);
      expect(itemsOf(whole), member).toEqual(itemsOf(bare));
    }
  });

  it("tracks a read that an effect makes before or after its write", () => {
    const whole = live(make(numbers));
    const target = reach(whole);
    const effects = [
      once(() => [target.delete(key(2)), target.size]),
      once(() => [target.size, target.delete(key(3))]),
    ];
    insert(whole, key(7));
    expect(effects).toEqual([{ runs: 2 }, { runs: 2 }]);
  });

  it.runIf(isMap(reach(make([]))))("tracks getOrInsert and getOrInsertComputed, which read too", () => {
    const map = reach(live(make(numbers))) as TreeMap<number, unknown>;
    const seen: Record<number, unknown> = {};
    for (const n of [2, 3]) effect(() => (seen[n] = map.getOrInsert(n, "new")));
    for (const n of [4, 5]) effect(() => (seen[n] = map.getOrInsertComputed(n, () => "new")));
    expect(seen).toEqual({ 2: "v2", 3: "new", 4: "v4", 5: "new" });
    for (const n of [2, 3, 4, 5]) map.set(n, n);
    expect(seen).toEqual({ 2: 2, 3: 3, 4: 4, 5: 5 });
  });

  describe.each(READ_ONLY)("behind %s", (_, wrap, isTracked) => {
    const reachBothWays = (whole: Whole) => [reach(wrap(whole)), wrap(reach(whole))];

    it("refuses every write, and stays as it was", () => {
      const whole = make(numbers);
      const before = itemsOf(whole);
      for (const [way, target] of reachBothWays(whole).entries()) {
        for (const [member, write] of writes)
          expect(() => write(target), `${member}, ${way}`).toThrow(TypeError);
        if (isMap(target)) {
          expect(() => target.getOrInsert(3, "new")).toThrow(TypeError);
          expect(() => target.getOrInsertComputed(3, () => "new")).toThrow(TypeError);
        }
        if (!("iterator" in target)) continue;
        for (const cursor of [target.iterator(), target.descendingIterator(), target.cursorAt(1)]) {
          cursor.next();
          expect(() => cursor.remove()).toThrow(TypeError);
        }
      }
      expect(itemsOf(whole)).toEqual(before);
      expect([whole.delete(key(2)), live(whole).delete(key(4))]).toEqual([true, true]);
    });

    it("reads with no warning, and has a clone that can be written to", () => {
      const whole = make(numbers);
      const expected = readAll(reach(make(numbers)), form);
      for (const target of reachBothWays(whole)) {
        expect(readAll(target, form)).toEqual(expected);
        if (isMap(target))
          expect([target.getOrInsert(2, "new"), target.getOrInsertComputed(4, () => "new")]).toEqual([
            "v2",
            "v4",
          ]);
        if (!("clone" in target)) continue;
        const clone = target.clone();
        insert(clone, key(3));
        expect([clone.has(key(3)), whole.has(key(3))]).toEqual([true, false]);
      }
      expect(console.warn).not.toHaveBeenCalled();
    });

    it.runIf(isTracked)("is tracked", () => {
      const whole = make(numbers);
      const answers = reachBothWays(whole).map((target) => computed(() => readAll(target, form)));
      for (const n of [3, 5, 7]) {
        insert(live(whole), key(n));
        for (const { value } of answers) expect(value).toEqual(readAll(reach(whole), form));
      }
    });
  });
});

it.each(READ_ONLY)("a deep copy that is first used behind %s reads, and refuses writes", (_, wrap) => {
  const copy = COPIERS.lodash(new TreeSet([1, 2]));
  expect(wrap(copy).toArray()).toEqual([1, 2]);
  expect(console.warn).not.toHaveBeenCalled();
  expect(() => wrap(copy).add(3)).toThrow(TypeError);
  copy.add(4);
  expect(wrap(copy).toArray()).toEqual([1, 2, 4]);
});

describe("an effect that writes one collection into another follows the source", () => {
  it.each([
    ["TreeSet", TreeSet, 3],
    ["TreeMultiset", TreeMultiset, 3],
    ["Int32TreeSet", Int32TreeSet, 1100],
  ])("%s", (_, Class, size) => {
    for (const reach of [(set: TreeSet<number>) => set, (set: TreeSet<number>) => set.tailSet(1)]) {
      const [a, b] = [0, 1].map(() => live(new (Class as typeof TreeSet<number>)(range(0, size))));
      let runs = 0;
      effect(() => (runs++, a.addAll(reach(b))));
      a.add(-1);
      expect(runs).toBe(1);
      b.add(size);
      expect([runs, a.last()]).toEqual([2, size]);
    }
  });

  it("TreeMap", () => {
    const [a, b] = [0, 1].map(() => live(new TreeMap([[1, "old"]])));
    effect(() => a.putAll(b));
    b.set(1, "new");
    expect(a.get(1)).toBe("new");
  });
});
