// The members of `RangeSet` and `RangeMap`, against cells.
import { RangeMap, RangeSet } from "sortwood";
import { agree, attempt, requireSame } from "../agree.js";
import { flip, pick, rarely } from "../draw.js";
import { Cells, GAP } from "./cells.js";
import { elementsOf, type Ends, type Ranked, ranksOf, type Twin } from "./ends.js";
import type { RangeKeys } from "./keys.js";

/** Few, so that neighbours often have the same one. `Object.is` tells the zeros apart, and NaN is itself. */
const VALUES = ["a", "b", 0, -0, NaN, undefined];

const ALGEBRA = {
  union: (isOwn: boolean, isOther: boolean) => isOwn || isOther,
  intersection: (isOwn: boolean, isOther: boolean) => isOwn && isOther,
  difference: (isOwn: boolean, isOther: boolean) => isOwn && !isOther,
};

const SHARED = [
  "delete",
  "has",
  "intersects",
  "within",
  "gaps",
  "startWalk",
  "stepWalk",
  "stepWalk",
] as const;
const OF_SETS = [...SHARED, "add", "add", "delete", "rangeAt", "encloses", "algebra"] as const;
const OF_MAPS = [...SHARED, "set", "set", "set", "compute", "get", "entryAt"] as const;

/** A collection of many short ranges. They are in order up to some point, and then overlap at random. */
export function disjointTwin(ends: Ends, { order }: RangeKeys, hasValues: boolean, isFull: boolean): Twin {
  const { draw, universe } = ends;
  const ranks = [...new Set(universe.keys.map((key) => key.rank))];
  const cells = new Cells(Array(universe.keys.length).fill(GAP), hasValues);
  const tuples: unknown[] = [];
  const put = (from: number, to: number, value: unknown): void => {
    cells.fill(from, to, hasValues ? value : undefined);
    tuples.push(ends.tupleOf(hasValues ? [from, to, value] : [from, to]));
  };
  // A map's entries touch for a long way, and a set's now and then.
  for (
    let i = 0;
    isFull && i + 1 < ranks.length;
    i += rarely(draw, hasValues ? 200 : 16) === hasValues ? 2 : 1
  )
    put(ranks[i], ranks[i + 1], VALUES[i % VALUES.length]);
  for (let count = isFull ? draw(4) : 0; count > 0; count--) {
    const i = draw(ranks.length);
    put(ranks[i], ranks[Math.min(i + draw(4), ranks.length - 1)], pick(draw, VALUES));
  }
  return new DisjointTwin(new (hasValues ? RangeMap : RangeSet)(tuples as never, order), cells, ends, order);
}

class DisjointTwin implements Twin {
  private walk: [real: Iterator<unknown>, model: Iterator<Ranked>] | undefined;

  constructor(
    readonly real: object,
    private readonly cells: Cells,
    private readonly ends: Ends,
    private readonly order: RangeKeys["order"],
  ) {}

  entries(): Ranked[] {
    return [...this.cells.within()];
  }

  withCopy(real: object): Twin {
    return new DisjointTwin(real, this.cells.clone(), this.ends, this.order);
  }

  clear(): void {
    this.cells.values.fill(GAP);
  }

  step(): string {
    const name = pick(this.ends.draw, this.cells.hasValues ? OF_MAPS : OF_SETS);
    this[name]();
    return name;
  }

  /** A long write wipes out much, so the larger the collection, the more seldom one comes. */
  private write(method: string, rest: unknown[], predict: (from: number, to: number) => unknown): void {
    const window = this.ends.window(this.cells.values.length);
    agree(this.real, method, [...elementsOf(window), ...rest], () => predict(...ranksOf(window)));
  }

  private ask(method: string, predict: (values: unknown[]) => boolean): void {
    const window = this.ends.window(16);
    agree(this.real, method, elementsOf(window), () => predict(this.cells.values.slice(...ranksOf(window))));
  }

  private list(method: "within" | "gaps"): void {
    const window = this.ends.window(32);
    this.ends.agreeOnAll(this.real, method, elementsOf(window), () => [
      ...this.cells[method](...ranksOf(window)),
    ]);
  }

