// However another library copies a collection, the result has every item in order, or its first use throws.
import rfdc from "rfdc";
import {
  caseInsensitiveOrder,
  comparing,
  type Comparator,
  Float64TreeSet,
  Int32TreeSet,
  Ranking,
  reverseOrder,
  TreeMap,
  TreeMultiset,
  TreeSet,
} from "sortwood";
import SuperJSON from "superjson";
import { describe, expect, it } from "vitest";
import { ascending, range } from "../contract/support.js";
import { checkInvariants } from "../support/invariants.js";
import { COPIERS } from "./copiers.js";
import { BRIEF_FORMS, insert, itemsOf, KINDS, type Target, titled, type Whole } from "./forms.js";
import { expectEqual, expectUnequal } from "./judges.js";

type Sized = Iterable<unknown> & { readonly size: number };

const stateOf = (target: Sized) => [target.size, itemsOf(target)];
const orderOf = (target: Target) => (target as Partial<Whole>).comparator?.();
const blank = <T extends object>(model: T) => new (model.constructor as new () => T)();

function expectWholeOrRefused(copy: Sized, original: Sized): void {
  let state;
  try {
    state = stateOf(copy);
  } catch (error) {
    expect((error as Error).name).toMatch(/^(Type|Range)Error$/);
    expect(() => stateOf(copy)).toThrow((error as Error).constructor);
    return;
  }
  expect(state).toEqual(stateOf(original));
}

describe.each(Object.entries(COPIERS))("a deep copy by %s", (_, deepCopy) => {
  describe.each(titled(BRIEF_FORMS))("of a %s", (_, { make, key, numbers, reach }) => {
    const stateAt = (held: number[]) => stateOf(reach(make(held)));

    it("has the same items and order, and shares no write with the original", () => {
      const whole = make(numbers);
      const target = reach(whole);
      const copy = deepCopy(target);
      const late = deepCopy({ list: [{ target }] }).list[0].target;
      expect(stateOf(copy)).toEqual(stateAt(numbers));
      expect(orderOf(copy)).toBe(orderOf(target));
      insert(copy, key(3));
      expect(stateOf(target)).toEqual(stateAt(numbers));
      whole.clear();
      expect(stateOf(copy)).toEqual(stateAt([...numbers, 3]));
      // This copy is first used after its original has changed.
      expect(stateOf(late)).toEqual(stateAt(numbers));

      const second = deepCopy(copy);
      copy.delete(key(4));
      insert(second, key(5));
      expect(stateOf(second)).toEqual(stateAt([...numbers, 3, 5]));
      expect(stateOf(copy)).toEqual(stateAt([...numbers.filter((n) => n !== 4), 3]));
      expect(stateOf(deepCopy(deepCopy(second)))).toEqual(stateOf(second));
    });

    it("is deeply equal to the original just while they hold the same", () => {
      const whole = make(numbers);
      const target = reach(whole);
      const [copy, unused] = [deepCopy(target), deepCopy(target)];
      expectEqual(copy, target, "before its first use");
      expect(stateOf(copy)).toEqual(stateOf(target));
      expectEqual(copy, target, "after its first use");
      copy.delete(key(4));
      expectUnequal(copy, target, "after a write to the copy");
      whole.delete(key(4));
      expectEqual(copy, target, "after the same write to both");
      expectUnequal(unused, target, "after a write to the original");
    });
  });

  it.each(KINDS)("keeps the comparator of a $name, also of an empty one", ({ make, key }) => {
    const orders: Comparator<number>[] = [(a, b) => Number(b) - Number(a), comparing((n) => -Number(n))];
    for (const order of orders) {
      for (const numbers of [[], [1, 3]]) {
        const copy = deepCopy(make(numbers, order));
        for (const n of [0, 2]) insert(copy, key(n));
        expect(copy.comparator()).toBe(order);
        expect(stateOf(copy)).toEqual(stateOf(make([...numbers, 0, 2], order)));
        checkInvariants(copy);
      }
    }
  });

  it("copies keys and values, and collections among them", () => {
    const original = new TreeMap([[new Date(1), { tags: new TreeSet(["a"]) }]]);
    // At the top level, ramda would call the map's own clone(), which is shallow.
    const [[date, { tags }]] = deepCopy({ original }).original;
    date.setTime(2);
    tags.add("b");
    expect(tags.toArray()).toEqual(["a", "b"]);
    expect([...original].map(([at, value]) => [+at, value.tags.toArray()])).toEqual([[1, ["a"]]]);
  });

  it("keeps a multiset's ties in sequence", () => {
    const ties = new TreeMultiset(["b", "A", "B", "a"], caseInsensitiveOrder);
    expect(deepCopy(ties).toArray()).toEqual(["A", "a", "b", "B"]);
    expect(deepCopy(ties.descendingSet()).toArray()).toEqual(["B", "b", "a", "A"]);
  });
});

