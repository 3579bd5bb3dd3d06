// The collections of ranges among other libraries: printed, compared, copied, frozen, watched and subclassed.
import { inspect } from "node:util";
import {
  type Comparator,
  IntervalTree,
  naturalOrder,
  RangeMap,
  RangeSet,
  reverseOrder,
  TreeSet,
} from "sortwood";
import { describe, expect, it, vi } from "vitest";
import { effect, reactive, readonly } from "vue";
import { ascending, boom, jumbled, range } from "../contract/support.js";
import { checkInvariants } from "../support/invariants.js";
import { call } from "./calls.js";
import { COPIERS } from "./copiers.js";
import { expectEqual, expectUnequal } from "./judges.js";

type Ranges = RangeSet<number> | RangeMap<number, unknown> | IntervalTree<number, unknown>;
type Calls = Record<string, unknown[]>;

const entriesAt = (starts: number[]) => starts.map((n): [number, number, unknown] => [n, n + 5, "v"]);
const DISJOINT_READS: Calls = { has: [11], within: [0, 99], gaps: [0, 99] };

interface RangeForm {
  readonly name: string;
  make(starts: number[], compare?: Comparator<number>): Ranges;
  /** Each changes a collection whose ranges start at 10 and 20. The first adds the range that starts at 30. */
  readonly writes: Calls;
  readonly reads: Calls;
}

const treeForm = (name: string, closed: boolean): RangeForm => ({
  name,
  make: (starts, compare) => new IntervalTree(entriesAt(starts), { compare, closed }),
  writes: { add: [30, 35, "v"], delete: [10, 15, "v"], clear: [] },
  reads: { containing: [15], overlapping: [0, 99] },
});

const FORMS: RangeForm[] = [
  {
    name: "RangeSet",
    make: (starts, compare) =>
      new RangeSet(
        starts.map((n) => [n, n + 5]),
        compare,
      ),
    writes: { add: [30, 35], delete: [11, 12], clear: [] },
    reads: { ...DISJOINT_READS, rangeAt: [11], encloses: [10, 15], union: [[[1, 2]]], equals: [[]] },
  },
  {
    name: "RangeMap",
    make: (starts, compare) => new RangeMap(entriesAt(starts), compare),
    writes: { set: [30, 35, "v"], delete: [11, 12], compute: [10, 15, () => "w"], clear: [] },
    reads: { ...DISJOINT_READS, get: [11], entryAt: [11] },
  },
  treeForm("IntervalTree", false),
  treeForm("closed IntervalTree", true),
];

