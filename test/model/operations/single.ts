// The operations on one element or entry.
import { NoSuchElementError } from "sortwood";
import { agree, attempt, requireSame } from "../agree.js";
import { pick, rarely } from "../draw.js";
import type { Model } from "../model.js";
import { type Row, withValue } from "../universe.js";
import { drawBatch, drawIndex, drawKey, drawValue } from "./arguments.js";
import {
  ALL,
  byKey,
  ELEMENTS,
  MAPS,
  MULTISETS,
  type Operation,
  operation,
  plain,
  SETS,
} from "./operation.js";

function present(row: Row | undefined): Row {
  if (!row) throw NoSuchElementError;
  return row;
}

function fromEitherEnd(model: Model, index: number): number {
  const whole = Math.trunc(index);
  return whole < 0 ? whole + model.size : whole;
}

/** A multiset prefers the very element given to the first of its equals. */
function deleteOne(model: Model, key: Row, exactly = false): boolean {
  const first = model.indexOf(key);
  if (first < 0) return false;
  let index = first;
  while (model.row(index)?.rank === key.rank && model.row(index)?.element !== key.element) index++;
  const isStored = model.row(index)?.rank === key.rank;
  if (exactly && !isStored) return false;
  model.take(isStored ? index : first);
  return true;
}

function neighbours(name: string, indexFor: (model: Model, key: Row) => number): Operation[] {
  const near = (model: Model, key: Row): Row | undefined => model.row(indexFor(model, key));
  return [
    byKey(name, ELEMENTS, 20, (model, key) => near(model, key)?.element),
    byKey(`${name}Key`, MAPS, 10, (model, key) => near(model, key)?.element),
    byKey(`${name}Entry`, MAPS, 10, (model, key) => model.item(near(model, key))),
  ];
}

function ends(end: "First" | "Last", indexIn: (model: Model) => number): Operation[] {
  const name = end.toLowerCase();
  const peek = (model: Model): Row | undefined => model.row(indexIn(model));
  const poll = (model: Model): Row | undefined => model.take(indexIn(model));
  return [
    plain(name, ELEMENTS, 4, (model) => present(peek(model)).element),
    plain(`get${end}`, ELEMENTS, 1, (model) => present(peek(model)).element),
    plain(`remove${end}`, ELEMENTS, 4, (model) => present(poll(model)).element),
    plain(`poll${end}`, ELEMENTS, 10, (model) => poll(model)?.element),
    plain(`${name}Key`, MAPS, 4, (model) => present(peek(model)).element),
    plain(`${name}Entry`, MAPS, 4, (model) => model.item(peek(model))),
    plain(`poll${end}Entry`, MAPS, 14, (model) => model.item(poll(model))),
  ];
}

/** A map's write. `resolve` gives the value to store, and `answer` what the method returns. */
function mapWrite(
  name: string,
  weight: number,
  argsFor: (value: unknown) => unknown[],
  resolve: (old: Row | undefined, value: unknown) => unknown,
  answer: (old: Row | undefined, stored: unknown, map: object) => unknown = (_, stored) => stored,
): Operation {
  return operation(name, MAPS, weight, (turn) => {
    const { real, model } = turn.target;
    const key = drawKey(turn);
    const value = drawValue(turn.draw);
    agree(real, name, [key.element, ...argsFor(value)], () => {
      const old = model.find(key);
      const stored = resolve(old, value);
      model.add(withValue(key, stored));
      return answer(old, stored, real);
    });
  });
}

/** `getEach`, `hasEach` or `rankEach`, which only typed collections have. */
function batch(name: string, predict: (model: Model, key: Row) => unknown): Operation {
  return operation(name, name === "getEach" ? MAPS : [...SETS, ...MAPS], 2, (turn) => {
    const { real, model } = turn.target;
    if (!(name in real)) return;
    const probes = [drawKey(turn), ...drawBatch(turn).slice(0, 600)];
    const answers = attempt(real, name, [probes.map(({ element }) => element)], () =>
      probes.map((key) => predict(model, key)),
    );
    if (answers) requireSame(name, [...(answers[0] as Iterable<unknown>)], answers[1]);
  });
}

const alone = (value: unknown): unknown[] => [value];
const overwrite = (_: Row | undefined, value: unknown): unknown => value;
const keepOld = (old: Row | undefined, value: unknown): unknown => (old ? old.value : value);
const combine = (old: unknown, value: unknown): unknown =>
  typeof old === "number" && typeof value === "number" ? old - value : value;