  private lookUp(method: string, answerFor?: (entry: Ranked | undefined) => unknown): void {
    const { element, rank } = this.ends.key();
    const entry = this.cells.entryAt(rank);
    if (answerFor) agree(this.real, method, [element], () => answerFor(entry));
    else this.ends.agreeOnOne(this.real, method, [element], () => entry);
  }

  add = () => this.write("add", [], (from, to) => this.cells.fill(from, to, undefined));
  delete = () => this.write("delete", [], (from, to) => this.cells.fill(from, to, GAP));
  has = () => this.lookUp("has", (entry) => entry !== undefined);
  get = () => this.lookUp("get", (entry) => entry?.[2]);
  rangeAt = () => this.lookUp("rangeAt");
  entryAt = () => this.lookUp("entryAt");
  intersects = () => this.ask("intersects", (values) => values.some((value) => value !== GAP));
  encloses = () => this.ask("encloses", (values) => !values.includes(GAP));
  within = () => this.list("within");
  gaps = () => this.list("gaps");

  set(): void {
    const value = pick(this.ends.draw, VALUES);
    this.write("set", [value], (from, to) => (this.cells.fill(from, to, value), this.real));
  }

  compute(): void {
    const shift = this.ends.draw(VALUES.length);
    const period = pick(this.ends.draw, [2, VALUES.length]);
    const remap = (stored: unknown): unknown =>
      VALUES[(VALUES.findIndex((value) => Object.is(value, stored)) + shift) % period];
    const offered: unknown[] = [];
    const expected: unknown[] = [];
    this.write("compute", [(stored: unknown) => (offered.push(stored), remap(stored))], (from, to) => {
      for (const [start, end, value] of [...this.cells.parts(from, to)]) {
        const stored = value === GAP ? undefined : value;
        expected.push(stored);
        this.cells.fill(start, end, remap(stored) ?? GAP);
      }
      return this.real;
    });
    requireSame("What compute() offered", offered, expected);
  }

  startWalk(): void {
    const { real, cells, ends } = this;
    if (this.walk && !rarely(ends.draw, 8)) return;
    const method = pick(ends.draw, ["within", "gaps", undefined] as const);
    const window = ends.window(2);
    this.walk = method
      ? (attempt(real, method, elementsOf(window), () =>
          cells[method](...ranksOf(window)),
        ) as typeof this.walk)
      : [(real as Iterable<unknown>)[Symbol.iterator](), cells.within()];
  }

  stepWalk(): void {
    if (!this.walk) return;
    const [actual, expected] = this.walk.map((iterator) => iterator.next());
    requireSame(
      "An iterator's step",
      [actual.done, this.ends.ranked(actual.value)],
      [expected.done, expected.value],
    );
    if (expected.done && flip(this.ends.draw)) this.walk = undefined;
  }

  /** The operand is nearly this set, or has a few ranges. It comes as a set, or as an array that descends. */
  algebra(): void {
    const { real, cells, ends, order } = this;
    const { draw } = ends;
    if (!rarely(draw, 2 + (cells.values.length >> 5))) return;
    const isNear = flip(draw);
    const other = new DisjointTwin(
      isNear ? (real as RangeSet<unknown>).clone() : new RangeSet(order),
      isNear
        ? cells.clone()
        : new Cells(
            cells.values.map(() => GAP),
            false,
          ),
      ends,
      order,
    );
    for (let count = draw(isNear ? 4 : 40); count > 0; count--)
      other[pick(draw, ["add", "add", "delete"] as const)]();
    const operand = flip(draw) ? other.real : (other.real as RangeSet<unknown>).toArray().reverse();
    const theirs = other.cells.values;
    agree(real, "equals", [operand], () => cells.values.every((value, i) => value === theirs[i]));
    for (const [method, keeps] of Object.entries(ALGEBRA)) {
      const values = cells.values.map((value, i) =>
        keeps(value !== GAP, theirs[i] !== GAP) ? undefined : GAP,
      );
      ends.agreeOnAll(real, method, [operand], () => [...new Cells(values, false).within()]);
    }
  }
}
