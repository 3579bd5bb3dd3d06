// The built-in hash tables. They keep no order, so they show what order costs.
const shared = {
  size: (table) => table.size,
  delete: (table, key) => table.delete(key),
};

export const sets = () => ({
  ...shared,
  create: () => new Set(),
  add: (set, key) => set.add(key),
  has: (set, key) => set.has(key),
});

export const maps = () => ({
  ...shared,
  create: () => new Map(),
  set: (map, key, value) => map.set(key, value),
  get: (map, key) => map.get(key),
});
