// The state of sortwood/lite is ordinary data, so other libraries can compare, copy, watch and freeze it.
import { TreeMap, TreeSet } from "sortwood/lite";
import { expect, it } from "vitest";
import { computed, reactive } from "vue";
import { COPIERS } from "../faults/copiers.js";
import { JUDGES } from "../faults/judges.js";
import { checkTree, treeOf } from "./invariants.js";

const upTo = (length: number) => Array.from({ length }, (_, i) => i);
const byAt = (a: { at: number }, b: { at: number }) => a.at - b.at;

it.each(Object.entries(JUDGES))("is not equal to another collection for %s", (_, assertEqual) => {
  const pairs = [
    [new TreeSet([1, 2]), new TreeSet([1, 3])],
    [new TreeSet(["a"]), new TreeSet()],
    [new TreeMap([[1, { a: 1 }]]), new TreeMap([[1, { a: 2 }]])],
  ];
  for (const [a, b] of pairs) expect(() => assertEqual(a, b)).toThrow();
  assertEqual(new TreeSet([1, 2]), new TreeSet([1, 2]));
});

it.each(Object.entries(COPIERS))("has an independent deep copy by %s", (_, copyOf) => {
  for (const [key, compare] of [
    [(i: number) => i],
    [(i: number) => `key ${1e5 + i}`],
    [(at: number) => ({ at }), byAt],
  ] as const) {
    const set = new TreeSet<unknown>(upTo(600).map(key as never), compare as never);
    const copy = copyOf(set);
    for (const i of upTo(600))
      [copy.add(key(600 + i)), copy.delete(key(i))].forEach((answer) => expect(answer).toBe(true));
    expect([set.toArray(), copy.toArray()]).toEqual([
      upTo(600).map(key as never),
      upTo(600).map((i) => key(600 + i)),
    ]);
  }
});

function deepProxy<T extends object>(target: T): T {
  return new Proxy(target, {
    get(inner, name, receiver) {
      const value: unknown = Reflect.get(inner, name, receiver);
      return typeof value === "object" && value !== null && !proxies.has(value) ? deepProxy(value) : value;
    },
    set: (inner, name, value) => (
      typeof value === "object" && value !== null && proxies.add(value),
      Reflect.set(inner, name, value)
    ),
  });
}
const proxies = new WeakSet<object>();

it.each([
  ["Vue's", reactive],
  ["a new one at each step", deepProxy],
])("gives right answers behind a proxy: %s", (_, wrap) => {
  const map = wrap(new TreeMap<{ at: number }, number>(byAt)) as TreeMap<{ at: number }, number>;
  for (const i of upTo(500)) map.set({ at: (i * 7) % 500 }, i);
  const copy = map.clone();
  for (const at of upTo(400)) expect(map.delete({ at })).toBe(true);
  expect([
    map.size,
    map.firstEntry()?.[0].at,
    [...map.keys({ gt: { at: 497 } })].map(({ at }) => at),
    copy.size,
  ]).toEqual([100, 400, [498, 499], 500]);
});

it("tells a watcher of writes", () => {
  const set = reactive(new TreeSet([5]));
  const least = computed(() => set.at(0));
  expect([least.value, set.add(1), least.value]).toEqual([5, true, 1]);
});

it("can be read when it is deeply frozen, even with stale hints", () => {
  const keys = upTo(2000).map((at) => ({ at }));
  const set = new TreeSet(keys, byAt);
  for (const key of keys) key.at = 2 * key.at + 100;
  const freeze = (value: unknown): unknown =>
    typeof value === "object" && value !== null && Object.values(Object.freeze(value)).map(freeze);
  freeze(set);
  expect(keys.map((key) => set.rank(key))).toEqual(upTo(2000));
  checkTree(treeOf(set), false);
});
