import { IntervalTree } from "@flatten-js/interval-tree";

export const intervals = () => ({
  create: () => new IntervalTree(),
  size: (tree) => tree.size,
  add: (tree, from, to, value) => tree.insert([from, to], value),
  delete: (tree, from, to, value) => tree.remove([from, to], value),
  overlapping: (tree, from, to) => tree.search([from, to]),
});
