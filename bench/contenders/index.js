// The contenders. A module exports `sets(kind, settings)`, `maps` or both, which give adapters: plain
// functions, each the only target of its call site in that process, so V8 inlines them. A workload is
// skipped for an adapter that lacks one of its methods.
//
//   role    "ours", "peer" or "baseline"; only peers count in ratios
//   rival   the peers that the headline ratio and the targets are taken against
//   kinds   the kinds of key that it takes; without it, all
//   shapes  whether it has "sets" or "maps"; without it, both
//   linear  methods that take O(n), and so are not timed on large sets
//   hashed  methods that are a hash look-up, which are shown but not counted
//   needs   the export without which an earlier build cannot run it; without it, its class
//   onlyInTargets  whether it runs only where a row of targets names it
//   slow    of the large races, runs only the headline operations on integers, for one round
//
// One with `isInstalled` is a program in another language. It runs only where its tools are, and is not weighed.
//
// `--peer-settings` tries each of `nodeSizes`.
import { spawnSync } from "node:child_process";

const typed = (name, shape, kinds) => ({
  name,
  role: "ours",
  module: "sortwood",
  className: name,
  shapes: [shape],
  kinds,
});

const rival = (name, module, settings) => ({ name, role: "peer", rival: true, module, ...settings });

const oursInTargets = (name, settings) => ({
  name,
  role: "ours",
  module: "sortwood",
  needs: name,
  onlyInTargets: true,
  ...settings,
});
const peerInTargets = (name) => ({ name, role: "peer", module: name, onlyInTargets: true });

const dataStructureTyped = { role: "peer", module: "data-structure-typed", slow: true };

export const contenders = [
  { name: "sortwood", role: "ours", module: "sortwood" },
  typed("Int32TreeSet", "sets", ["integers", "dense"]),
  typed("Float64TreeSet", "sets", ["doubles"]),
  typed("Int32TreeMap", "maps", ["integers"]),
  typed("Float64TreeMap", "maps", ["doubles"]),
  oursInTargets("lite", { module: "lite", build: "plain" }),
  oursInTargets("lite-bundled", { module: "lite", build: "bundled" }),
  oursInTargets("IntervalTree"),
  oursInTargets("RangeSet"),
  oursInTargets("tupleOrder", {
    order: ({ tupleOrder, naturalOrder, reverseOrder }) => tupleOrder(naturalOrder, reverseOrder),
  }),
  ...["flatten-interval-tree", "node-interval-tree", "multi-integer-range", "drange"].map(peerInTargets),
  rival("sorted-btree-32", "sorted-btree", { nodeSize: 32, nodeSizes: [16, 32, 64] }),
  rival("sorted-btree-256", "sorted-btree", { nodeSize: 256, nodeSizes: [128, 256] }),
  rival("js-sdsl", "js-sdsl"),
  rival("sorted-containers", "sorted-containers", { nodeSizes: [100, 300, 1000] }),
  { name: "dst-hash", ...dataStructureTyped, isMapMode: true, hashed: ["has", "get"] },
  { name: "dst-tree", ...dataStructureTyped, isMapMode: false },
  { name: "functional-rbt", role: "peer", module: "functional-red-black-tree", slow: true },
  {
    name: "array",
    role: "baseline",
    module: "sorted-array",
    linear: ["add", "delete", "clone", "pollFirst"],
  },
  {
    name: "roaring-wasm",
    role: "baseline",
    module: "roaring-wasm",
    shapes: ["sets"],
    kinds: ["integers", "dense"],
    onlyInTargets: true,
  },
  { name: "native", role: "baseline", module: "native" },
  {
    name: "jdk",
    role: "baseline",
    module: "jdk",
    shapes: ["sets"],
    kinds: ["integers", "doubles", "strings", "words", "urls"],
    slow: true,
    isInstalled: () => spawnSync("javac", ["-version"]).status === 0,
  },
  {
    name: "absl",
    role: "baseline",
    module: "absl",
    kinds: ["integers", "doubles"],
    isInstalled: () =>
      spawnSync("c++", ["-std=c++17", "-x", "c++", "-M", "-"], {
        input: "#include <absl/container/btree_map.h>\n",
      }).status === 0,
  },
];
