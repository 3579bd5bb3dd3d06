// The operations whose cost, in the model at least, grows with the size.
import { agree, call, requireSame } from "../agree.js";
import type { Shape } from "../contents.js";
import { flip } from "../draw.js";
import type { Model } from "../model.js";
import { type Row, withValue } from "../universe.js";
import type { Target } from "../world.js";
import { drawBatch, drawIndex, drawValue } from "./arguments.js";
import { drawOperand } from "./operands.js";
import {
  ALL,
  derive,
  ELEMENTS,
  MAPS,
  MULTISETS,
  type Operation,
  operation,
  plain,
  SETS,
  type Turn,
} from "./operation.js";
import { drawRange, kept, usePrefixRange, usePrefixView } from "./views.js";

type Rows = readonly Row[];

function among(rows: Rows): (row: Row) => boolean {
  const ranks = new Set<number>();
  for (const { rank } of rows) ranks.add(rank);
  return (row) => ranks.has(row.rank);
}

function notAmong(rows: Rows): (row: Row) => boolean {
  const isAmong = among(rows);
  return (row) => !isAmong(row);
}

const isSuperset = (model: Model, rows: Rows): boolean => rows.every((row) => model.find(row));
const isSubset = (model: Model, rows: Rows): boolean => model.rows().every(among(rows));

function withOperand(
  name: string,
  shapes: readonly Shape[],
  weight: number,
  predict: (model: Model, rows: Rows) => unknown,
): Operation {
  return operation(name, shapes, weight, (turn) => {
    const { real, rows } = drawOperand(turn);
    agree(turn.target.real, name, [real], () => predict(turn.target.model, rows));
  });
}

/** `edit` turns a copy of the receiver into the result. */
function algebra(name: string, edit: (copy: Model, rows: Rows) => void): Operation {
  const combine = (turn: Turn): Target | undefined => {
    const { real, rows } = drawOperand(turn);
    const result = derive(turn.target, name, [real], () => {
      const copy = turn.target.model.clone();
      edit(copy, rows);
      return copy;
    });
    // The result may be replaced before the next full check.
    if (result) agree(result.real, "toArray", [], () => result.model.items());
    return result;
  };
  return operation(name, SETS, 2, kept(combine));
}

function clone({ target }: Turn): Target | undefined {
  return derive(target, "clone", [], () => target.model.clone());
}

function construct({ target: { real, model } }: Turn): Target {
  const Class = real.constructor as new (source: object) => object;
  return { real: new Class(real), model: model.clone(), whole: undefined };
}

function clear({ real, model }: Target): void {
  agree(real, "clear", [], () => model.clear());
}

function clearRange(turn: Turn): void {
  const range = drawRange(turn);
  if (range) clear(range);
}

/** Single writes in a row, which take the paths for keys that arrive in order. */
function addInTurn(turn: Turn): void {
  const { real, model } = turn.target;
  for (const row of drawBatch(turn).slice(0, 200)) {
    const isRefused = row.refusal !== undefined || model.isKeySet;
    if (model.shape !== "map") agree(real, "add", [row.element], () => model.add(row));
    else agree(real, "set", [row.element, row.value], () => (model.add(row), real));
    if (isRefused) break;
  }
}

function removeIf({ target: { real, model }, draw }: Turn): void {
  const period = 2 + draw(40);
  const stretch = flip(draw) ? 1 : 1 + draw(100);
  const rows = model.rows();
  const isDoomed = (row: Row): boolean => Math.floor(row.rank / stretch) % period === 0;
  const offered: unknown[] = [];
  const test = (first: unknown, key: unknown): boolean =>
    isDoomed(rows[offered.push(model.shape === "map" ? [key, first] : first) - 1]);
  agree(real, "removeIf", [test], () => model.removeIf(isDoomed));
  requireSame("What removeIf() tested", offered, model.items(rows));
}

function slice(turn: Turn): void {
  const { real, model } = turn.target;
  const range = [drawIndex(turn), drawIndex(turn)].slice(turn.draw(3));
  agree(real, "slice", range, () => model.items(model.rows().slice(...range)));
}

