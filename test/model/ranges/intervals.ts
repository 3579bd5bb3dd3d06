// The members of `IntervalTree`, against a sorted array that every query reads in full.
import { ConcurrentModificationError, IntervalTree } from "sortwood";
import { agree, attempt, requireSame } from "../agree.js";
import { flip, pick, rarely } from "../draw.js";
import type { Row } from "../universe.js";
import { elementsOf, type Ends, type Ranked, ranksOf, type Twin } from "./ends.js";
import type { RangeKeys } from "./keys.js";

const VALUES = ["a", "b", 0, -0, NaN, undefined];
const MEMBERS = [
  "add",
  "add",
  "add",
  "delete",
  "delete",
  "delete",
  "containing",
  "overlapping",
  "intersects",
  "walk",
] as const;

const byEnds = (a: Ranked, b: Ranked): number => a[0] - b[0] || a[1] - b[1];

/** A tree of about one interval for each key, which are given nearly in order. */
export function intervalTwin(ends: Ends, { order }: RangeKeys, closed: boolean, isFull: boolean): Twin {
  const { draw, universe } = ends;
  const { keys } = universe;
  const entries = (isFull ? keys : [])
    .map(({ rank }, i): Ranked => {
      const last = Math.min(i + draw(rarely(draw, 100) ? keys.length : 6), keys.length - 1);
      return [rank, keys[last].rank, pick(draw, VALUES)];
    })
    .filter(([from, to]) => closed || from < to);
  const real = new IntervalTree(entries.map((entry) => ends.tupleOf(entry)) as never, {
    compare: order,
    closed,
  });
  return new IntervalTwin(real, entries.sort(byEnds), ends, closed);
}

class IntervalTwin implements Twin {
  private writes = 0;
  private loop: { real: Iterator<unknown>; passed: number; writes: number } | undefined;

  constructor(
    readonly real: object,
    private readonly all: Ranked[],
    private readonly ends: Ends,
    private readonly closed: boolean,
  ) {}

  entries(): Ranked[] {
    return this.all;
  }

  withCopy(real: object): Twin {
    return new IntervalTwin(real, this.all.slice(), this.ends, this.closed);
  }

  clear(): void {
    if (this.all.splice(0).length > 0) this.writes++;
  }

  step(): string {
    const name = pick(this.ends.draw, MEMBERS);
    this[name]();
    return name;
  }

  /** The ends of a stored entry, or of any window. */
  private drawEnds(storedOneIn: number): [Row[], unknown] {
    const { draw, universe } = this.ends;
    const stored = draw(storedOneIn) === 0 ? this.all[draw(this.all.length + 1)] : undefined;
    const value = stored && !rarely(draw, 4) ? stored[2] : pick(draw, VALUES);
    return [stored ? [universe.keys[stored[0]], universe.keys[stored[1]]] : this.ends.window(32), value];
  }

  add(): void {
    const [window, value] = this.drawEnds(4);
    agree(this.real, "add", [...elementsOf(window), value], () => {
      const entry: Ranked = [...ranksOf(window), value];
      if (!this.closed && entry[0] === entry[1]) throw RangeError;
      const place = this.all.findIndex((other) => byEnds(other, entry) > 0);
      this.all.splice(place < 0 ? this.all.length : place, 0, entry);
      this.writes++;
      return this.real;
    });
  }

  delete(): void {
    const [window, value] = this.drawEnds(rarely(this.ends.draw, 8) ? 8 : 1);
    agree(this.real, "delete", [...elementsOf(window), value], () => {
      if (window.some((end) => end.refusal)) return false;
      const sought = ranksOf(window);
      const place = this.all.findIndex((entry) => byEnds(entry, sought) === 0 && Object.is(entry[2], value));
      if (place >= 0) this.writes += this.all.splice(place, 1).length;
      return place >= 0;
    });
  }

  containing(): void {
    const { element, rank } = this.ends.key();
    this.ends.agreeOnAll(this.real, "containing", [element], () =>
      this.all.filter(([from, to]) => from <= rank && (rank < to || (this.closed && rank === to))),
    );
  }

  private meeting(window: Row[]): Ranked[] {
    const [start, end] = ranksOf(window);
    return this.all.filter(([from, to]) => Math.max(from, start) < Math.min(to, end) + +this.closed);
  }

  overlapping(): void {
    const window = this.ends.window(64);
    this.ends.agreeOnAll(this.real, "overlapping", elementsOf(window), () => this.meeting(window));
  }

  intersects(): void {
    const window = this.ends.window(16);
    agree(this.real, "intersects", elementsOf(window), () => this.meeting(window).length > 0);
  }

  walk(): void {
    const loop = (this.loop ??= {
      real: (this.real as Iterable<unknown>)[Symbol.iterator](),
      passed: 0,
      writes: this.writes,
    });
    do {
      const answers = attempt(loop.real, "next", [], () => {
        if (loop.writes !== this.writes) throw ConcurrentModificationError;
        return this.all[loop.passed++];
      });
      if (answers)
        requireSame(
          "An iterator's step",
          this.ends.ranked((answers[0] as IteratorResult<unknown>).value),
          answers[1],
        );
      if (!answers?.[1]) this.loop = undefined;
    } while (this.loop && flip(this.ends.draw));
  }
}
