import sdsl from "js-sdsl";
import { mapBeside } from "./map-beside.js";

const { OrderedMap, OrderedSet } = sdsl;

const pointee = (iterator) => (iterator.isAccessible() ? iterator.pointer : undefined);

export function sets(kind, { compare = kind.comparators[0] }) {
  return {
    // Subtree counts slow it down, so they are on only where ranks are asked for. Ours are always kept.
    create: () => new OrderedSet([], compare, false),
    createRanked: () => new OrderedSet([], compare, true),
    size: (set) => set.size(),
    add: (set, key) => set.insert(key),
    has: (set, key) => set.find(key).isAccessible(),
    delete: (set, key) => set.eraseElementByKey(key),
    floor: (set, key) => pointee(set.reverseLowerBound(key)),
    lower: (set, key) => pointee(set.reverseUpperBound(key)),
    higher: (set, key) => pointee(set.upperBound(key)),
    rank: (set, key) => set.find(key).index,
    first: (set) => set.front(),
    last: (set) => set.back(),
    pollFirst(set) {
      const iterator = set.begin();
      const key = iterator.pointer;
      set.eraseElementByIterator(iterator);
      return key;
    },
    iterable: (set) => set,
    forEach: (set, visit) => set.forEach(visit),
    toArray(set) {
      const keys = new Array(set.size());
      let at = 0;
      set.forEach((key) => void (keys[at++] = key));
      return keys;
    },
    range(set, from, to, out, at) {
      for (const next = set.lowerBound(from); next.isAccessible(); next.next()) {
        const key = next.pointer;
        if (compare(key, to) >= 0) break;
        out[at++] = key;
      }
      return at;
    },
    readFrom(set, key, reverse, out, at, end) {
      const next = reverse ? set.reverseLowerBound(key) : set.lowerBound(key);
      const last = reverse ? set.front() : set.back();
      while (next.isAccessible()) {
        if ((out[at++] = next.pointer) === last || at === end) break;
        if (reverse) next.pre();
        else next.next();
      }
      return at;
    },
    load: (keys) => new OrderedSet(keys, compare, false),
  };
}

export function maps(kind, { compare = kind.comparators[0] }) {
  return {
    create: () => new OrderedMap([], compare, false),
    size: (map) => map.size(),
    set: (map, key, value) => map.setElement(key, value),
    get: (map, key) => map.getElementByKey(key),
    delete: (map, key) => map.eraseElementByKey(key),
    floorEntry: (map, key) => pointee(map.reverseLowerBound(key))?.[1],
    firstKey: (map) => map.front()[0],
    sumOfFirst(map, count) {
      let sum = 0;
      for (const next = map.begin(); count > 0 && next.isAccessible(); count--, next.next()) {
        sum += next.pointer[1];
      }
      return sum;
    },
  };
}

export const rankings = (_, settings) =>
  mapBeside(sets, settings, (set, count) => {
    const entries = [];
    for (const next = set.begin(); entries.length < count; next.next()) entries.push(next.pointer);
    return entries;
  });
