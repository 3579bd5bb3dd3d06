// Copies made by lodash's cloneDeep and by structuredClone.
import lodash from "lodash";
import { comparing, type Comparator, TreeMap, TreeMultiset, TreeSet } from "sortwood";
import { describe, expect, it } from "vitest";
import { FORMS, insert, isMap, itemsOf, KINDS, type NumberSet, titled } from "./forms.js";

const { cloneDeep } = lodash;

/** Every primitive that can be reached in plain data. */
function leavesOf(data: unknown): unknown[] {
  if (typeof data !== "object" || data === null) return [data];
  return (data instanceof Map || data instanceof Set ? [...data] : Object.values(data)).flatMap(leavesOf);
}

describe.each(titled(FORMS))("%s", (_, { make, key, numbers, reach, access }) => {
  const open = () => {
    const whole = make(numbers);
    const target = reach(whole);
    return { whole, target, items: itemsOf(target) };
  };

  it("has a deep copy of the same class and items, also inside other data", () => {
    const { target, items } = open();
    // A key set cannot stand without its map, so its copy is a set, as from clone().
    const model = access.endsWith("keySet") ? (target as NumberSet).clone() : target;
    const nested = cloneDeep({ list: [target], map: new Map([[1, target]]) });
    expect(nested.map.get(1) === nested.list[0]).toBe(true);
    for (const copy of [cloneDeep(target), nested.list[0]]) {
      expect(copy === target).toBe(false);
      expect(copy.constructor).toBe(model.constructor);
      expect([copy.size, itemsOf(copy)]).toEqual([items.length, items]);
    }
  });

  it("does not see writes to its deep copy, which has no bounds", () => {
    const { whole, target, items } = open();
    const copy = cloneDeep(target);
    const beyond = key(2 * numbers.length);
    copy.delete(key(2));
    insert(copy, beyond);
    expect([whole.has(key(2)), whole.has(beyond), whole.size]).toEqual([true, false, numbers.length]);
    expect(itemsOf(target)).toEqual(items);
    const keys = itemsOf(copy.keys?.() ?? copy);
    expect([copy.has(key(2)), keys.at(access.includes("descending") ? 0 : -1)]).toEqual([false, beyond]);
  });

  it("does not pass its writes on to a deep copy", () => {
    const { whole, target, items } = open();
    const copy = cloneDeep(target);
    insert(whole, key(3));
    if (isMap(whole)) whole.set(4, "replaced");
    whole.clear();
    expect([copy.size, itemsOf(copy)]).toEqual([items.length, items]);
  });

  it("is refused by structuredClone, or gives it every item", () => {
    const { target, items } = open();
    let copy: unknown;
    try {
      copy = structuredClone(target);
    } catch (error) {
      expect((error as Error).name).toBe("DataCloneError");
      return;
    }
    const leaves = new Set(leavesOf(copy));
    expect(leavesOf(items).filter((leaf) => !leaves.has(leaf))).toEqual([]);
  });
});

describe("cloneDeep", () => {
  it.each(KINDS)("keeps the comparator of a $name", ({ make, key }) => {
    for (const order of [
      (a, b) => Number(b) - Number(a),
      comparing((n) => -Number(n)),
    ] as Comparator<number>[]) {
      const copy = cloneDeep(make([1, 3], order));
      insert(copy, key(2));
      expect(copy.comparator()).toBe(order);
      expect(itemsOf(copy)).toEqual(make([1, 2, 3], order).toArray());
    }
    expect(cloneDeep(make([])).comparator()).toBeUndefined();
  });

  it("leaves alone a view of the original whose size was read", () => {
    const set = new TreeSet([1, 2, 3]);
    const view = set.tailSet(2);
    expect(view.size).toBe(2);
    cloneDeep(set).delete(1);
    // Checked first: reading the view of a set that its copy has damaged may never return.
    expect(set.has(1)).toBe(true);
    expect(view.toArray()).toEqual([2, 3]);
  });

  interface Item {
    id: number;
    tags: string[];
    owner?: unknown;
  }
  const byId = comparing((item: Item) => item.id);
  const holders: [string, (items: Item[], order: Comparator<Item>) => Iterable<Item | Item[]>][] = [
    ["a set", (items, order) => new TreeSet(items, order)],
    ["a view", (items, order) => new TreeSet(items, order).tailSet(items[0])],
    ["asSet()", (items, order) => new TreeSet(items, order).asSet()],
    ["a multiset", (items, order) => new TreeMultiset(items, order)],
    [
      "a map",
      (items, order) =>
        new TreeMap(
          items.map((item) => [item, item]),
          order,
        ),
    ],
  ];

  describe.each([
    ["comparing", byId],
    ["a plain comparator", (a: Item, b: Item) => a.id - b.id],
  ])("under %s", (_, order) => {
    it.each(holders)("copies the elements of %s, and their way back to it", (_, hold) => {
      const items = [1, 2, 3].map((id): Item => ({ id, tags: ["a"] }));
      const original = hold(items, order);
      for (const item of items) item.owner = original;
      // Entered from an element, the collection is met while that element's copy is unfinished.
      for (const copy of [cloneDeep(original), cloneDeep(items[1]).owner as typeof original]) {
        const copied = [...new Set(itemsOf(copy).flat() as Item[])];
        expect(copied.map(({ id, tags }) => [id, tags])).toEqual(items.map(({ id }) => [id, ["a"]]));
        expect(copied.some((item, i) => item === items[i] || item.tags === items[i].tags)).toBe(false);
        expect(copied.every((item) => item.owner === copy && (copy as Set<Item>).has(item))).toBe(true);
      }
    });
  });

  it("copies a map that holds itself and another collection", () => {
    const map = new TreeMap<string, unknown>([["inner", new TreeSet([new Date(1)])]]);
    const copy = cloneDeep(map.set("self", map));
    expect(copy.get("self") === copy).toBe(true);
    const [inner, innerCopy] = [map, copy].map((each) => each.get("inner") as TreeSet<Date>);
    innerCopy.add(new Date(0));
    expect([inner.toArray(), innerCopy.toArray()]).toEqual([[new Date(1)], [new Date(0), new Date(1)]]);
    expect(innerCopy.last()).not.toBe(inner.last());
  });

  it("keeps a multiset's ties in sequence", () => {
    const ties = new TreeMultiset(
      ["b", "a", "c"].map((tag): Item => ({ id: 1, tags: [tag] })),
      byId,
    );
    for (const each of [ties, ties.descendingSet()])
      expect(cloneDeep(each).toArray()).toEqual(each.toArray());
  });
});
