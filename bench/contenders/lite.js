// sortwood/lite, from the package's own file or from a minified bundle of it, such as users ship.
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const ENTRY = new URL("../../dist/esm/lite/index.js", import.meta.url);

function bundled() {
  const options = { bundle: true, minify: true, format: "esm", write: false };
  const [{ text }] = buildSync({ entryPoints: [fileURLToPath(ENTRY)], ...options }).outputFiles;
  return `data:text/javascript,${encodeURIComponent(text)}`;
}

const builds = { plain: await import(ENTRY), bundled: await import(bundled()) };

export function sets(kind, { build }) {
  const { TreeSet } = builds[build];
  const order = kind.order?.();
  return {
    create: () => new TreeSet(order),
    size: (set) => set.size,
    add: (set, key) => set.add(key),
    has: (set, key) => set.has(key),
    delete: (set, key) => set.delete(key),
    clone: (set) => set.clone(),
    range(set, gte, lt, out, at) {
      for (const key of set.values({ gte, lt })) out[at++] = key;
      return at;
    },
    readFrom(set, key, reverse, out, at, end) {
      for (const item of set.values(reverse ? { lte: key, reverse } : { gte: key })) {
        out[at++] = item;
        if (at === end) break;
      }
      return at;
    },
  };
}

export function maps(kind, { build }) {
  const { TreeMap } = builds[build];
  const order = kind.order?.();
  return {
    create: () => new TreeMap(order),
    size: (map) => map.size,
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key),
    delete: (map, key) => map.delete(key),
  };
}
