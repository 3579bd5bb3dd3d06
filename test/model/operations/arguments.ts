import { type Draw, flip, pick, rarely, seededDraw } from "../draw.js";
import { type Row, withValue } from "../universe.js";
import type { Turn } from "./operation.js";

/** The indexes of the universe's keys that lie about the target's range: the first, and how many. */
function reach({ world, target: { model } }: Turn): [number, number] {
  const last = world.universe.keys.length - 1;
  const first = Math.min(Math.max(Math.ceil(model.low.rank), 0), last);
  return [first, Math.max(Math.min(Math.floor(model.high.rank), last) - first, 0) + 1];
}

/** A copy of a typed map's key set is a plain set. It would store the misfits, which the model always refuses. */
function isSetFromTypedMap({ world: { subject }, target }: Turn): boolean {
  return subject.shape === "map" && subject.probes !== undefined && target.model.shape === "set";
}

/** Mostly a key in the target's range; now and then any key, or one that cannot be stored. */
export function drawKey(turn: Turn): Row {
  const { world, target, draw } = turn;
  const { keys, misfits } = world.universe;
  const kind = draw(128);
  if (kind >= 126 && (target.model.isKeySet || !isSetFromTypedMap(turn))) return pick(draw, misfits);
  if (kind >= 122) return pick(draw, keys);
  const [first, count] = reach(turn);
  if (kind >= 118) return keys[flip(draw) ? first : first + count - 1];
  if (kind >= 88) return nextInRun(turn, first, count);
  const stored = kind >= 56 ? target.model.row(draw(target.model.size + 1)) : undefined;
  return stored ?? keys[first + draw(count)];
}

function nextInRun({ world: { run, universe }, draw }: Turn, first: number, count: number): Row {
  if (rarely(draw, 64)) run.step = -run.step;
  run.index += run.step;
  return universe.keys[first + (((run.index % count) + count) % count)];
}

const ODD_VALUES = [undefined, null, NaN, -0, ""];

export function drawValue(draw: Draw): unknown {
  return rarely(draw, 8) ? pick(draw, ODD_VALUES) : draw(1000);
}

/** An index for `at` and its kin: from either end, and at times outside or not whole. */
export function drawIndex({ target, draw }: Turn): number {
  const { size } = target.model;
  return draw(2 * size + 4) - size - 2 + (rarely(draw, 16) ? 0.5 : 0);
}

/** Up to `limit`, with every order of magnitude about as likely. */
export function drawLength(draw: Draw, limit: number): number {
  return flip(draw) ? draw(limit + 1) : Math.floor((limit + 1) ** (draw(101) / 100)) - 1;
}

/** An ascending run, a descending run or scattered keys, at times with one that does not belong. */
export function drawBatch(turn: Turn): Row[] {
  const { world, target, draw } = turn;
  const { keys, misfits } = world.universe;
  const [first, count] = reach(turn);
  const stride = 1 + draw(3);
  const length = drawLength(draw, Math.ceil(count / stride));
  const start = first + draw(count - Math.max(length - 1, 0) * stride);
  const pattern = draw(3);
  // One number stands for all the choices that follow, however long the batch.
  const scatter = seededDraw(draw(2 ** 30));
  const rows: Row[] = [];
  for (let i = 0; i < length; i++)
    rows.push(keys[pattern === 2 ? first + scatter(count) : start + i * stride]);
  if (pattern === 1) rows.reverse();
  if (rarely(draw, 12))
    rows.splice(
      scatter(length + 1),
      0,
      pick(scatter, flip(scatter) && !isSetFromTypedMap(turn) ? misfits : keys),
    );
  return target.model.shape === "map" ? rows.map((row) => withValue(row, drawValue(scatter))) : rows;
}
