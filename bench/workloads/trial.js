// One collection and its keys. Every trial has new keys, or the branch predictor would learn them.
import { keysFrom } from "../keys.js";
import { sample } from "../random.js";

/** Look-ups leave the collection alone, so a sample of this many costs as much each as all would. */
const MAX_PROBES = 200_000;

export class Trial {
  collection = undefined;
  /** "nothing", "keys", or "ranked" for keys in a collection that has been told to keep counts. */
  holds = undefined;
  /** Where a timed loop puts the keys that it reads, to be checked off the clock. */
  out = [];
  #sorted;

  constructor(kind, size, random) {
    this.kind = kind;
    this.probeCount = Math.min(size, MAX_PROBES, kind.idLimit - size);
    this.firstId = random(kind.idLimit - size - this.probeCount);
    this.keys = keysFrom(kind, this.firstId, size);
  }

  get sorted() {
    return (this.#sorted ??= this.keys.toSorted(this.kind.comparators[0]));
  }

  hits(random) {
    return sample(this.keys, this.probeCount, random);
  }

  misses(count = this.probeCount) {
    return keysFrom(this.kind, this.firstId + this.keys.length, Math.min(count, this.probeCount));
  }

  /** Makes `out` an array of this length that already has the keys' element type. */
  expect(count) {
    for (this.out = []; this.out.length < count;) this.out.push(this.keys[0]);
  }
}

/** A collection of the keys, added one at a time as a program would. */
export function filled(adapter, keys, create = adapter.create) {
  if (adapter.fill) return adapter.fill(keys);
  const collection = create();
  if (adapter.add) for (const key of keys) adapter.add(collection, key);
  else keys.forEach((key, i) => adapter.set(collection, key, i));
  return collection;
}