export const SINGLE: readonly Operation[] = [
  operation("size", ALL, 15, ({ target: { real, model } }) => {
    requireSame("size", (real as { size: number }).size, model.size);
  }),
  plain("isEmpty", ALL, 4, (model) => model.size === 0),
  byKey("has", ALL, 40, (model, key) => model.indexOf(key) >= 0),
  byKey("indexOf", ALL, 20, (model, key) => model.indexOf(key)),
  byKey("rank", ALL, 20, (model, key) => model.countBefore(key, false)),
  byKey("rankAfter", ALL, 10, (model, key) => model.countBefore(key, true)),
  operation("partitionPoint", ALL, 6, (turn) => {
    const { real, model } = turn.target;
    const { keys, ranks } = turn.world.universe;
    const key = pick(turn.draw, keys);
    const test = (element: unknown): boolean =>
      ((ranks.get(element) as number) - key.rank) * (model.descending ? -1 : 1) < 0;
    agree(real, "partitionPoint", [test], () => model.countBefore(key, false));
  }),
  byKey("get", ELEMENTS, 15, (model, key) => model.find(key)?.element),
  byKey("get", MAPS, 30, (model, key) => model.find(key)?.value),
  byKey("count", MULTISETS, 15, (model, key) => model.count(key)),
  byKey("lastIndexOf", MULTISETS, 15, (model, key) =>
    model.find(key) ? model.countBefore(key, true) - 1 : -1,
  ),
  batch("getEach", (model, key) => model.find(key)?.value),
  batch("hasEach", (model, key) => Number(model.indexOf(key) >= 0)),
  batch("rankEach", (model, key) => model.countBefore(key, false)),
  ...neighbours("lower", (model, key) => model.countBefore(key, false) - 1),
  ...neighbours("floor", (model, key) => model.countBefore(key, true) - 1),
  ...neighbours("ceiling", (model, key) => model.countBefore(key, false)),
  ...neighbours("higher", (model, key) => model.countBefore(key, true)),
  ...ends("First", () => 0),
  ...ends("Last", (model) => model.size - 1),

  byKey("add", ELEMENTS, 240, (model, key) => model.add(key)),
  byKey("delete", ALL, 60, deleteOne),
  byKey("deleteExact", MULTISETS, 15, (model, key) => deleteOne(model, key, true)),
  byKey("replace", SETS, 30, (model, key) => model.replace(key)?.element),
  operation("compute", MAPS, 40, (turn) => {
    const { real, model } = turn.target;
    const key = drawKey(turn);
    const value = rarely(turn.draw, 3) ? undefined : drawValue(turn.draw);
    agree(real, "compute", [key.element, (old: unknown) => combine(old, value)], () => {
      model.admit([key]);
      const stored = combine(model.find(key)?.value, value);
      if (stored === undefined) model.take(model.indexOf(key));
      else model.add(withValue(key, stored));
      return stored;
    });
  }),
  byKey("remove", ELEMENTS, 10, deleteOne),
  byKey("remove", MAPS, 10, (model, key) => model.take(model.indexOf(key))?.value),
  mapWrite("put", 100, alone, overwrite, (old) => old?.value),
  mapWrite("set", 60, alone, overwrite, (_old, _stored, map) => map),
  mapWrite("getOrInsert", 25, alone, keepOld),
  mapWrite("getOrInsertComputed", 25, (value) => [() => value], keepOld),
  mapWrite(
    "merge",
    30,
    (value) => [value, combine],
    (old, value) => (old ? combine(old.value, value) : value),
  ),

  operation("at", ALL, 25, (turn) => {
    const { real, model } = turn.target;
    const index = drawIndex(turn);
    agree(real, "at", [index], () => model.item(model.row(fromEitherEnd(model, index))));
  }),
  operation("removeAt", ALL, 15, (turn) => {
    const { real, model } = turn.target;
    const index = rarely(turn.draw, 32) ? pick(turn.draw, [NaN, undefined, "0"]) : drawIndex(turn);
    agree(real, "removeAt", [index], () => {
      if (typeof index !== "number" || Number.isNaN(index)) throw TypeError;
      return model.item(model.take(fromEitherEnd(model, index)));
    });
  }),
];
