// The collections of ranges under comparators, extractors and callbacks that throw, write or lie.
import assert from "node:assert/strict";
import {
  type Comparator,
  comparing,
  ConcurrentModificationError,
  IntervalTree,
  RangeMap,
  RangeSet,
  reversed,
} from "sortwood";
import { describe, it } from "vitest";
import { Boom, range } from "../contract/support.js";
import { call } from "../model/agree.js";
import { type Draw, pick, seededDraw } from "../model/draw.js";
import { checkInvariants } from "../support/invariants.js";

/** Enough to fill two real leaves exactly, so that splitting a range splits a node too. */
const STARTS = range(0, 1280, 10);
/** No call below needs nearly this many comparisons, unless it hangs. */
const MOST_CALLS = 100_000;
const BOOM = new Boom();

/** All the user code of one collection. */
class UserCode {
  calls = 0;
  hook: ((call: number) => unknown) | undefined;
  distort = (order: number): number => order;

  readonly extract = (key: number): number => {
    assert.equal(typeof key, "number", "user code got something that is no key");
    assert(this.calls < MOST_CALLS, "the call does not end");
    const { hook } = this;
    // What the hook does may call user code too, which then behaves.
    this.hook = undefined;
    try {
      hook?.(this.calls);
    } finally {
      this.calls++;
      this.hook = hook;
    }
    return key;
  };

  readonly compare = (a: number, b: number): number => {
    assert.equal(typeof b, "number", "user code got something that is no key");
    return this.distort(this.extract(a) - b);
  };

  /** Runs an action under a hook. Gives the error that it threw, if any. */
  run(action: () => unknown, hook: UserCode["hook"]): unknown {
    Object.assign(this, { calls: 0, hook });
    try {
      return void action();
    } catch (error) {
      return error;
    } finally {
      Object.assign(this, { hook: undefined, distort: (order: number) => order });
    }
  }
}

const ORDERS: Record<string, (user: UserCode) => Comparator<number>> = {
  "a comparator": (user) => user.compare,
  "an extractor": (user) => comparing(user.extract),
  "a reversed comparator": (user) => reversed((a: number, b: number) => user.compare(b, a)),
};

type Ranges = RangeSet<number> | RangeMap<number, number> | IntervalTree<number, number>;
type Call = [member: string, ...args: unknown[]];

/** One splits a range, one joins two, one covers many, and one lies past the end. */
const WINDOWS = [
  [301, 303],
  [305, 310],
  [12, 903],
  [2000, 2001],
];
const overWindows = (member: string, ...rest: unknown[]): Call[] =>
  WINDOWS.map((ends) => [member, ...ends, ...rest]);
const READS: Call[] = [
  ["has", 301],
  ["intersects", 306, 311],
  ["within", 302, 333],
  ["gaps", 302, 333],
];

const CLASSES = [
  {
    name: "RangeSet",
    adder: "add",
    make: (order: Comparator<number>): Ranges =>
      new RangeSet(
        STARTS.map((n) => [n, n + 5]),
        order,
      ),
    calls: (): Call[] => [
      ...overWindows("add"),
      ...overWindows("delete"),
      ...READS,
      ["encloses", 301, 303],
      ...["intersection", "equals"].map((member): Call => [
        member,
        [
          [22, 33],
          [1, 12],
        ],
      ]),
    ],
  },
  {
    name: "RangeMap",
    adder: "set",
    // The entries from 500 on touch, for long enough that `gaps` searches for the end of their run.
    make: (order: Comparator<number>): Ranges =>
      new RangeMap(
        STARTS.map((n) => [n, n + (n < 500 ? 5 : 10), n]),
        order,
      ),
    calls: (user: UserCode): Call[] => [
      ...overWindows("set", 300),
      ...overWindows("set", -1),
      ...overWindows("delete"),
      ...READS,
      ["gaps", 480, 2000],
      ["compute", 302, 333, (stored = 0) => user.extract(stored) + 1],
    ],
  },
  {
    name: "IntervalTree",
    adder: "add",
    make: (compare: Comparator<number>): Ranges =>
      new IntervalTree(
        STARTS.map((n) => [n - (n % 20), n + 25, n]),
        { compare },
      ),
    calls: (): Call[] => [
      ...overWindows("add", -1),
      ["add", 300, 325, -1],
      ["delete", 300, 335, 310],
      ["delete", 300, 335, -1],
      ["containing", 301],
      ["overlapping", 302, 333],
      ["intersects", 302, 333],
    ],
  },
];

