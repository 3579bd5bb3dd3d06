// A map's union, intersection and difference, with what `combine` is given and in which order.
import { agree, requireSame } from "../agree.js";
import { flip } from "../draw.js";
import type { Model } from "../model.js";
import { type Row, withValue } from "../universe.js";
import type { Target } from "../world.js";
import { drawOperand } from "./operands.js";
import { derive, MAPS, type Operation, operation, type Turn } from "./operation.js";
import { kept } from "./views.js";

/** `edit` turns a copy of the receiver into the result. */
function resultOf(
  { target }: Turn,
  name: string,
  args: unknown[],
  edit: (copy: Model) => void,
): Target | undefined {
  const result = derive(target, name, args, () => {
    const copy = target.model.clone();
    edit(copy);
    return copy;
  });
  // The result may be replaced before the next full check.
  if (result) agree(result.real, "toArray", [], () => result.model.items());
  return result;
}

function combining(name: "union" | "intersection"): Operation {
  const run = (turn: Turn): Target | undefined => {
    const { real, rows } = drawOperand(turn);
    const others = new Map(rows.filter((row) => !row.refusal).map((row) => [row.rank, row.value]));
    const isShared = (row: Row): boolean => others.has(row.rank);
    const shared = turn.target.model.rows().filter(isShared);
    const offered: unknown[] = [];
    const combine = flip(turn.draw) ? (...args: unknown[]): number => offered.push(args) : undefined;
    const result = resultOf(turn, name, [real, combine], (copy) => {
      if (name === "union") copy.addAll(rows);
      else copy.removeIf((row) => !isShared(row));
      if (combine) copy.addAll(shared.map((row, i) => withValue(row, i + 1)));
    });
    const calls =
      result && combine ? shared.map((row) => [row.value, others.get(row.rank), row.element]) : [];
    requireSame(`What ${name}() gave to combine`, offered, calls);
    return result;
  };
  return operation(`a map's ${name}`, MAPS, 2, kept(run));
}

function difference(turn: Turn): Target | undefined {
  const { target } = turn;
  // An operand for the key set is some keys, or any collection of the world, maps included.
  const keySet = derive(target, "keySet", [], () => target.model.keySet()) as Target;
  const { real, rows } = drawOperand({ ...turn, target: keySet });
  const ranks = new Set(rows.map((row) => row.rank));
  return resultOf(turn, "difference", [real], (copy) => copy.removeIf((row) => ranks.has(row.rank)));
}

export const MAP_ALGEBRA: readonly Operation[] = [
  combining("union"),
  combining("intersection"),
  operation("a map's difference", MAPS, 2, kept(difference)),
];
