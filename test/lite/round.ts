// One seeded round of random calls on sortwood/lite, each checked against a sorted array. Clones and iterators stay
// alive across writes. The lockstep test and the fuzzer both run this.
import assert from "node:assert/strict";
import { type ScanOptions, TreeMap, TreeSet } from "sortwood/lite";
import { type Draw, flip, pick, rarely, seededDraw } from "../model/draw.js";
import { checkTree, treeOf } from "./invariants.js";
import { type Order, ORDERS } from "./orders.js";

type Entry = [key: unknown, value: unknown];
type Subject = { real: TreeSet<unknown> | TreeMap<unknown, unknown>; rows: Entry[] };
type Loop = { subject: Subject; real: Iterator<Entry>; scan: ScanOptions<unknown>; last?: Entry };

const STEPS = 20_000;
const MAX_SUBJECTS = 4;
const NEIGHBOURS = ["lower", "floor", "ceiling", "higher"] as const;

export class Coverage {
  readonly operations = new Map<string, number>();
  mostLevels = 0;
  readonly nodes = { coded: 0, plain: 0 };

  count(operation: string): void {
    this.operations.set(operation, (this.operations.get(operation) ?? 0) + 1);
  }
}

function same(actual: unknown, expected: unknown) {
  if (!Object.is(actual, expected)) assert.fail(`got ${String(actual)}, and not ${String(expected)}`);
}

function sameEntry(actual: Entry | undefined, expected: Entry | undefined) {
  same(actual?.[0], expected?.[0]);
  same(actual?.[1], expected?.[1]);
}

class Round {
  readonly subjects: Subject[];
  readonly loops: Loop[] = [];
  readonly compare: (a: unknown, b: unknown) => number;
  readonly isMap: boolean;
  readonly ids: number;
  /** Of ten writes, how many add; and the id of the next key while they come in a run. */
  growth = 7;
  run: { id: number; step: number } | undefined;

  constructor(
    readonly draw: Draw,
    readonly order: Order,
    readonly coverage: Coverage,
  ) {
    this.compare = order.compare as never;
    this.isMap = flip(draw);
    this.ids = pick(draw, [12, 150, 3000, 100_000]);
    const Class = this.isMap ? TreeMap : TreeSet;
    this.subjects = [{ real: new Class(order.isNatural ? undefined : this.compare), rows: [] }];
  }