/** Makes a call, and runs to its end any iterator that it gives. */
function perform(target: Ranges, [member, ...args]: Call): unknown {
  const result = call(target, member, args);
  return typeof result === "object" ? [...(result as Iterable<unknown>)] : result;
}

describe.each(CLASSES)("a $name", ({ name, adder, make, calls }) => {
  describe.each(Object.keys(ORDERS))("under %s", (orderName) => {
    const user = new UserCode();
    const order = ORDERS[orderName](user);
    const text = (ranges: Ranges) => JSON.stringify(ranges);
    const before = text(make(order));
    const fresh = () => ((user.calls = 0), make(order));

    it("is as it was after user code throws, at whichever call", () => {
      for (const each of calls(user)) {
        const expected = perform(fresh(), each);
        const original = fresh();
        const target = original.clone();
        let answer: unknown;
        let failAt = 0;
        for (; ; failAt++) {
          const thrown = user.run(
            () => (answer = perform(target, each)),
            (n) => n === failAt && assert.fail(BOOM),
          );
          if (user.calls <= failAt) break;
          assert.equal(thrown, BOOM, `${each}, at call ${failAt}`);
          assert.equal(text(target), before, `${each}, at call ${failAt}`);
        }
        assert(failAt > 0, `${each} called no user code`);
        assert.deepEqual(answer, expected, `${each} after its failures`);
        assert.equal(text(original), before);
        checkInvariants(target);
      }
    });

    const meddlings = (draw: Draw): ((target: Ranges) => unknown)[] => {
      const start = pick(draw, [300, pick(draw, STARTS)]);
      return [
        (target) => target.clear(),
        (target) => call(target, adder, [start + 6, start + 7, -2]),
        // In a set or a map this changes one row in place.
        (target) => call(target, adder, [start, start + 6, -2]),
        (target) => call(target, "delete", name === "IntervalTree" ? [300, 325, 300] : [start, start + 700]),
      ];
    };

    it("holds just what a write from user code has left, or that and the call's own write", () => {
      const draw = seededDraw(1);
      const original = fresh();
      let refusals = 0;
      for (const each of calls(user)) {
        user.run(() => perform(original.clone(), each), undefined);
        const count = user.calls;
        for (let round = 0; round < 12; round++) {
          const [target, expected] = [original.clone(), original.clone()];
          const [strikeAt, meddle] = [draw(count), pick(draw, meddlings(draw))];
          let hasStruck = false;
          const thrown = user.run(
            () => perform(target, each),
            (n) => n === strikeAt && ((hasStruck = true), meddle(target)),
          );
          if (hasStruck) meddle(expected);
          if (thrown instanceof ConcurrentModificationError) refusals++;
          else if (thrown) throw thrown;
          else perform(expected, each);
          assert.equal(text(target), text(expected), `${each}, at call ${strikeAt}`);
          checkInvariants(target);
        }
      }
      assert(refusals > 0);
      assert.equal(text(original), before);
    });

    it("lets user code read it and clone it", () => {
      for (const each of calls(user)) {
        const target = fresh();
        const clones: Ranges[] = [];
        let answer: unknown;
        const look = (n: number) =>
          n < 60 && n % 3 === 0 && target.intersects(900, 901) && clones.push(target.clone());
        assert.ifError(user.run(() => (answer = perform(target, each)), look));
        assert.deepEqual(answer, perform(fresh(), each));
        // Reading the result of a write calls no user code, so every clone is from before it.
        for (const clone of clones) assert.equal(text(clone), before);
        checkInvariants(target);
      }
    });

    it.runIf(orderName.endsWith("comparator"))(
      "stays sound, and does not hang, when the comparator lies",
      () => {
        const draw = seededDraw(2);
        const lies = [-1, 0, 1].map((answer) => (_: number) => answer);
        for (const oneIn of [1, 4, 4, 20, 20])
          lies.push((order) => (draw(oneIn) === 0 ? draw(3) - 1 : order));
        for (const lie of lies) {
          const original = fresh();
          const target = original.clone();
          for (const each of [...calls(user), ...calls(user)]) {
            user.distort = lie;
            const thrown = user.run(() => perform(target, each), undefined);
            if (thrown && !/^RangeError: Cannot (use the range|add the empty)/.test(String(thrown)))
              throw thrown;
            assert.equal([...target].length, target.size);
            checkInvariants(target, { ordered: false });
          }
          assert.equal(text(original), before);
        }
      },
    );
  });
});