function loop({ target: { real, model } }: Turn): void {
  const items = model.items();
  requireSame("for...of", [...(real as Iterable<unknown>)], items);
  const visited: unknown[] = [];
  call(real, "forEach", [
    (value: unknown, key: unknown) => visited.push(model.shape === "map" ? [key, value] : key),
  ]);
  requireSame("forEach()", visited, items);
  if ("toTypedArray" in real) {
    requireSame("toTypedArray()", [...(call(real, "toTypedArray") as Iterable<unknown>)], items);
  }
}

function counts({ target: { real, model } }: Turn): void {
  const runs = model.rows().filter((row, i, rows) => row.rank !== rows[i - 1]?.rank);
  const expected = runs.map((row) => [row.element, model.count(row)]);
  requireSame("counts()", [...(call(real, "counts") as Iterable<unknown>)], expected);
}

function mapEquals(turn: Turn): void {
  const { real, model } = turn.target;
  const other = drawOperand(turn);
  const isEntry = (row: Row): boolean => {
    const own = model.find(row);
    return own !== undefined && [own.value].includes(row.value);
  };
  agree(real, "equals", [other.real], () => other.rows.every(isEntry) && isSubset(model, other.rows));
}

function replaceAll({ target: { real, model }, draw }: Turn): void {
  const rows = model.rows();
  const offered: unknown[] = [];
  const shift = draw(3);
  const remap = (value: unknown): unknown => (typeof value === "number" ? value + shift : value);
  const spy = (value: unknown, key: unknown): unknown => (offered.push([key, value]), remap(value));
  agree(real, "replaceAll", [spy], () => rows.forEach((row) => model.add(withValue(row, remap(row.value)))));
  requireSame("What replaceAll() was offered", offered, model.items(rows));
}

function containsValue({ target: { real, model }, draw }: Turn): void {
  const value = drawValue(draw);
  agree(real, "containsValue", [value], () =>
    model
      .rows()
      .map((row) => row.value)
      .includes(value),
  );
}

function hasSameRanks(model: Model, rows: Rows): boolean {
  const text = (all: Rows): string => new Float64Array(all.map(({ rank }) => rank)).sort().join();
  return text(rows) === text(model.rows());
}

export const BULK: readonly Operation[] = [
  operation("clone", ALL, 12, kept(clone)),
  operation("copy constructor", ALL, 2, kept(construct)),
  operation("clear", ALL, 1, ({ target }) => clear(target)),
  operation("clear a range", ALL, 8, clearRange),
  operation("a run of adds", ALL, 3, addInTurn),
  operation("removeIf", ALL, 2, removeIf),
  operation("slice", ALL, 1, slice),
  operation("loops", ALL, 1, loop),
  operation("counts", MULTISETS, 1, counts),
  operation("equals", MAPS, 1, mapEquals),
  operation("replaceAll", MAPS, 1, replaceAll),
  operation("containsValue", MAPS, 1, containsValue),
  operation("withPrefix", ALL, 3, usePrefixView),
  operation("prefixRange", ALL, 4, usePrefixRange),
  withOperand("equals", MULTISETS, 2, hasSameRanks),
  plain("toArray", ALL, 1, (model) => model.items()),

  withOperand("addAll", ELEMENTS, 16, (model, rows) => model.addAll(rows)),
  withOperand("putAll", MAPS, 16, (model, rows) => void model.addAll(rows)),
  withOperand("removeAll", ELEMENTS, 3, (model, rows) => model.removeIf(among(rows))),
  withOperand("retainAll", SETS, 1, (model, rows) => model.removeIf(notAmong(rows))),
  withOperand("containsAll", SETS, 1, isSuperset),
  withOperand("isSupersetOf", SETS, 1, isSuperset),
  withOperand("isSubsetOf", SETS, 1, isSubset),
  withOperand("isDisjointFrom", SETS, 1, (model, rows) => !rows.some((row) => model.find(row))),
  withOperand("equals", SETS, 1, (model, rows) => isSuperset(model, rows) && isSubset(model, rows)),

  algebra("union", (copy, rows) => copy.addAll(rows)),
  algebra("intersection", (copy, rows) => copy.removeIf(notAmong(rows))),
  algebra("difference", (copy, rows) => copy.removeIf(among(rows))),
  algebra("symmetricDifference", (copy, rows) => {
    const isShared = among(rows.filter((row) => copy.find(row)));
    copy.addAll(rows);
    copy.removeIf(isShared);
  }),
];
