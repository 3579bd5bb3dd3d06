import { ConcurrentModificationError, IllegalStateError, NoSuchElementError } from "sortwood";
import { expect, test } from "vitest";
import { range } from "../support.js";
import { type AnySet, forEachSet, KEY_COUNT } from "./subjects.js";

forEachSet(({ of, k, ks, canAdd, insert }) => {
  test("a cursor walks both ways and throws past either end", () => {
    const cursor = of(10, 20).iterator();
    const state = () => [cursor.hasPrevious(), cursor.nextIndex(), cursor.hasNext()];
    expect(() => cursor.previous()).toThrow(NoSuchElementError);
    expect(state()).toEqual([false, 0, true]);
    expect([cursor.next(), cursor.previous(), cursor.next()]).toEqual(ks(10, 10, 10));
    expect(state()).toEqual([true, 1, true]);
    expect(cursor.next()).toBe(k(20));
    expect(() => cursor.next()).toThrow(NoSuchElementError);
    expect(state()).toEqual([true, 2, false]);
    expect([cursor.previous(), cursor.previous()]).toEqual(ks(20, 10));
  });

  test("iterator(from) stands just after from", () => {
    const set = of(10, 20, 30);
    for (const from of ks(20, 25)) {
      expect([set.iterator(from).previous(), set.iterator(from).next()]).toEqual(ks(20, 30));
      expect(set.iterator(from).nextIndex()).toBe(2);
    }
    expect([set.iterator(k(5)).hasPrevious(), set.iterator(k(30)).hasNext()]).toEqual([false, false]);
  });

  test("descendingIterator starts from the last element", () => {
    const set = of(10, 20, 30);
    const cursor = set.descendingIterator();
    expect([cursor.next(), cursor.next(), cursor.previous()]).toEqual(ks(30, 20, 20));
    cursor.remove();
    expect([cursor.nextIndex(), cursor.next()]).toEqual([1, k(10)]);
    expect([...set]).toEqual(ks(10, 30));
  });

  test("a cursor is iterable from where it stands", () => {
    const cursor = of(10, 20, 30).iterator(k(10));
    expect([...cursor]).toEqual(ks(20, 30));
    expect(cursor.hasNext()).toBe(false);
  });

  test("remove takes the element last returned, going forwards and back", () => {
    const set = of(...range(0, KEY_COUNT));
    const cursor = set.iterator();
    for (let n = 0; cursor.hasNext(); n++) {
      cursor.next();
      if (n % 2 === 1) cursor.remove();
    }
    expect([...set]).toEqual(ks(...range(0, KEY_COUNT, 2)));
    const removed: unknown[] = [];
    while (cursor.hasPrevious()) {
      removed.unshift(cursor.previous());
      cursor.remove();
    }
    expect([removed, set.size]).toEqual([ks(...range(0, KEY_COUNT, 2)), 0]);
  });

  test("remove needs a current element", () => {
    const set = of(10, 20, 30);
    const cursor = set.iterator(k(10));
    expect(() => cursor.remove()).toThrow(IllegalStateError);
    cursor.next();
    cursor.remove();
    expect(() => cursor.remove()).toThrow(IllegalStateError);
    expect([...set]).toEqual(ks(10, 30));
  });

  const changes: Record<string, (set: AnySet) => unknown> = {
    "an insertion": (set) => insert(set, 25),
    "a removal": (set) => set.delete(k(30)),
    "a removal through a view": (set) => set.descendingSet().pollFirst(),
    "a bulk removal": (set) => set.retainAll(ks(10, 20)),
    clear: (set) => set.clear(),
    "a removal and insertion that cancel out": (set) => [set.delete(k(30)), insert(set, 30)],
    "another cursor's remove": (set) => {
      const other = set.descendingIterator();
      other.next();
      other.remove();
    },
  };

  test.each(Object.keys(changes))("a cursor fails fast after %s", (change) => {
    const set = of(10, 20, 30);
    const cursor = set.iterator();
    cursor.next();
    changes[change](set);
    const after = set.toArray();
    for (const member of ["next", "previous", "remove"] as const) {
      expect(() => cursor[member]()).toThrow(ConcurrentModificationError);
    }
    expect(set.toArray()).toEqual(after);
  });

  test("a cursor goes on after calls that change nothing", () => {
    const set = of(10, 20, 30);
    const cursor = set.iterator();
    cursor.next();
    insert(set, 20);
    if (canAdd) set.addAll(ks(10, 20, 30));
    set.delete(k(25));
    set.removeAll(ks(25));
    set.retainAll(set);
    set.removeIf(() => false);
    set.subSet(k(21), k(29)).clear();
    set.clone().clear();
    expect([...cursor]).toEqual(ks(20, 30));
  });
});
