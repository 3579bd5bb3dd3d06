// The speeds that sortwood is held to, by group: row(id, label, least speed if any, work). The work has:
//
//   ours        a contender of ours
//   shape       one of workloads/shapes.js
//   kind        one of keys.js, or several
//   after       the kinds that each process has used before, if any
//   operations  of that shape
//   sizes       how many keys a collection has
//   peers       the contenders that count
import { furtherKinds, learnableKinds, opaqueKind } from "../comparators.js";
import { contenders } from "../contenders/index.js";

const SET = {
  ours: "sortwood",
  shape: "sets",
  kind: "integers",
  operations: ["add", "has", "delete"],
  sizes: [10_000, 1_000_000],
  peers: contenders.filter(({ rival }) => rival).map(({ name }) => name),
};
const MAP = { shape: "maps", operations: ["set", "get", "delete"] };
const MEDIUM = { sizes: [10_000, 200_000] };
const SMALL_SETS = { shape: "small-sets", operations: ["create-fill", "has", "delete"], sizes: [8, 50] };
const SMALL_MAPS = { ...SMALL_SETS, shape: "small-maps", operations: ["create-fill", "get", "delete"] };
const BTREE = { peers: ["sorted-btree-32", "sorted-btree-256"] };
const LISTS = { peers: ["sorted-containers"] };
const INT32 = { ours: "Int32TreeSet" };
const INT32_MAP = { ours: "Int32TreeMap" };
const INTERVALS = {
  ...MEDIUM,
  ours: "IntervalTree",
  shape: "intervals",
  peers: ["flatten-interval-tree", "node-interval-tree"],
};
const ALGEBRA = { operations: ["union", "intersection"] };

const row = (id, label, least, ...work) => Object.assign({ id, label, least }, SET, ...work);
const of = (kind) => ({ kind });
const doing = (...operations) => ({ operations });
/** A whole program sets its own size. */
const mix = (name) => ({ shape: "mix", kind: name, operations: [name], sizes: [undefined] });
const keyed = (kind, label, least) => row(kind, `Add, has, delete: ${label}`, least, MEDIUM, of(kind));

const typed = (id, label, least, ...work) =>
  row(`int32-${id}`, `\`Int32TreeSet\`: ${label}`, least, INT32, ...work);

const namesOf = (kinds) => kinds.map(({ name }) => name);
const THIRTEEN = of(namesOf([...learnableKinds, opaqueKind]));
const FIVE = ["by-field", "by-fields", "any-pairs", "rows-by-time", "locale-field"];

/** Each row is timed on the package's own file, and on a user's bundle. */
const lite = (id, label, least, ...work) => [
  row(`lite-${id}`, `Lite: ${label}`, least, { ours: "lite" }, ...work),
  row(`lite-${id}`, `Lite, bundled: ${label}`, least, { ours: "lite-bundled" }, ...work),
];

