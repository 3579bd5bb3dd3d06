import { TreeMultiset, TreeSet } from "sortwood";
import { flip, pick } from "../draw.js";
import type { Row } from "../universe.js";
import type { Target } from "../world.js";
import { drawBatch } from "./arguments.js";
import type { Turn } from "./operation.js";
import { drawRange } from "./views.js";

/** The argument of a bulk operation, and the rows that it yields, in its order. */
export interface Operand {
  readonly real: unknown;
  readonly rows: readonly Row[];
}

/** A batch of keys, another live collection or view, the target itself, or a range of either. */
export function drawOperand(turn: Turn): Operand {
  const { world, target, draw } = turn;
  const kind = draw(8);
  if (kind < 4) return batchOperand(turn);
  let source: Target | undefined = kind === 7 ? target : pick(draw, world.targets);
  if (flip(draw)) source = drawRange({ world, target: source, draw });
  if (!source || (target.model.shape === "map" && source.model.shape !== "map")) return batchOperand(turn);
  const rows = source.model.rows();
  if (kind !== 6 || source.model.shape === "map") return { real: source.real, rows };
  // The same elements in another class, and for a typed set on another engine.
  const elements = source.real as Iterable<unknown>;
  const asMultiset = source.model.shape === "multiset" || flip(draw);
  return { real: asMultiset ? new TreeMultiset(elements) : new TreeSet(elements), rows };
}

function batchOperand(turn: Turn): Operand {
  const { model } = turn.target;
  const rows = drawBatch(turn);
  const items = model.items(rows);
  const container = turn.draw(4);
  const { typedArray } = turn.world.subject;
  if (container === 1 && typedArray && model.shape === "set" && rows.every(({ refusal }) => !refusal)) {
    return { real: typedArray.from(items as never), rows };
  }
  if (container === 3 && model.shape === "set") return { real: new Set(items), rows };
  if (container === 3 && model.shape === "map") {
    const distinct = [...new Map(rows.map((row) => [row.element, row])).values()];
    return { real: new Map(model.items(distinct) as [unknown, unknown][]), rows: distinct };
  }
  return { real: container === 2 ? items.values() : items, rows };
}
