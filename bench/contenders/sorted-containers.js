import { SortedMap, SortedSet } from "sorted-containers";
import { mapBeside } from "./map-beside.js";

const shared = {
  size: (collection) => collection.size,
  delete: (collection, key) => collection.delete(key),
};

/** Without a `nodeSize`, its lists keep their default length. */
const optionsFor = (kind, { compare = kind.comparators[0], nodeSize }) => ({
  comparator: compare,
  loadFactor: nodeSize,
});

export function sets(kind, settings) {
  const options = optionsFor(kind, settings);
  return {
    ...shared,
    create: () => new SortedSet(undefined, options),
    add: (set, key) => set.add(key),
    has: (set, key) => set.has(key),
    floor(set, key) {
      const after = set.bisectRight(key);
      return after > 0 ? set.at(after - 1) : undefined;
    },
    // These run between writes, which would have to keep up the index that positions need.
    lower: (set, key) => set.irange(undefined, key, true, false, true).next().value,
    higher: (set, key) => set.irange(key, undefined, false).next().value,
    rank: (set, key) => set.bisectLeft(key),
    at: (set, index) => set.at(index),
    pollFirst: (set) => set.shift(),
    iterable: (set) => set,
    forEach: (set, visit) => set.forEach(visit),
    // Its own `slice` goes through `flat`, and is slower.
    toArray(set) {
      const keys = new Array(set.size);
      let at = 0;
      for (const key of set) keys[at++] = key;
      return keys;
    },
    range(set, from, to, out, at) {
      for (const key of set.irange(from, to, true, false)) out[at++] = key;
      return at;
    },
    readFrom(set, key, reverse, out, at, end) {
      for (const item of reverse ? set.irange(undefined, key, true, true, true) : set.irange(key)) {
        out[at++] = item;
        if (at === end) break;
      }
      return at;
    },
    load: (keys) => new SortedSet(keys, options),
    union: (a, b) => a.union(b),
    intersection: (a, b) => a.intersection(b),
    clone: (set) => set.clone(),
  };
}

/** Its `clone` copies every key, which keeps it out of the snapshots mix. */
export function maps(kind, settings) {
  const options = optionsFor(kind, settings);
  return {
    ...shared,
    create: () => new SortedMap(undefined, options),
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key),
    floorEntry(map, key) {
      const after = map.bisectRight(key);
      return after > 0 ? map.entryAt(after - 1)[1] : undefined;
    },
    firstKey: (map) => map.at(0),
    sumOfFirst(map, count) {
      let sum = 0;
      for (const value of map.values()) {
        sum += value;
        if (--count === 0) break;
      }
      return sum;
    },
  };
}

export const rankings = (_, settings) => mapBeside(sets, settings, (set, count) => set.slice(0, count));