describe.each(FORMS)("a $name", (form) => {
  const { make } = form;
  const writes = Object.entries(form.writes);
  const addThirty = (target: object) => call(target, writes[0][0], ...writes[0][1]);
  const reads = Object.entries({
    ...form.reads,
    intersects: [11, 12],
    at: [0],
    isEmpty: [],
    clone: [],
    toJSON: [],
  })
    .map(
      ([member, args]) =>
        (target: Ranges): unknown =>
          call(target, member, ...args),
    )
    .concat(
      (target) => target.size,
      (target) => target,
    );
  const plain = (answer: unknown) =>
    typeof answer === "object" ? [...(answer as Iterable<unknown>)] : answer;
  const readAll = (target: Ranges) => reads.map((read) => plain(read(target)));

  it("is deeply equal by its items and its order, however it was built", () => {
    const starts = range(30, 2000, 10);
    const queried = make(jumbled(starts), naturalOrder);
    readAll(queried);
    expectEqual(queried, make(starts));
    expectUnequal(make([10], ascending), make([10]));
    expectEqual(make([10], ascending), make([10], ascending));
    for (const [member, args] of writes) {
      const [a, b] = [make([10, 20]), make([10, 20])];
      expectEqual(a, b);
      call(a, member, ...args);
      expectUnequal(a, b, member);
      call(b, member, ...args);
      expectEqual(a, b, member);
    }
    for (const other of FORMS) if (other !== form) expectUnequal(make([]), other.make([]), other.name);
  });

  it.each(Object.keys(COPIERS))("has a working copy of its own from %s", (copier) => {
    for (const compare of [undefined, ascending]) {
      const original = make([10, 20], compare);
      const [copy, idle] = [COPIERS[copier](original), COPIERS[copier]({ original }).original];
      expect(readAll(copy)).toEqual(readAll(original));
      addThirty(copy);
      checkInvariants(copy);
      expectEqual(copy, make([10, 20, 30], compare));
      expectEqual(original, make([10, 20], compare));
      original.clear();
      expect(readAll(idle)).toEqual(readAll(make([10, 20])));
    }
  });

  it("refuses a copy that has lost its order", () => {
    const original = make([10]);
    const copy = Object.setPrototypeOf(
      JSON.parse(JSON.stringify({ ...original })),
      Object.getPrototypeOf(original),
    );
    expect(() => copy.size).toThrow(/lost its order/);
  });

  it("refuses writes once it is deeply frozen, and its clone does not", () => {
    const frozen = make([10, 20]);
    Object.freeze(Reflect.get(Object.freeze(frozen), "_contents"));
    for (const [member, args] of writes)
      expect(() => call(frozen, member, ...args), member).toThrow(/frozen/);
    expect(readAll(frozen)).toEqual(readAll(make([10, 20])));
    const clone = frozen.clone();
    addThirty(clone);
    expect(clone.size).toBe(3);
  });

  it.each(writes)("shows each of Vue's readers the whole of a %s, once", (member, args) => {
    const [live, bare] = [reactive(make([10, 20])) as Ranges, make([10, 20])];
    const seen = reads.map((read) => {
      const answers: unknown[] = [];
      effect(() => answers.push(plain(read(live))));
      return answers;
    });
    const before = readAll(bare);
    for (const target of [live, bare]) call(target, member, ...args);
    expect(seen).toEqual(readAll(bare).map((after, i) => [before[i], after]));
  });

  it("subscribes no effect that only writes, and triggers none with a write that changes nothing", () => {
    for (const [member, args] of writes) {
      const live = reactive(make([10, 20]));
      const runs = { writer: 0, reader: 0 };
      effect(() => ++runs.writer === 1 && call(live, member, ...args));
      effect(() => (runs.reader++, live.size));
      call(live, "delete", 70, 80);
      call(live, writes[0][0], 50, 55, "v");
      expect(runs, member).toEqual({ writer: 1, reader: 2 });
    }
  });

  it("refuses writes through Vue's readonly", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const guarded = readonly(make([10, 20])) as Ranges;
    for (const [member, args] of writes)
      expect(() => call(guarded, member, ...args), member).toThrow(/read-only/);
    expect(readAll(guarded)).toEqual(readAll(make([10, 20])));
    warn.mockRestore();
  });

  it("leaves every name but its documented ones and _contents to a subclass", () => {
    class Mine extends (make([]).constructor as new (source: Ranges) => object) {}
    for (const member of ["_newStore", "_wrap", "_view", "tree", "store", "tupleOf", "compare", "closed"])
      Object.defineProperty(Mine.prototype, member, { value: boom });
    const mine = new Mine(make([10, 20])) as Ranges;
    for (const each of [mine, COPIERS.lodash(mine)]) {
      addThirty(each);
      expect(readAll(each)).toEqual(readAll(make([10, 20, 30])));
      expect(Reflect.ownKeys(each)).toEqual(["_contents"]);
    }
    expect(inspect(mine)).toMatch(/^Mine\(3\)/);

    const documented = [
      ...Object.keys({ ...form.reads, ...form.writes }),
      "intersection",
      "difference",
    ].concat("constructor", "size", "isEmpty", "at", "clone", "toArray", "toJSON", "intersects");
    for (let at = Object.getPrototypeOf(make([])); at !== Object.prototype; at = Object.getPrototypeOf(at))
      expect(Object.getOwnPropertyNames(at).filter((member) => !documented.includes(member))).toEqual([]);
  });

  it("is an iterable of tuples to the other collections", () => {
    expect(new TreeSet<unknown>(make([10, 20])).toArray()).toEqual(make([10, 20]).toArray());
  });
});

it("a deep copy keeps a reversed order, and copies keys and values", () => {
  const [from, to, value] = [new Date(9), new Date(1), { tags: ["a"] }];
  const copy = COPIERS.lodash(new RangeMap([[from, to, value]], reverseOrder));
  expect(copy.entryAt(new Date(9))).toEqual([from, to, value]);
  expect([copy.at(0)?.[0] === from, copy.get(from) === value, copy.has(to)]).toEqual([false, false, false]);
});

it("deep equality goes by values too, and by the sequence of equal intervals", () => {
  expectEqual(new RangeMap([[1, 2, { a: 1 }]]), new RangeMap([[1, 2, { a: 1 }]]));
  expectUnequal(new RangeMap([[1, 2, { a: 1 }]]), new RangeMap([[1, 2, { a: 2 }]]));
  expectUnequal(
    new IntervalTree([
      [1, 2, "a"],
      [1, 2, "b"],
    ]),
    new IntervalTree([
      [1, 2, "b"],
      [1, 2, "a"],
    ]),
  );
});

it("they print their ranges and values", () => {
  expect(
    inspect(
      new RangeSet([
        [1, 2],
        [3, 4],
      ]),
    ),
  ).toBe("RangeSet(2) { [ 1, 2 ], [ 3, 4 ] }");
  expect(inspect(new RangeMap([[1, 2, undefined]]))).toBe("RangeMap(1) { [ 1, 2 ] => undefined }");
  expect(inspect(new IntervalTree([["a", "b", 1]]))).toBe("IntervalTree(1) { [ 'a', 'b' ] => 1 }");
  expect(inspect(new RangeSet())).toBe("RangeSet(0) {}");
  expect(inspect(FORMS[0].make([10, 20, 30]), { maxArrayLength: 1 })).toBe(
    "RangeSet(3) { [ 10, 15 ], ... 2 more items }",
  );
  const map = new RangeMap<number, unknown>();
  expect(inspect(map.set(1, 2, map))).toBe("RangeMap(1) { [ 1, 2 ] => [Circular] }");
});

it("a range prints whole wherever its collection does", () => {
  expect(inspect({ rooms: { a: new RangeSet([[1, 2]]) } })).toBe(
    "{ rooms: { a: RangeSet(1) { [ 1, 2 ] } } }",
  );
  expect(inspect(new RangeMap([[1, 2, { a: 1 }]]), { depth: 0 })).toBe(
    "RangeMap(1) { [ 1, 2 ] => [Object] }",
  );
});
