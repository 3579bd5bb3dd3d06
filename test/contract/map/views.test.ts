import { expect, test } from "vitest";
import { boom } from "../support.js";
import { forEachMap } from "./subjects.js";

forEachMap(({ of, k, e, es }) => {
  const five = () => of(10, 20, 30, 40, 50);

  test("views take their bounds as a set's do", () => {
    const map = five();
    expect([...map.subMap(k(20), k(40))]).toEqual(es(20, 30));
    expect([...map.subMap(k(20), false, k(40), true)]).toEqual(es(30, 40));
    expect([[...map.headMap(k(20))], [...map.headMap(k(20), true)]]).toEqual([es(10), es(10, 20)]);
    expect([[...map.tailMap(k(40))], [...map.tailMap(k(40), false)]]).toEqual([es(40, 50), es(50)]);
    expect([...map.descendingMap().headMap(k(30))]).toEqual(es(50, 40));
    expect(() => map.subMap(k(40), k(20))).toThrow(RangeError);
    expect(() => map.headMap(k(30)).tailMap(k(40))).toThrow(RangeError);
  });

  test("a view is live both ways", () => {
    const map = five();
    const view = map.subMap(k(20), k(40));
    map.set(k(25), 25).set(k(45), 45).delete(k(20));
    view.set(k(35), 35);
    expect([view.size, [...view], map.get(k(35))]).toEqual([3, es(25, 30, 35), 35]);
    view.clear();
    expect([...map]).toEqual(es(10, 40, 45, 50));
  });

  test("a view neither sees nor removes what is outside it", () => {
    const map = five();
    const view = map.subMap(k(20), k(40));
    expect([view.get(k(40)), view.remove(k(40))]).toEqual([undefined, undefined]);
    expect([view.has(k(10)), view.delete(k(10))]).toEqual([false, false]);
    expect([view.floorEntry(k(50)), view.higherEntry(k(30))]).toEqual([e(30), undefined]);
    view.removeIf(() => true);
    expect([...map]).toEqual(es(10, 40, 50));
  });

  test.each([40, 45])("writing key %i outside a view throws before any callback runs", (n) => {
    const map = five();
    const view = map.subMap(k(20), k(40));
    for (const member of ["set", "put", "getOrInsert"] as const) {
      expect(() => view[member](k(n), "new")).toThrow(RangeError);
    }
    expect(() => view.getOrInsertComputed(k(n), boom)).toThrow(RangeError);
    expect(() => view.merge(k(n), "new", boom)).toThrow(RangeError);
    expect(() => view.putAll([[k(20), "new"], e(25), e(n)])).toThrow(RangeError);
    expect([...map]).toEqual(es(10, 20, 30, 40, 50));
  });

  test("a view's clone is independent, unbounded and in its order", () => {
    const map = five();
    const copy = map.subMap(k(20), k(40)).descendingMap().clone();
    copy.set(k(55), 55).delete(k(20));
    expect([[...copy], map.size]).toEqual([es(55, 30), 5]);
  });

  test("removing from the key set removes the entry", () => {
    const map = five();
    const keys = map.keySet();
    keys.delete(k(20));
    keys.tailSet(k(40)).clear();
    expect([...map]).toEqual(es(10, 30));
  });
});
