// The models of ranges know keys only by their ranks. This draws the keys, and turns the library's answers into ranks.
import { attempt, requireSame } from "../agree.js";
import { type Draw, flip, pick, rarely } from "../draw.js";
import type { Row, Universe } from "../universe.js";

/** A range or an entry, with ranks for its ends. */
export type Ranked = [from: number, to: number, value?: unknown];

export class Ends {
  /** Where a run of ascending or descending ranges has got to, and which way it goes. */
  private readonly run = { index: 0, step: 2 };

  constructor(
    readonly universe: Universe,
    readonly draw: Draw,
  ) {}

  key(): Row {
    const { keys, misfits } = this.universe;
    return pick(this.draw, rarely(this.draw, 64) ? misfits : keys);
  }

  /** Mostly short, so that a collection stays in many pieces. It may be empty, crossed or of the wrong kind. */
  window(longOneIn: number): [Row, Row] {
    const { draw, run } = this;
    const { keys, misfits } = this.universe;
    if (rarely(draw, 64)) run.step = -run.step;
    const first = rarely(draw, 3)
      ? (run.index = (run.index + run.step + keys.length) % keys.length)
      : draw(keys.length);
    const length = draw(rarely(draw, longOneIn) ? keys.length : rarely(draw, 8) ? 12 : 4);
    const ends: [Row, Row] = [keys[first], keys[Math.min(first + length, keys.length - 1)]];
    if (rarely(draw, 48)) ends.reverse();
    if (rarely(draw, 48)) ends[+flip(draw)] = pick(draw, misfits);
    return ends;
  }

  /** A tuple of the library's. A key that the user never gave, or -0, has no rank. */
  ranked(tuple: unknown): unknown {
    if (!Array.isArray(tuple)) return tuple;
    return tuple.map((item, i) => (i > 1 ? item : Object.is(item, -0) ? NaN : this.universe.ranks.get(item)));
  }

  rankedAll(tuples: unknown): unknown[] {
    return Array.from(tuples as Iterable<unknown>, (tuple) => this.ranked(tuple));
  }

  /** The tuple to give the library for an entry of a model. */
  tupleOf([from, to, ...value]: Ranked): unknown[] {
    const { keys } = this.universe;
    return [keys[from].element, keys[to].element, ...value];
  }

  /** `agree`, for a method that gives a tuple or `undefined`. */
  agreeOnOne(real: object, method: string, args: unknown[], predict: () => Ranked | undefined): void {
    const answers = attempt(real, method, args, predict);
    if (answers) requireSame(`${method}()`, this.ranked(answers[0]), answers[1]);
  }

  /** `agree`, for a method that gives tuples. */
  agreeOnAll(real: object, method: string, args: unknown[], predict: () => Ranked[]): void {
    const answers = attempt(real, method, args, predict);
    if (answers) requireSame(`${method}()`, this.rankedAll(answers[0]), answers[1]);
  }
}

export const elementsOf = (rows: Row[]): unknown[] => rows.map((row) => row.element);

/** The ranks of a window's ends. It throws the class of the error that the library must throw. */
export function ranksOf([from, to]: Row[]): [number, number] {
  if (from.refusal || to.refusal) throw TypeError;
  if (from.rank > to.rank) throw RangeError;
  return [from.rank, to.rank];
}

/** A library collection, and a model that it must agree with. */
export interface Twin {
  readonly real: object;
  /** What the collection must hold. */
  entries(): Ranked[];
  /** Calls a member of the class's own, and returns its name. */
  step(): string;
  /** A twin with a copy of this one's model, for a copy of its collection. */
  withCopy(real: object): Twin;
  clear(): void;
}