describe.each(titled(BRIEF_FORMS))("%s", (_, { make, key, numbers, reach, access }) => {
  const isAdapter = access.endsWith("asSet");

  it("is copied by rfdc as plain data, which cannot pass for an empty collection", () => {
    const target = reach(make(numbers));
    const copy = rfdc()(target);
    expect(copy.size).toBeUndefined();
    expect(() => itemsOf(copy)).toThrow(TypeError);
    if (!isAdapter) expectWholeOrRefused(Object.setPrototypeOf(copy, Object.getPrototypeOf(target)), target);
  });

  const ALIASES: Record<string, (target: Target) => Target> = {
    "assigning to a new one": (target) => Object.assign(blank(target), target),
    "assigning to a bare object of its class": (target) =>
      Object.assign(Object.create(Object.getPrototypeOf(target)), target),
    "assigning to one that has been used": (target) => {
      const used = isAdapter ? new TreeSet<number>().asSet() : blank(target);
      insert(used, key(7));
      expect(itemsOf(used)).toHaveLength(1);
      return Object.assign(used, target);
    },
    "assigning to an alias that has been used": (target) => {
      const used = Object.assign(Object.create(Object.getPrototypeOf(target)), reach(make([3])));
      expect(itemsOf(used)).toHaveLength(1);
      return Object.assign(used, target);
    },
    "Object.create": (target) => Object.create(target),
  };

  it.each(Object.keys(ALIASES))("gets an alias by %s", (way) => {
    const whole = make(numbers);
    const target = reach(whole);
    const alias = ALIASES[way](target);
    expect(stateOf(alias)).toEqual(stateOf(reach(make(numbers))));
    expect(orderOf(alias)).toBe(orderOf(target));
    insert(whole, key(3));
    alias.delete(key(4));
    const expected = stateOf(reach(make([...numbers.filter((n) => n !== 4), 3])));
    expect([stateOf(alias), stateOf(target)]).toEqual([expected, expected]);
  });
});

it.each<[string, () => Sized, Sized]>([
  ["integers to a typed set", () => new Int32TreeSet(), new TreeSet(range(0, 1100))],
  ["fractions to a typed set", () => new Int32TreeSet(), new TreeSet([1.25, 1.5])],
  ["strings to a typed set", () => new Int32TreeSet(), new TreeSet(["a", "b"])],
  ["doubles to integers", () => new Int32TreeSet(), new Float64TreeSet(range(0, 550, 0.5))],
  ["a typed set to a set", () => new TreeSet(), new Int32TreeSet(range(0, 1100)).descendingSet()],
  ["repeats to a set", () => new TreeSet(), new TreeMultiset([1, 1, 2])],
  ["a set to a multiset", () => new TreeMultiset(), new TreeSet([1, 2], reverseOrder)],
])("assigning %s gives every item, or throws", (_, create, source) => {
  expectWholeOrRefused(Object.assign(create(), source), source);
  expectWholeOrRefused(Object.assign(create(), COPIERS.lodash(source)), source);
});

function throughSuperjson<T extends object>(collection: T): T {
  const superjson = new SuperJSON();
  superjson.registerClass(collection.constructor as new () => T);
  return superjson.parse<{ collection: T }>(superjson.stringify({ collection })).collection;
}

