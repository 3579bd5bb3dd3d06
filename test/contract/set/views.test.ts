import { NoSuchElementError } from "sortwood";
import { expect, test } from "vitest";
import { range } from "../support.js";
import { forEachSet, KEY_COUNT } from "./subjects.js";

forEachSet(({ of, k, ks, canAdd, insert }) => {
  const five = () => of(10, 20, 30, 40, 50);

  test("subSet includes its start and not its end, unless told", () => {
    const set = five();
    expect([...set.subSet(k(20), k(40))]).toEqual(ks(20, 30));
    expect([...set.subSet(k(15), k(45))]).toEqual(ks(20, 30, 40));
    expect([...set.subSet(k(20), true, k(40), true)]).toEqual(ks(20, 30, 40));
    expect([...set.subSet(k(20), true, k(40), false)]).toEqual(ks(20, 30));
    expect([...set.subSet(k(20), false, k(40), true)]).toEqual(ks(30, 40));
    expect([...set.subSet(k(20), false, k(40), false)]).toEqual(ks(30));
  });

  test("headSet excludes its bound and tailSet includes it, unless told", () => {
    const set = five();
    expect([...set.headSet(k(30))]).toEqual(ks(10, 20));
    expect([...set.headSet(k(30), true)]).toEqual(ks(10, 20, 30));
    expect([...set.tailSet(k(30))]).toEqual(ks(30, 40, 50));
    expect([...set.tailSet(k(30), false)]).toEqual(ks(40, 50));
  });

  test("equal bounds hold one element at most, and crossed bounds throw", () => {
    const set = five();
    expect(set.subSet(k(20), k(20)).size).toBe(0);
    expect(set.subSet(k(20), false, k(20), false).size).toBe(0);
    expect([...set.subSet(k(20), true, k(20), true)]).toEqual(ks(20));
    expect(() => set.subSet(k(40), k(20))).toThrow(RangeError);
    expect(() => set.descendingSet().subSet(k(20), k(40))).toThrow(RangeError);
  });

  test("descendingSet reverses the order, the neighbours and the positions", () => {
    const down = five().descendingSet();
    expect([...down]).toEqual(ks(50, 40, 30, 20, 10));
    expect([down.first(), down.lower(k(30)), down.ceiling(k(25)), down.at(1)]).toEqual(ks(50, 40, 20, 40));
    expect([down.indexOf(k(40)), down.rank(k(25))]).toEqual([1, 3]);
    expect([...down.headSet(k(30))]).toEqual(ks(50, 40));
    expect([...down.subSet(k(40), k(20))]).toEqual(ks(40, 30));
    expect([...down.descendingSet()]).toEqual(ks(10, 20, 30, 40, 50));
  });

  test("a view shows later changes to its set", () => {
    const set = five();
    const view = set.subSet(k(20), k(40));
    expect(view.size).toBe(2);
    for (const n of [5, 25, 35, 45]) insert(set, n);
    set.delete(k(20));
    expect([view.size, view.toArray()]).toEqual([3, ks(25, 30, 35)]);
    set.clear();
    expect(view.isEmpty()).toBe(true);
    insert(set, 22);
    expect([...view]).toEqual(ks(22));
  });

  test("removing through a view reaches the set and its other views", () => {
    const set = five();
    const down = set.descendingSet();
    const view = set.subSet(k(20), k(50));
    expect([view.pollFirst(), view.removeAt(-1)]).toEqual(ks(20, 40));
    expect([...set]).toEqual(ks(10, 30, 50));
    expect([...down]).toEqual(ks(50, 30, 10));
  });

  test("a view neither sees nor removes what is outside it", () => {
    const set = five();
    const view = set.subSet(k(20), k(40));
    for (const key of ks(10, 40)) {
      expect([view.has(key), view.get(key), view.indexOf(key)]).toEqual([false, undefined, -1]);
      expect(view.delete(key)).toBe(false);
    }
    expect([view.at(2), view.at(-3), view.removeAt(2)]).toEqual([undefined, undefined, undefined]);
    expect(view.removeAll(ks(10, 40))).toBe(false);
    expect(view.retainAll([])).toBe(true);
    expect(() => view.first()).toThrow(NoSuchElementError);
    expect(view.pollLast()).toBeUndefined();
    expect([...set]).toEqual(ks(10, 40, 50));
  });

  test("a view may be probed from outside its range", () => {
    const view = five().subSet(k(20), k(40));
    expect([view.ceiling(k(5)), view.floor(k(55))]).toEqual(ks(20, 30));
    expect([view.lower(k(20)), view.higher(k(30))]).toEqual([undefined, undefined]);
    expect([view.rank(k(5)), view.rank(k(55))]).toEqual([0, 2]);
    expect([view.iterator(k(5)).next(), view.iterator(k(55)).previous()]).toEqual(ks(20, 30));
  });

  test("clearing a view removes just its range", () => {
    const set = of(...range(0, KEY_COUNT));
    set.subSet(k(3), k(197)).clear();
    expect([...set]).toEqual(ks(0, 1, 2, 197, 198, 199));
  });

  test("a nested view must stay inside its parent", () => {
    const view = five().subSet(k(20), k(40));
    expect([...view.tailSet(k(25)).headSet(k(35))]).toEqual(ks(30));
    expect([...view.headSet(k(40))]).toEqual(ks(20, 30));
    expect(() => view.headSet(k(40), true)).toThrow(RangeError);
    expect(() => view.headSet(k(10))).toThrow(RangeError);
    expect(() => view.tailSet(k(40))).toThrow(RangeError);
    expect(() => view.subSet(k(19), k(30))).toThrow(RangeError);
    expect(() => view.descendingSet().tailSet(k(45))).toThrow(RangeError);
  });

  test("a view's copies are independent, unbounded and in its order", () => {
    const set = five();
    const view = set.subSet(k(20), k(40)).descendingSet();
    const copies = [view.clone(), view.union([]), view.intersection(set), view.difference([])];
    for (const copy of [...copies, view.symmetricDifference([])]) {
      copy.addAll(ks(5, 55));
      expect([...copy]).toEqual(ks(55, 30, 20, 5));
    }
    expect([...set]).toEqual(ks(10, 20, 30, 40, 50));
  });

  test("a view's algebra takes in elements from outside its range", () => {
    const view = five().subSet(k(20), k(40));
    expect([...view.union(ks(10, 55))]).toEqual(ks(10, 20, 30, 55));
    expect([...view.symmetricDifference(ks(10, 30))]).toEqual(ks(10, 20));
  });

  if (!canAdd) return;

  test("adding through a view reaches the set", () => {
    const set = of(10, 50);
    const view = set.subSet(k(20), k(40));
    expect([view.add(k(20)), view.descendingSet().addAll(ks(25, 39))]).toEqual([true, true]);
    expect([...set]).toEqual(ks(10, 20, 25, 39, 50));
  });

  test("adding outside a view throws and changes nothing", () => {
    const set = five();
    const view = set.subSet(k(20), false, k(40), false);
    for (const key of ks(15, 20, 40, 45)) expect(() => view.add(key)).toThrow(RangeError);
    expect(() => view.addAll(ks(25, 35, 45))).toThrow(RangeError);
    expect(() => view.addAll(of(25, 45))).toThrow(RangeError);
    expect(() => view.addAll(set)).toThrow(RangeError);
    expect([...set]).toEqual(ks(10, 20, 30, 40, 50));
  });
});