export const groups = {
  lite: [
    lite("comparators", "add, has, delete under thirteen comparators", 1.65, MEDIUM, THIRTEEN),
    lite("opaque", "the one of those that no field explains", 0.85, MEDIUM, of(opaqueKind.name)),
    lite("several", "the thirteen, after five have been used", 2, THIRTEEN, { sizes: [10_000], after: FIVE }),
    lite("further", "four further comparators", undefined, MEDIUM, of(namesOf(furtherKinds))),
    lite(
      "seek",
      "seek and read three, both ways, under five comparators",
      1.6,
      MEDIUM,
      of(FIVE),
      doing("seek"),
    ),
    lite("numbers", "add, has, delete of integers", 1.3),
    lite("map", "set, get, delete of integers", 1.1, MAP),
    lite("strings", "add, has, delete of strings", 1.6, MEDIUM, of("strings")),
    lite("scan", "a scan of 20 integers", 1, doing("range")),
    lite("scan-objects", "a scan of 20 objects", 0.95, MEDIUM, of("by-field"), doing("range")),
    lite("small-sets", "many small sets of integers", 1.2, SMALL_SETS),
    lite("small-maps", "many small maps of integers", 1.1, SMALL_MAPS),
    lite("small-strings", "many small sets of strings", 0.95, SMALL_SETS, of("strings")),
    lite("clones", "a chain of 200 clones and adds", 1, BTREE, doing("clone-chain")),
    lite("ascending", "ascending adds", 0.8, doing("add-ascending")),
  ].flat(),
  core: [
    row("set", "Add, has, delete: `TreeSet` of integers", 1.6),
    row("map", "Set, get, delete: `TreeMap` of integers", 1.5, MAP),
    row("strings", "Add, has, delete: random strings", 1.6, MEDIUM, of("strings")),
    row("urls", "Add, has, delete: URLs", 1.8, MEDIUM, of("urls")),
    row("comparing", "Add, has, delete: `comparing`", 1.8, MEDIUM, of("comparing")),
    row("comparator", "Add, has, delete: a plain comparator", 0.92, MEDIUM, of("comparator")),
    row("small-sets", "Many small sets of integers", 1.2, SMALL_SETS),
    row("small-maps", "Many small maps of integers", 1, SMALL_MAPS),
    row("small-strings", "Many small sets of strings", 0.9, SMALL_SETS, of("strings")),
    row("range", "`for...of` over a new `subSet` of 20 keys", 1.15, doing("range")),
    row(
      "range-objects",
      "`for...of` over a new `subSet` of 20 objects under a comparator",
      0.75,
      MEDIUM,
      of("comparator"),
      doing("range"),
    ),
    row("loop", "`for...of` over a whole set", 0.85, doing("for-of")),
    row("at", "`at`", 0.9, LISTS, doing("at")),
    row("rank", "`rank`", 1.15, LISTS, doing("rank")),
    row("median", "A sliding median: delete, add, `at`", 1.6, LISTS, mix("sliding-median")),
    row("scan", "`forEach` and `toArray`", 1, doing("forEach", "toArray")),
    row("ascending", "Ascending adds", 1, doing("add-ascending")),
    row("ascending-strings", "Ascending adds of strings", 0.7, MEDIUM, of("strings"), doing("add-ascending")),
    row("floor", "`floor`", 1.5, doing("floor")),
    row("floorEntry", "`floorEntry`", 1.2, MAP, doing("floorEntry")),
    row("queue", "A queue: poll the first, add a later key", 1.5, doing("queue")),
    row("load-sorted", "Sorted load, against `bulkLoad`", 1, BTREE, doing("load-sorted")),
    row("load-unsorted", "Unsorted load, against a sort and `bulkLoad`", 3, BTREE, doing("sort-load")),
    row(
      "load-doubles",
      "Unsorted load of doubles, against a sort and `bulkLoad`",
      undefined,
      BTREE,
      of("doubles"),
      doing("sort-load"),
    ),
    row(
      "load-dates",
      "Unsorted load of dates, against a sort and `bulkLoad`",
      undefined,
      BTREE,
      MEDIUM,
      of("dates"),
      doing("sort-load"),
    ),
  ],
  keys: [
    keyed("dates", "`Date`", 1.7),
    keyed("bigints", "Bigints of 63 bits", 1.1),
    keyed("bytes", "`Uint8Array` of 16 random bytes", 1.8),
    keyed("pairs", "`[number, number]`, the first one of 100,000", 1.4),
    keyed("named-pairs", "`[string, number]`, the first one of 40", 0.85),
    keyed("chain", "`chain` of a descending score and a name", 1.3),
    keyed("paths", "File paths under 40 folders", 1.2),
    keyed("comparable", "`Comparable` objects", 0.92),
    keyed("any-case", "`caseInsensitiveOrder`", 1.8),
    keyed("hex", "Hexadecimal ids", 1.5),
  ],
  typed: [
    row("int32", "Add, has, delete: `Int32TreeSet`", 4, INT32),
    row("float64", "Add, has, delete: `Float64TreeSet`", 2.5, { ours: "Float64TreeSet" }, of("doubles")),
    row("int32-map", "Set, get, delete: `Int32TreeMap`", 2.7, MAP, INT32_MAP),
    row(
      "float64-map",
      "Set, get, delete: `Float64TreeMap`",
      1.9,
      MAP,
      { ours: "Float64TreeMap" },
      of("doubles"),
    ),
    row("int32-book", "The order book, on an `Int32TreeMap`", 1.7, INT32_MAP, mix("order-book")),
    typed("reused", "adds into a reused instance", undefined, doing("add")),
    typed("fresh", "adds into a fresh instance", undefined, doing("add-fresh")),
    typed("hasEach", "`hasEach`, against a loop of `has`", 7, doing("hasEach")),
    typed("algebra", "union and intersection, against `sorted-btree`", 5, BTREE, ALGEBRA),
    typed("load", "unsorted load from an `Int32Array`", 4, BTREE, doing("load-typed")),
    typed("sorted", "sorted load from an array", 0.8, BTREE, doing("load-sorted")),
    typed("range", "`for...of` over 20 keys", 1.15, doing("range")),
    typed("loop", "`for...of` over a whole set", 0.85, doing("for-of")),
    typed("at", "`at`", 1.1, LISTS, doing("at")),
    typed("poll", "polling until empty", 1.2, doing("pollFirst")),
    typed("scan", "`forEach` and `toArray`", 1, doing("forEach", "toArray")),
    typed("ascending", "ascending adds", 1, doing("add-ascending")),
    typed("floor", "`floor`", 3, doing("floor")),
    typed("queue", "a queue", 2.5, doing("queue")),
    typed("clones", "a chain of 200 clones and adds", 0.7, BTREE, doing("clone-chain")),
    typed("clones-later", "the same, after its first clones", 0.7, BTREE, doing("clone-chain-later")),
  ],
  questions: [
    row("diff", "`diff` of clones 100 edits apart", 1, MAP, BTREE, doing("diff"), { sizes: [1_000_000] }),
    row(
      "total",
      "A write, then an `aggregator`'s total of a range",
      undefined,
      MAP,
      BTREE,
      doing("write-total"),
      {
        sizes: [100_000],
      },
    ),
    row("ranking", "`Ranking`: increment, `indexOf`, top ten", 1.5, of("strings"), {
      shape: "rankings",
      operations: ["increment", "indexOf", "top-ten"],
      peers: ["js-sdsl", "sorted-containers"],
    }),
  ],
  ranges: [
    row("interval-edits", "`IntervalTree`: add, delete", 4, INTERVALS, doing("add", "delete")),
    row("interval-query", "`IntervalTree`: a query of about five hits", 2.5, INTERVALS, doing("query")),
    row("interval-both", "`IntervalTree`: an add, then such a query", 2, INTERVALS, doing("add-query")),
    row("range-set", "`RangeSet`: add, delete, has", 2, MEDIUM, {
      ours: "RangeSet",
      shape: "range-sets",
      peers: ["multi-integer-range", "drange"],
    }),
    row(
      "tuples",
      "Add, has, delete: `tupleOrder(naturalOrder, reverseOrder)`, against our natural order",
      0.8,
      MEDIUM,
      of("pairs"),
      { ours: "tupleOrder", peers: ["sortwood"] },
    ),
  ],
  bitmap: Object.entries({ sparse: "integers", dense: "dense" }).flatMap(([density, kind]) =>
    [["add"], ["has"], ["rank"], ALGEBRA.operations].map((operations) =>
      row(
        `${density}-${operations[0]}`,
        `\`Int32TreeSet\` against \`roaring-wasm\`, ${density}: ${operations.join(", ")}`,
        undefined,
        INT32,
        of(kind),
        {
          operations,
          peers: ["roaring-wasm"],
        },
      ),
    ),
  ),
};