describe.each<[string, <T extends object>(collection: T) => T]>([
  ["superjson", throughSuperjson],
  ["JSON and assignment", (each) => Object.assign(blank(each), JSON.parse(JSON.stringify({ ...each })))],
])("a trip through %s", (_, trip) => {
  // JSON has no bigints.
  const forms = BRIEF_FORMS.filter(({ name, access }) => !/BigInt/.test(name) && !/asSet/.test(access));

  function expectRefused(copy: Target): void {
    const uses = [() => copy.size, () => itemsOf(copy), () => copy.has(2), () => insert(copy, 3)];
    for (const use of [...uses, ...uses]) expect(use).toThrow(TypeError);
  }

  it.each(titled(forms.filter(({ access }) => !/descending/.test(access))))(
    "brings back a %s",
    (_, { make, numbers, reach }) => {
      const copy = trip(reach(make(numbers)));
      expect(stateOf(copy)).toEqual(stateOf(reach(make(numbers))));
      insert(copy, 3);
      expect(stateOf(trip(copy))).toEqual(stateOf(reach(make([...numbers, 3]))));
      expect(stateOf(trip(reach(make([]))))).toEqual([0, []]);
    },
  );

  it.each<[string, unknown[]]>([
    ["strings", ["", "2020-01-01T00:00:00.000Z", "é"]],
    ["numbers", [-1e300, 0.1, 2 ** 53]],
    ["booleans", [false, true]],
    ["arrays", [[], ["a", 1], ["a", 1, [true]]]],
  ])("brings back %s", (_, keys) => {
    expect(trip(new TreeSet(keys)).toArray()).toEqual(keys);
    expect([...trip(new TreeMap(keys.map((key) => [key, 0]))).keys()]).toEqual(keys);
  });

  it.each(titled(forms.filter(({ access }) => /descending/.test(access))))(
    "cannot bring back a %s, and says so",
    (_, { make, numbers, reach }) => {
      for (const held of [numbers, [2], []]) expectRefused(trip(reach(make(held))));
    },
  );

  it.each(KINDS.filter(({ name }) => !/BigInt/.test(name)))(
    "cannot bring back the comparator of a $name, and says so",
    ({ make }) => {
      for (const order of [ascending, reverseOrder, comparing(Math.abs)]) {
        for (const numbers of [[], [1], [1, 2, 3]]) expectRefused(trip(make(numbers, order)));
      }
    },
  );

  it.each<[string, unknown[]]>([
    ["dates", [new Date(1), new Date(2)]],
    ["dates inside arrays", [["a"], ["b", [new Date(1)]], ["c"]]],
    ["infinities", [1, Infinity]],
    ["bytes", [Uint8Array.of(1)]],
  ])("cannot bring back %s, and says so", (_, keys) => {
    const map = new TreeMap(keys.map((key) => [key, 0]));
    for (const each of [new TreeSet(keys), new TreeMultiset(keys), map, map.keySet()])
      expectRefused(trip(each as Target));
  });

  it("brings back asSet() whole, or throws", () => {
    for (const set of [new TreeSet([1, 2]), new TreeSet([1, 2], reverseOrder)])
      expectWholeOrRefused(trip(set.asSet()), set);
  });
});

describe.each<[string, Sized, string]>([
  ["TreeSet", new TreeSet(["b", "a"]), '{"_contents":{"items":["a","b"]}}'],
  ["TreeSet", new TreeSet(), '{"_contents":{"items":[]}}'],
  ["Int32TreeSet", new Int32TreeSet([14, 3]), '{"_contents":{"items":[3,14]}}'],
  ["TreeMultiset", new TreeMultiset([2, 1, 2]), '{"_contents":{"items":[1,2,2]}}'],
  ["TreeMap", new TreeMap().set([2], "b").set([1], null), '{"_contents":{"items":[[[1],null],[[2],"b"]]}}'],
  ["Ranking", new Ranking().set("ada", 9).set("bo", 5), '{"_contents":{"items":[[5,"bo"],[9,"ada"]]}}'],
])("the text that version 0.1.0 saved for a %s", (name, expected, text) => {
  it("is read by superjson", () => {
    const superjson = new SuperJSON();
    superjson.registerClass(expected.constructor as new () => Sized);
    const saved = `{"json":${text},"meta":{"values":[["class","${name}"]],"v":1}}`;
    expect(stateOf(superjson.parse<Sized>(saved))).toEqual(stateOf(expected));
  });

  it("is read by assignment", () => {
    expect(stateOf(Object.assign(blank(expected), JSON.parse(text)))).toEqual(stateOf(expected));
  });
});

it("an object of the class that has no contents is refused", () => {
  expect(() => Object.create(TreeSet.prototype).size).toThrow(/no sorted collection/);
});

it("a deep copy that is frozen before or after its first read refuses writes", () => {
  const [early, late] = [0, 1].map(() => COPIERS.lodash(new TreeSet([1, 2])));
  expect(late.size).toBe(2);
  for (const copy of [early, late]) {
    expect(() => Object.freeze(copy).add(3)).toThrow(TypeError);
    expect(copy.toArray()).toEqual([1, 2]);
  }
});
