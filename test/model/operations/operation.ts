import { agree, attempt } from "../agree.js";
import type { Shape } from "../contents.js";
import type { Draw } from "../draw.js";
import type { Model } from "../model.js";
import type { Row } from "../universe.js";
import type { Target, World } from "../world.js";
import { drawKey } from "./arguments.js";

/** What one step has to work with. */
export interface Turn {
  readonly world: World;
  readonly target: Target;
  readonly draw: Draw;
}

export interface Operation {
  /** The method, unless the operation calls several. */
  readonly name: string;
  readonly shapes: readonly Shape[];
  /** How often it is drawn, relative to the others. */
  readonly weight: number;
  readonly run: (turn: Turn) => void;
}

export const ALL: readonly Shape[] = ["set", "map", "multiset"];
export const ELEMENTS: readonly Shape[] = ["set", "multiset"];
export const SETS: readonly Shape[] = ["set"];
export const MAPS: readonly Shape[] = ["map"];
export const MULTISETS: readonly Shape[] = ["multiset"];

export function operation(
  name: string,
  shapes: readonly Shape[],
  weight: number,
  run: Operation["run"],
): Operation {
  return { name, shapes, weight, run };
}

/** A method with no arguments. */
export function plain(
  name: string,
  shapes: readonly Shape[],
  weight: number,
  predict: (model: Model) => unknown,
): Operation {
  return operation(name, shapes, weight, ({ target }) =>
    agree(target.real, name, [], () => predict(target.model)),
  );
}

/** A method that takes one key. */
export function byKey(
  name: string,
  shapes: readonly Shape[],
  weight: number,
  predict: (model: Model, key: Row) => unknown,
): Operation {
  return operation(name, shapes, weight, (turn) => {
    const key = drawKey(turn);
    agree(turn.target.real, name, [key.element], () => predict(turn.target.model, key));
  });
}

/** Calls a method that gives a view or a new collection. Undefined if it rightly throws. */
export function derive(
  target: Target,
  method: string,
  args: unknown[],
  predict: () => Model,
): Target | undefined {
  const answers = attempt(target.real, method, args, predict);
  if (!answers) return undefined;
  const [real, model] = answers;
  const isView = model.contents === target.model.contents;
  return { real: real as object, model, whole: isView ? (target.whole ?? target) : undefined };
}
