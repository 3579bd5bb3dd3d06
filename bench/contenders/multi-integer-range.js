// Its ranges include their ends, and each edit gives a new array.
import { append, has, subtract } from "multi-integer-range";

export const rangeSets = () => ({
  create: () => ({ ranges: [] }),
  load: (ranges) => ({ ranges: ranges.map(([from, to]) => [from, to - 1]) }),
  size: (set) => set.ranges.length,
  add: (set, from, to) => (set.ranges = append(set.ranges, [[from, to - 1]])),
  delete: (set, from, to) => (set.ranges = subtract(set.ranges, [[from, to - 1]])),
  has: (set, key) => has(set.ranges, [[key, key]]),
});
