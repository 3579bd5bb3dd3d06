import { IntervalTree } from "node-interval-tree";

// Its class for whole records spares the copy that its default export makes of each answer.
export const intervals = () => ({
  create: () => new IntervalTree(),
  size: (tree) => tree.count,
  add: (tree, low, high, data) => tree.insert({ low, high, data }),
  delete: (tree, low, high, data) => tree.remove({ low, high, data }),
  overlapping: (tree, low, high) => tree.search(low, high),
});
