// Its ranges include their ends. It has no look-up.
import { DRange } from "drange";

export const rangeSets = () => ({
  create: () => new DRange(),
  // Adding the ranges one by one would take O(n²).
  load: (ranges) =>
    Object.assign(new DRange(), { ranges: ranges.map(([from, to]) => new DRange(from, to - 1).ranges[0]) }),
  size: (set) => set.ranges.length,
  add: (set, from, to) => set.add(from, to - 1),
  delete: (set, from, to) => set.subtract(from, to - 1),
});
