// Every class, at a size for each engine, and every way to reach one. Keys are given as plain numbers.
import {
  BigInt64TreeSet,
  type Comparator,
  Float64TreeSet,
  Int32TreeMap,
  Int32TreeSet,
  Int8TreeSet,
  type NavigableMap,
  type NavigableSet,
  Ranking,
  TreeMap,
  TreeMultiset,
  TreeSet,
  Uint32TreeSet,
} from "sortwood";
import { illTyped, range } from "../contract/support.js";

export type NumberSet = NavigableSet<number>;
export type NumberMap = NavigableMap<number, unknown>;
export type Whole = NumberSet | NumberMap;
export type Target = Whole | Set<number>;

export interface Kind {
  readonly name: string;
  /** A number of keys that puts a typed collection on the SIMD kernel, if its type has that many. */
  readonly large: number;
  /** The key for a number. A bigint passes for a number here, so that one table serves every class. */
  key(n: number): number;
  make(numbers: number[], order?: Comparator<number>): Whole;
}

function setKind(
  Class: new (keys: never, order: never) => object,
  large = 1100,
  key = (n: number) => n,
): Kind {
  const make: Kind["make"] = (numbers, order) =>
    new Class(illTyped(numbers.map(key)), illTyped(order)) as Whole;
  return { name: Class.name, large, key, make };
}

export const KINDS: Kind[] = [
  setKind(TreeSet, 200),
  setKind(TreeMultiset, 200),
  setKind(Int8TreeSet, 50),
  setKind(Int32TreeSet),
  setKind(Uint32TreeSet),
  setKind(Float64TreeSet),
  setKind(BigInt64TreeSet, 1100, (n) => illTyped(BigInt(n))),
  {
    name: "TreeMap",
    large: 200,
    key: (n) => n,
    make: (numbers, order) => new TreeMap(numbers.map(entryOf), order),
  },
  {
    name: "Int32TreeMap",
    large: 1100,
    key: (n) => n,
    make: (numbers, order) => new Int32TreeMap(numbers.map(entryOf), order),
  },
];

export function entryOf(n: number): [number, unknown] {
  return [n, `v${n}`];
}

export function isMap(target: unknown): target is NumberMap {
  return target instanceof TreeMap || target instanceof Int32TreeMap;
}

export function insert(target: Target, key: number): void {
  if (isMap(target)) target.set(...entryOf(key));
  else if (target instanceof Ranking) target.set(key, 10 * key);
  else target.add(key);
}

export function between(whole: Whole, from: number, to: number): Whole {
  return isMap(whole) ? whole.subMap(from, to) : whole.subSet(from, to);
}

export function descending(whole: Whole): Whole {
  return isMap(whole) ? whole.descendingMap() : whole.descendingSet();
}

/** What a loop yields. A loop that outruns every collection here throws instead of hanging. */
export function itemsOf(target: Iterable<unknown>): unknown[] {
  const items = [];
  for (const item of target) if (items.push(item) > 10_000) throw new Error("The loop does not end.");
  return items;
}

export interface Form extends Kind {
  readonly title: string;
  readonly access: string;
  /** The even numbers from 0 that a test starts with. A bounded view leaves out the first and the last. */
  readonly numbers: number[];
  reach(whole: Whole): Target;
}

function formsOf(kind: Kind, size: number): Form[] {
  const bounded = (whole: Whole) => between(whole, kind.key(1), kind.key(2 * size - 2));
  const ways: Record<string, Form["reach"]> = {
    whole: (whole) => whole,
    bounded,
    descending,
    "bounded descending": (whole) => descending(bounded(whole)),
  };
  if (kind.name.endsWith("TreeMap")) {
    ways.keySet = (whole) => (whole as NumberMap).keySet();
    ways["bounded keySet"] = (whole) => (bounded(whole) as NumberMap).keySet();
  } else if (kind.name !== "TreeMultiset") {
    ways.asSet = (whole) => (whole as NumberSet).asSet();
    ways["bounded asSet"] = (whole) => (bounded(whole) as NumberSet).asSet();
  }
  // The typed classes have most of their code in common, so one of them takes every way and the rest take two.
  const isBrief = /^(Int8|Uint32|Float64|BigInt64|Int32TreeMap)/.test(kind.name);
  return Object.entries(ways)
    .filter(([access]) => !isBrief || access === "whole" || access === "bounded descending")
    .map(([access, reach]) => ({
      ...kind,
      title: `${kind.name} of ${size}, ${access}`,
      access,
      numbers: range(0, 2 * size, 2),
      reach,
    }));
}

export const FORMS = KINDS.flatMap((kind) => [6, kind.large].flatMap((size) => formsOf(kind, size)));

/** A ranking passes for a map here. It has no views, and takes its direction from its form. */
export const RANKING_FORMS = ["whole", "descending"].map((access): Form => ({
  name: "Ranking",
  title: `Ranking, ${access}`,
  access,
  large: 200,
  numbers: range(0, 12, 2),
  key: (n) => n,
  make: (numbers) =>
    illTyped(
      new Ranking(
        numbers.map((n) => [n, 10 * n]),
        { descending: access === "descending" },
      ),
    ),
  reach: (whole) => whole,
}));

/** For tests that cost much for each form: every small one, a few large ones on each engine, and rankings. */
export const BRIEF_FORMS = FORMS.filter(
  ({ name, numbers, access }) =>
    numbers.length < 10 ||
    (/^(Int32TreeSet|Int32TreeMap|TreeMap)$/.test(name) && /^(whole|bounded descending)$/.test(access)),
).concat(RANKING_FORMS);

/** Rows for `describe.each`, which would cut a `$title` short. */
export function titled(forms: Form[]): [string, Form][] {
  return forms.map((form) => [form.title, form]);
}
