import assert from "node:assert";
import { inspect } from "node:util";
import {
  ConcurrentModificationError,
  NoSuchElementError,
  reverseOrder,
  TreeMultiset,
  TreeSet,
} from "sortwood";
import { expect, test } from "vitest";
import { Boom, failingAfter, illTyped } from "../support.js";

const sample = (): TreeMultiset<number> => new TreeMultiset([3, 1, 5, 3, 1, 3]);

test("keeps every element added", () => {
  const bag = sample();
  expect([bag.add(3), bag.add(-0), bag.size, bag.isEmpty()]).toEqual([true, true, 8, false]);
  expect([...bag]).toEqual([0, 1, 1, 3, 3, 3, 3, 5]);
  expect([bag.has(3), bag.contains(4), bag.get(3), bag.get(4)]).toEqual([true, false, 3, undefined]);
  bag.clear();
  expect([bag.size, bag.isEmpty(), [...bag.counts()]]).toEqual([0, true, []]);
});

test("the constructor takes a comparator, or a sorted source's order", () => {
  expect([new TreeMultiset(reverseOrder).comparator(), sample().comparator()]).toEqual([
    reverseOrder,
    undefined,
  ]);
  expect([...new TreeMultiset(sample().descendingSet())]).toEqual([5, 3, 3, 3, 1, 1]);
  const bag = new TreeMultiset(new TreeSet([1, 2], reverseOrder));
  bag.add(2);
  expect([...bag]).toEqual([2, 2, 1]);
});

test("delete and remove take one occurrence, and removeAll every one", () => {
  const bag = sample();
  expect([bag.delete(1), bag.remove(3), bag.delete(4)]).toEqual([true, true, false]);
  expect([...bag]).toEqual([1, 3, 3, 5]);
  expect([bag.removeAll([3, "x"]), bag.removeAll([3]), [...bag]]).toEqual([true, false, [1, 5]]);
  expect([bag.removeAll(bag), bag.size]).toEqual([true, 0]);
});

test("counts and locates runs", () => {
  const bag = sample();
  const probes = [0, 1, 3, 4, 5];
  expect(probes.map((x) => bag.count(x))).toEqual([0, 2, 3, 0, 1]);
  expect(probes.map((x) => bag.indexOf(x))).toEqual([-1, 0, 2, -1, 5]);
  expect(probes.map((x) => bag.lastIndexOf(x))).toEqual([-1, 1, 4, -1, 5]);
  expect(probes.map((x) => bag.rank(x))).toEqual([0, 0, 2, 5, 5]);
  expect([...bag.counts()].map(String)).toEqual(["1,2", "3,3", "5,1"]);
});

test("a foreign key is not there, and cannot be added", () => {
  const bag = sample();
  for (const key of ["3", null, undefined, NaN].map(illTyped)) {
    expect([bag.has(key), bag.delete(key), bag.count(key), bag.lastIndexOf(key)]).toEqual([
      false,
      false,
      0,
      -1,
    ]);
    expect(() => bag.add(key)).toThrow(TypeError);
    expect(() => bag.floor(key)).toThrow(TypeError);
    expect(() => bag.addAll([1, key])).toThrow(TypeError);
  }
  expect(bag.size).toBe(6);
});

test("works at both ends", () => {
  const bag = sample();
  expect([bag.first(), bag.last(), bag.removeFirst(), bag.removeLast()]).toEqual([1, 5, 1, 5]);
  expect([bag.pollFirst(), bag.pollLast(), [...bag]]).toEqual([1, 3, [3, 3]]);
  bag.clear();
  expect([bag.pollFirst(), bag.pollLast()]).toEqual([undefined, undefined]);
  for (const member of ["first", "last", "removeFirst", "removeLast"] as const) {
    expect(() => bag[member]()).toThrow(NoSuchElementError);
  }
});

test("positions count every occurrence", () => {
  const bag = sample();
  expect([bag.at(1), bag.at(-2), bag.at(6), bag.slice(1, -2)]).toEqual([1, 3, undefined, [1, 3, 3]]);
  expect([bag.removeAt(3), bag.removeAt(5), [...bag]]).toEqual([3, undefined, [1, 1, 3, 3, 5]]);
  expect(() => bag.removeAt(illTyped("1"))).toThrow(TypeError);
});

