import { agree } from "../agree.js";
import { flip, pick, rarely } from "../draw.js";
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

function descendingView({ target, draw }: Turn): Target | undefined {
  const method = flip(draw) ? "reversed" : `descending${suffix(target)}`;
  return derive(target, method, [], () => target.model.reverse());
}

function forgivingView(turn: Turn): Target | undefined {
  const { world, target, draw } = turn;
  const options: Record<string, unknown> = {};
  const [from, to] = ["gt", "lt"].map((name) => {
    const key = rarely(draw, 4) ? pick(draw, world.universe.keys) : drawKey(turn);
    const inclusive = flip(draw);
    options[inclusive ? `${name}e` : name] = rarely(draw, 3) ? undefined : key.element;
    return () => (options[inclusive ? `${name}e` : name] === undefined ? undefined : limit(key, inclusive));
  });
  return derive(target, "range", [options], () => target.model.cut(from(), to()));
}

function locatedView(turn: Turn): Target | undefined {
  const { world, target } = turn;
  const { model } = target;
  const [least, greatest] = [drawKey(turn).rank || 0, drawKey(turn).rank || 0].sort((a, b) => a - b);
  const locate = (element: unknown): number => {
    const rank = world.universe.ranks.get(element) as number;
    return (model.descending ? -1 : 1) * (Number(rank > greatest) - Number(rank < least));
  };
  return derive(target, "rangeWhere", [locate], () => model.locate(least, greatest));
}

type Sequence = string | Uint8Array | unknown[];

/** A prefix, and the least and the greatest rank of the keys that start with it. */
function drawGroup({ world: { subject, universe }, draw }: Turn): [Sequence, number, number] {
  const whole = pick(draw, universe.keys).element as Sequence;
  const prefix = whole.slice(0, whole.length - draw(Math.min(whole.length, 3) + 1));
  const inside = universe.keys.filter(
    ({ element }) => subject.compare((element as Sequence).slice(0, prefix.length), prefix) === 0,
  );
  return [prefix, inside[0].rank, inside[inside.length - 1].rank];
}

/** The view is used at once and not kept, because the model has no rank for the key just past a prefix. */
function useGroups(
  { world, target, draw }: Turn,
  method: string,
  argument: unknown,
  least: number,
  greatest: number,
): void {
  const { keys } = world.universe;
  const { real, model } = derive(target, method, [argument], () =>
    target.model.locate(least, greatest),
  ) as Target;
  for (const end of [least, greatest].map(Math.floor)) {
    for (const key of [keys[end - 1], keys[end], keys[end + 1], keys[end + 2]]) {
      if (!key) continue;
      agree(real, "has", [key.element], () => model.indexOf(key) >= 0);
      if (model.shape !== "map") agree(real, "add", [key.element], () => model.add(key));
    }
  }
  agree(real, "toArray", [], () => model.items());
  if (rarely(draw, 8)) agree(real, "clear", [], () => model.clear());
}

export function usePrefixView(turn: Turn): void {
  if (turn.world.subject.hasPrefixes) useGroups(turn, "withPrefix", ...drawGroup(turn));
}

export function usePrefixRange(turn: Turn): void {
  const { world, target, draw } = turn;
  if (!world.subject.hasPrefixes) return;
  const [lowName, highName] = target.model.descending ? ["lt", "gt"] : ["gt", "lt"];
  const groups = [drawGroup(turn), drawGroup(turn)];
  const [low, high] = rarely(draw, 8) ? groups : groups.sort((a, b) => a[1] - b[1]);
  const options: Record<string, Sequence> = {};
  let [least, greatest] = [-Infinity, Infinity];
  if (!rarely(draw, 4)) {
    const inclusive = flip(draw);
    options[inclusive ? `${lowName}e` : lowName] = low[0];
    least = inclusive ? low[1] : low[2] + 0.5;
  }
  if (!rarely(draw, 4)) {
    const inclusive = flip(draw);
    options[inclusive ? `${highName}e` : highName] = high[0];
    greatest = inclusive ? high[2] : high[1] - 0.5;
  }
  useGroups(turn, "prefixRange", options, least, greatest);
}

/** A range of the target, or undefined if the bounds drawn were rightly refused. */
export function drawRange(turn: Turn): Target | undefined {
  const kind = turn.draw(6);
  if (kind >= 4) return kind === 4 ? forgivingView(turn) : locatedView(turn);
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
