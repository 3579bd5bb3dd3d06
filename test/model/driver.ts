import { SIMD_MIN_SIZE } from "../../src/tuning.js";
import type { Shape } from "./contents.js";
import { type Draw, pick } from "./draw.js";
import { BULK } from "./operations/bulk.js";
import { FUNCTIONS } from "./operations/functions.js";
import { MAP_ALGEBRA } from "./operations/map-algebra.js";
import type { Operation } from "./operations/operation.js";
import { SINGLE } from "./operations/single.js";
import { VIEWS } from "./operations/views.js";
import { duringWalk, WALKS } from "./operations/walks.js";
import type { Subject } from "./subjects.js";
import { type Target, World } from "./world.js";

/** What runs have reached, so that one which tests too little does not pass unnoticed. */
export class Coverage {
  readonly operations = new Map<string, number>();
  mostLevels = 0;
  /** Full checks of a collection, by the engine that it was on. */
  readonly checks = { js: 0, simd: 0 };
  /** How often a collection was found to have moved to each engine. */
  readonly moves = { js: 0, simd: 0 };

  /** Steps on collections that could be on the kernel by their class and size, by the engine that they were on. */
  readonly largeSteps = { set: { js: 0, simd: 0 }, map: { js: 0, simd: 0 } };

  count(operation: string): void {
    this.operations.set(operation, (this.operations.get(operation) ?? 0) + 1);
  }
}

/** For each shape, its operations, each as many times as its weight. */
function lottery(operations: readonly Operation[]): Record<Shape, Operation[]> {
  const tickets = (shape: Shape): Operation[] =>
    operations.flatMap((each) =>
      each.shapes.includes(shape) ? Array<Operation>(each.weight).fill(each) : [],
    );
  return { set: tickets("set"), map: tickets("map"), multiset: tickets("multiset") };
}

const LIGHT = lottery([...SINGLE, ...VIEWS, ...WALKS]);
const WRITES = new Set(["put", "replace", "replaceAll", "addAll", "putAll", "removeAll", "clear a range"]);
const HEAVY = lottery([
  ...BULK,
  ...FUNCTIONS,
  ...MAP_ALGEBRA,
  ...[...SINGLE, ...BULK].filter(({ name }) => WRITES.has(name)).map(duringWalk),
]);

/** Steps a new world through operations. It throws as soon as the library and the model differ. */
export class Driver {
  private readonly world: World;
  private readonly engines = new WeakMap<object, string>();
  private steps = 0;
  private latest = "the constructor";

  constructor(
    private readonly subject: Subject,
    private readonly span: number,
    /** One step in this many is a bulk operation. */
    private readonly bulkPeriod: number,
    private readonly coverage: Coverage,
  ) {
    this.world = new World(subject, span);
  }

  step(draw: Draw): void {
    const { world } = this;
    const target = pick(draw, world.targets);
    const { name, run } = pick(draw, (draw(this.bulkPeriod) === 0 ? HEAVY : LIGHT)[target.model.shape]);
    this.coverage.count(name);
    this.countEngine(target);
    this.steps++;
    this.latest = name;
    try {
      run({ world, target, draw });
    } catch (cause) {
      throw this.failure(`on a ${target.whole ? "view" : "whole collection"}`, cause);
    }
  }

  /** Checks the invariants and the full contents of every collection. */
  verify(): void {
    const { coverage, engines } = this;
    try {
      this.world.verify((collection, { engine, levels }) => {
        coverage.mostLevels = Math.max(coverage.mostLevels, levels);
        coverage.checks[engine]++;
        if ((engines.get(collection) ?? engine) !== engine) coverage.moves[engine]++;
        engines.set(collection, engine);
      });
    } catch (cause) {
      throw this.failure("in the full check after it", cause);
    }
  }

  private countEngine(target: Target): void {
    const { real, model } = target.whole ?? target;
    const { engine } = real as { engine?: "js" | "simd" };
    if (this.subject.usesKernel && engine && model.size >= SIMD_MIN_SIZE)
      this.coverage.largeSteps[model.shape as "set" | "map"][engine]++;
  }

  private failure(where: string, cause: unknown): Error {
    const step = `${this.subject.name}, ${this.span} keys, step ${this.steps} (${this.latest})`;
    return new Error(`${step}, ${where}: ${String(cause)}`, { cause });
  }
}
