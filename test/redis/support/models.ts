// What the members that only Redis has would do to a local set or map.
import { isDeepStrictEqual } from "node:util";
import { IllegalStateError, naturalOrder, type TreeMap, type TreeSet } from "sortwood";

type Key = unknown[];
type Local = TreeSet<Key> | TreeMap<Key, unknown>;

const isMap = (local: Local): local is TreeMap<Key, unknown> => "put" in local;
const keysOf = (local: Local) => [...local.keys()];

/** Stores `to` with the value of `from`, and gives the new item. */
function copy(local: Local, from: Key, to: Key) {
  if (!isMap(local)) return (local.add(to), to);
  local.set(to, local.get(from));
  return [to, local.get(to)];
}

export function pollMany(local: Local, limit: number) {
  return Array.from({ length: Math.min(limit, local.size) }, () => local.removeAt(0));
}

export function rekey(local: Local, from: Key, to: Key) {
  const isTaken = local.has(to);
  const isThere = local.has(from);
  if (isTaken) return false;
  // This refuses a key of another kind, or one outside a view.
  copy(local, from, to);
  local.delete(isThere ? from : to);
  return isThere;
}

/** `view` is a view of `whole`, where the new keys go. */
export function moveFirst(whole: Local, view: Local, prefix: Key, limit: number) {
  whole.rank(prefix);
  const trial = whole.clone();
  const moves: [Key, Key][] = [];
  const isPlanned = (target: Key) => moves.some(([, planned]) => isDeepStrictEqual(planned, target));
  let clashes = false;
  for (const key of keysOf(view).slice(0, limit)) {
    if (key.length < prefix.length) throw new TypeError("The key is too short.");
    // This refuses items of different kinds. Any two arrays are of one kind.
    for (const [i, item] of prefix.entries())
      if (!Array.isArray(item) || !Array.isArray(key[i])) naturalOrder(item as Key, key[i] as Key);
    const target = [...prefix, ...key.slice(prefix.length)];
    if (trial.has(target) && moves.length === 0) throw new IllegalStateError("The key is taken.");
    if (trial.has(target) || isPlanned(target)) break;
    try {
      copy(trial, key, target);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      clashes = true;
    }
    moves.push([key, target]);
  }
  // Keys that cannot be compared with each other go one at a time.
  if (clashes) moves.length = 1;
  const moved = moves.map(([from, to]) => copy(whole, from, to));
  for (const [from] of moves) whole.delete(from);
  return moved;
}