  /** How many rows are below the key, or with `orEqual`, not above it. */
  rank({ rows }: Subject, key: unknown, orEqual = false) {
    let [low, high] = [0, rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.compare(rows[middle][0], key) < (orEqual ? Number.MIN_VALUE : 0)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  anyKey({ rows }: Subject) {
    const { draw, order, ids } = this;
    if (order.probe && rarely(draw, 4)) return order.probe(draw(ids), draw);
    return rows.length > 0 && flip(draw) ? rows[draw(rows.length)][0] : order.key(draw(ids));
  }

  /** A set's item as the entry that the model keeps. */
  entryOf(item: unknown) {
    return (this.isMap || item === undefined ? item : [item, item]) as Entry | undefined;
  }

  call({ real }: Subject, name: string, ...args: unknown[]) {
    return this.entryOf(Reflect.apply(Reflect.get(real, this.isMap ? `${name}Entry` : name), real, args));
  }

  add(subject: Subject) {
    const { real, rows } = subject;
    const key = this.order.key(this.run ? Math.max((this.run.id += this.run.step), 0) : this.draw(this.ids));
    const [at, stored, value] = [this.rank(subject, key), key === 0 ? 0 : key, this.draw(1000)];
    const old = this.rank(subject, key, true) > at ? rows[at] : undefined;
    let entry: Entry = [stored, stored];
    if (real instanceof TreeMap) [entry] = [[old ? old[0] : stored, value], real.set(key, value)];
    else if (rarely(this.draw, 4)) same(real.replace(key), old?.[0]);
    else [entry] = [old ?? entry, same(real.add(key), !old)];
    rows.splice(at, old ? 1 : 0, entry);
  }

  remove(subject: Subject) {
    const { real, rows } = subject;
    if (this.run) {
      const isFirst = this.run.step > 0;
      return sameEntry(
        this.call(subject, isFirst ? "pollFirst" : "pollLast"),
        isFirst ? rows.shift() : rows.pop(),
      );
    }
    const key = this.anyKey(subject);
    const at = this.rank(subject, key);
    same(real.delete(key), rows.splice(at, this.rank(subject, key, true) - at).length > 0);
  }

  lookUp(subject: Subject) {
    const { real, rows } = subject;
    const key = this.anyKey(subject);
    const [below, notAbove] = [this.rank(subject, key), this.rank(subject, key, true)];
    const which = this.draw(7);
    if (which === 4) same(real.has(key), notAbove > below);
    else if (which === 5) same(real.get(key), notAbove > below ? rows[below][1] : undefined);
    else if (which === 6) same(real.rank(key), below);
    else
      sameEntry(
        this.call(subject, NEIGHBOURS[which], key),
        rows[[below - 1, notAbove - 1, below, notAbove][which]],
      );
  }

  at({ real, rows }: Subject) {
    const index = this.draw(2 * rows.length + 3) - rows.length - 1;
    sameEntry(this.entryOf(real.at(index)), rows.at(index));
    same(real.size, rows.length);
  }

  startLoop(subject: Subject) {
    const scan: Record<string, unknown> = { reverse: flip(this.draw) };
    for (const names of [
      ["gt", "gte"],
      ["lt", "lte"],
    ])
      if (flip(this.draw)) scan[pick(this.draw, names)] = this.anyKey(subject);
    this.loops[this.draw(Math.min(this.loops.length + 1, 3))] = {
      subject,
      scan,
      real: subject.real.entries(scan),
    };
  }

  stepLoop() {
    if (this.loops.length === 0) return;
    const loop = pick(this.draw, this.loops);
    const { subject, scan } = loop;
    const { gt, gte, lt, lte, reverse } = scan;
    const rank = (key: unknown, orEqual: boolean, open: number) =>
      key === undefined ? open : this.rank(subject, key, orEqual);
    const low = Math.max(rank(gt, true, 0), rank(gte, false, 0));
    const high = Math.min(rank(lt, false, subject.rows.length), rank(lte, true, subject.rows.length));
    let at = reverse ? rank(loop.last?.[0], false, high) - 1 : rank(loop.last?.[0], true, low);
    for (let steps = pick(this.draw, [1, 1, 3, 90]); steps-- > 0; at += reverse ? -1 : 1) {
      loop.last = at >= low && at < high ? subject.rows[at] : undefined;
      sameEntry(loop.real.next().value, loop.last);
      if (!loop.last) return void this.loops.splice(this.loops.indexOf(loop), 1);
    }
  }

  clone({ real, rows }: Subject) {
    const index =
      this.subjects.length < MAX_SUBJECTS ? this.subjects.length : 1 + this.draw(MAX_SUBJECTS - 1);
    this.subjects[index] = { real: real.clone(), rows: rows.slice() };
  }

  changePace(subject: Subject) {
    const { draw } = this;
    this.growth = pick(draw, [1, 5, 8, 9, 10]);
    this.run = rarely(draw, 3) ? { id: draw(this.ids), step: pick(draw, [1, -1]) } : undefined;
    if (flip(draw))
      this.order.move?.(new Set(this.subjects.flatMap(({ rows }) => rows.map(([key]) => key))), draw);
    if (!rarely(draw, 30)) return;
    subject.real.clear();
    subject.rows.length = 0;
  }

  checkWhole({ real, rows }: Subject) {
    const { levels, coded, plain } = checkTree(treeOf(real), this.order.isFresh === true);
    const { coverage } = this;
    coverage.mostLevels = Math.max(coverage.mostLevels, levels);
    coverage.nodes.coded += coded;
    coverage.nodes.plain += plain;
    const items = real.toArray();
    same(items.length, rows.length);
    items.forEach((item, i) => sameEntry(this.entryOf(item), rows[i]));
  }

  nextOperation() {
    const ticket = this.draw(2000);
    if (ticket < 1200) return this.draw(10) < this.growth ? "add" : "remove";
    if (ticket < 1994)
      return pick(this.draw, [
        "lookUp",
        "lookUp",
        "lookUp",
        "lookUp",
        "at",
        "startLoop",
        "stepLoop",
        "stepLoop",
      ] as const);
    return ticket < 1997 ? "clone" : ticket < 1999 ? "changePace" : "checkWhole";
  }
}

/** Gives the number of operations. */
export function runRound(seed: number, coverage: Coverage): number {
  const draw = seededDraw(seed);
  const round = new Round(draw, pick(draw, ORDERS)(), coverage);
  for (let step = 0; step < STEPS; step++) {
    const operation = round.nextOperation();
    try {
      round[operation](rarely(draw, 5) ? pick(draw, round.subjects) : round.subjects[0]);
    } catch (error) {
      throw new Error(`Step ${step}, ${operation}, under "${round.order.name}": ${String(error)}`, {
        cause: error,
      });
    }
    coverage.count(`lite: ${operation}`);
  }
  for (const subject of round.subjects) round.checkWhole(subject);
  coverage.count(`lite order: ${round.order.name}`);
  return STEPS;
}
