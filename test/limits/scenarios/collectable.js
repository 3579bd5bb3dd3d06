// A collection that is still in use must let go of every object removed from it, branch keys included.
import assert from "node:assert/strict";
import {
  aggregator,
  BigInt64TreeMap,
  comparing,
  Int32TreeMap,
  TreeMap,
  TreeMultiset,
  TreeSet,
} from "sortwood";
import { scattered, settledMemory } from "../support.js";

const SIZE = 20_000;
const byId = (a, b) => a.id - b.id;

const COLLECTIONS = {
  "a set": (objects) => new TreeSet(objects, byId),
  "a set by extracted keys": (objects) =>
    new TreeSet(
      objects,
      comparing((object) => String(object.id)),
    ),
  "a multiset": (objects) => new TreeMultiset(objects, (a, b) => (a.id >> 24) - (b.id >> 24)),
  "a map's keys": (objects) =>
    new TreeMap(
      objects.map((object) => [object, 0]),
      byId,
    ),
  "a map's values": (objects) => new TreeMap(objects.map((object) => [object.id, object])),
  "a typed map's values": (objects) =>
    onKernel(new Int32TreeMap(objects.map((object) => [object.id, object]))),
};

function onKernel(map) {
  assert.equal(map.engine, "simd");
  return map;
}

const objectIn = (item) => [item].flat().find((part) => typeof part === "object");
const keyOf = (item) => (Array.isArray(item) ? item[0] : item);

/** Its totals are the objects themselves. */
const latest = aggregator(
  (value, key) => objectIn([value, key]),
  (_, b) => b,
  undefined,
);

const REMOVALS = {
  "one by one": (collection) =>
    collection.toArray().forEach((item, i) => i % 5 && collection.delete(keyOf(item))),
  "from both ends"(collection) {
    for (let i = 0; i < SIZE / 2; i++) collection.removeAt(-(i % 2));
  },
  "as a range"(collection) {
    const ends = [collection.at(777), collection.at(-777)].map(keyOf);
    (collection.subMap ?? collection.subSet).apply(collection, ends).clear();
  },
  "by a test": (collection, calls = 0) => collection.removeIf(() => calls++ % 100 === 63),
  "after a dropped clone": (collection) => REMOVALS["from both ends"](collection, collection.clone()),
  "after an aggregator's call"(collection) {
    latest.over(collection);
    REMOVALS["one by one"](collection);
  },
  "by clear": (collection) => collection.clear(),
};

function fill(make) {
  const objects = Array.from({ length: SIZE }, (_, i) => ({ id: scattered(i) }));
  return { collection: make(objects), references: objects.map((object) => new WeakRef(object)) };
}

async function check(what, make, remove) {
  const { collection, references } = fill(make);
  remove(collection);
  await settledMemory();
  const alive = references.filter((reference) => reference.deref()).length;
  assert(alive < SIZE, `${what}: nothing was collected`);
  assert.equal(alive, collection.toArray().filter(objectIn).length, what);
  return SIZE - alive;
}

let collected = await check("replaced values", COLLECTIONS["a map's values"], (map) => {
  map.clone().forEach((_, key) => key % 2 && map.set(key, 0));
});
for (const [where, make] of Object.entries(COLLECTIONS)) {
  for (const [how, remove] of Object.entries(REMOVALS))
    collected += await check(`${where}, ${how}`, make, remove);
}
collected += await check("replaced elements", COLLECTIONS["a set"], (set) => {
  const replacements = set.toArray().filter(({ id }) => id % 2);
  for (const { id } of replacements) set.replace(Object.assign(() => {}, { id }));
});

/** Each leaves the map on the kernel, where only the release of a handle lets a value go. */
const KERNEL_REMOVALS = {
  delete: (map) => [...map.keys()].forEach((key, i) => i % 2 && map.delete(key)),
  polls(map) {
    for (let i = 0; i < SIZE / 4; i++) assert(map.pollFirstEntry() && map.pollLastEntry());
  },
  "a view's clear": (map) => map.subMap(map.at(777)[0], map.at(-7777)[0]).clear(),
  "a cursor's remove"(map) {
    for (const cursor = map.iterator(); cursor.nextIndex() < 1000; cursor.next())
      if (cursor.next()) cursor.remove();
  },
  set: (map) => [...map.keys()].forEach((key, i) => i % 2 && map.set(key, 0)),
  putAll: (map) => map.putAll(map.slice(SIZE / 2).map(([key]) => [key, 0])),
  replaceAll: (map) => map.replaceAll((object) => (object.id % 2 ? object : 0)),
};
const KERNEL_MAPS = {
  Int32TreeMap: COLLECTIONS["a typed map's values"],
  BigInt64TreeMap: (objects) => new BigInt64TreeMap(objects.map((object) => [BigInt(object.id), object])),
};
for (const [name, make] of Object.entries(KERNEL_MAPS)) {
  for (const [how, remove] of Object.entries(KERNEL_REMOVALS)) {
    collected += await check(`${name}, by ${how}`, make, (map) => {
      remove(onKernel(map));
      onKernel(map);
    });
  }
}
console.log(`all ${collected} removed objects were collected`);
