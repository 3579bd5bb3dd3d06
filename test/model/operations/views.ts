import { flip, rarely } from "../draw.js";
import { type Limit, placed } from "../model.js";
import type { Row } from "../universe.js";
import type { Target } from "../world.js";
import { drawKey } from "./arguments.js";
import { ALL, derive, MAPS, type Operation, operation, type Turn } from "./operation.js";

function limit(key: Row, inclusive: boolean): Limit {
  return { rank: placed(key), inclusive };
}

function suffix({ model }: Target): string {
  return model.shape === "map" ? "Map" : "Set";
}

function subView(turn: Turn): Target | undefined {
  const { target, draw } = turn;
  const { model } = target;
  let from = drawKey(turn);
  let to = drawKey(turn);
  if (from.rank > to.rank !== model.descending && !rarely(draw, 16)) [from, to] = [to, from];
  const isShortForm = rarely(draw, 4);
  const fromInclusive = isShortForm || flip(draw);
  const toInclusive = !isShortForm && flip(draw);
  const args = isShortForm
    ? [from.element, to.element]
    : [from.element, fromInclusive, to.element, toInclusive];
  return derive(target, `sub${suffix(target)}`, args, () =>
    model.narrow(limit(from, fromInclusive), limit(to, toInclusive)),
  );
}

function endView(turn: Turn, end: "head" | "tail"): Target | undefined {
  const { target, draw } = turn;
  const key = drawKey(turn);
  const inclusive = rarely(draw, 3) ? undefined : flip(draw);
  return derive(target, end + suffix(target), [key.element, inclusive], () =>
    end === "head"
      ? target.model.narrow(undefined, limit(key, inclusive ?? false))
      : target.model.narrow(limit(key, inclusive ?? true), undefined),
  );
}

function descendingView({ target }: Turn): Target | undefined {
  return derive(target, `descending${suffix(target)}`, [], () => target.model.reverse());
}

/** A range of the target, or undefined if the bounds drawn were rightly refused. */
export function drawRange(turn: Turn): Target | undefined {
  const kind = turn.draw(4);
  return kind < 2 ? subView(turn) : endView(turn, kind === 2 ? "head" : "tail");
}

/** An operation whose result joins the world. */
export function kept(make: (turn: Turn) => Target | undefined): Operation["run"] {
  return (turn) => {
    const made = make(turn);
    if (made) turn.world.keep(turn.draw, made);
  };
}

export const VIEWS: readonly Operation[] = [
  operation("range view", ALL, 16, kept(drawRange)),
  operation("descending view", ALL, 10, kept(descendingView)),
  operation(
    "keySet",
    MAPS,
    4,
    kept(({ target }) => derive(target, "keySet", [], () => target.model.keySet())),
  ),
];