test("a view's bound takes in or leaves out a whole run", () => {
  const bag = sample();
  expect([...bag.subSet(1, 3)]).toEqual([1, 1]);
  expect([...bag.subSet(1, false, 3, true)]).toEqual([3, 3, 3]);
  expect([bag.headSet(3).size, bag.headSet(3, true).size]).toEqual([2, 5]);
  expect([bag.tailSet(3).size, bag.tailSet(3, false).size]).toEqual([4, 1]);
  expect(() => bag.subSet(3, 1)).toThrow(RangeError);
});

test("a view is live, writable and counts only its range", () => {
  const bag = sample();
  const view = bag.tailSet(2).descendingSet();
  bag.add(5);
  view.add(3);
  expect([view.count(3), view.count(1), view.indexOf(3), view.lastIndexOf(3)]).toEqual([4, 0, 2, 5]);
  expect([...view.counts()].map(String)).toEqual(["5,2", "3,4"]);
  expect(() => view.add(1)).toThrow(RangeError);
  expect(() => view.addAll([3, 1])).toThrow(RangeError);
  expect([view.delete(1), view.removeAll([1, 5]), bag.size]).toEqual([false, true, 6]);
  view.clear();
  expect([...bag]).toEqual([1, 1]);
});

test("addAll keeps repeats, even from the receiver, or adds nothing", () => {
  const bag = new TreeMultiset([1, 2]);
  expect([bag.addAll([]), bag.addAll([2, 2]), bag.addAll(bag)]).toEqual([false, true, true]);
  expect(() => bag.addAll(failingAfter([1]))).toThrow(Boom);
  expect([...bag]).toEqual([1, 1, 2, 2, 2, 2, 2, 2]);
});

test("removeIf tests each occurrence", () => {
  const bag = sample();
  let calls = 0;
  expect([bag.removeIf(() => calls++ % 2 === 0), bag.removeIf(() => false)]).toEqual([true, false]);
  expect([...bag]).toEqual([1, 3, 5]);
  expect(() => bag.removeIf((x) => bag.add(x))).toThrow(ConcurrentModificationError);
});

test("a cursor starts after the whole run, and removes one occurrence", () => {
  const bag = sample();
  const cursor = bag.iterator(3);
  expect([cursor.nextIndex(), cursor.previous()]).toEqual([5, 3]);
  cursor.remove();
  expect([cursor.next(), [...bag.descendingIterator()]]).toEqual([5, [5, 3, 3, 1, 1]]);
  bag.add(3);
  expect(() => cursor.previous()).toThrow(ConcurrentModificationError);
});

test.each([1, 5])("loops fail fast after a change at element %i", (at) => {
  const bag = sample();
  expect(() => {
    for (const x of bag) if (x === at) bag.add(0);
  }).toThrow(ConcurrentModificationError);
  expect(() => {
    for (const [x] of bag.counts()) if (x === at) bag.add(0);
  }).toThrow(ConcurrentModificationError);
  expect(() => bag.forEach((x) => x === at && bag.pollFirst())).toThrow(ConcurrentModificationError);
});

test("a clone is independent, and a view's is unbounded", () => {
  const bag = sample();
  const [whole, part] = [bag.clone(), bag.headSet(3).clone()];
  bag.removeAll([1]);
  whole.add(5);
  part.addAll([9, 9]);
  expect([bag, whole, part].map(String)).toEqual(["[3, 3, 3, 5]", "[1, 1, 3, 3, 3, 5, 5]", "[1, 1, 9, 9]"]);
});

test("copies and prints every occurrence", () => {
  const bag = new TreeMultiset([2, 1, 2]);
  expect([bag.toArray(), [...bag.values()]].map(String)).toEqual(["1,2,2", "1,2,2"]);
  expect([JSON.stringify(bag), inspect(bag)]).toEqual(["[1,2,2]", "TreeMultiset(3) { 1, 2, 2 }"]);
  assert.notDeepStrictEqual(bag, new TreeMultiset([1, 1, 2]));
});
