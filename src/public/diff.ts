import { viewBehind } from "../input/operand.js";
import { wrongArgument } from "../messages.js";
import { compareBy } from "../order/natural.js";
import { sortAlike } from "../order/ordering.js";
import type { Comparator } from "../order/types.js";
import { ELEMENTS, type Part, SORT_KEYS, VALUES } from "../store/parts.js";
import { fixed } from "../store/store.js";
import { Side } from "../tree/unshared.js";
import type { View } from "../view/view.js";
import type { Iteration } from "../view/walker.js";
import type { ReadonlyTreeMap, ReadonlyTreeSet } from "./readonly.js";

/** How two collections differ at one key. `before` and `after` are a map's values, or a set's elements. */
export type Change<K, V> =
  | { type: "added"; key: K; before: undefined; after: V }
  | { type: "removed"; key: K; before: V; after: undefined }
  | { type: "changed"; key: K; before: V; after: V };

/**
 * Yields, in order, how two maps or views differ, as they were at the call. A key has changed when its values
 * are not the same by `Object.is`. O(d log n) for clones that are d edits apart, and else O(n + m).
 * @throws `TypeError` if their orders differ.
 * @example
 * ```ts
 * const before = new TreeMap(Object.entries({ fig: 2, pear: 3 }));
 * const after = before.clone().set("pear", 4).set("yam", 1);
 * const [first, second] = diff(before, after);
 * first; // → { type: "changed", key: "pear", before: 3, after: 4 }
 * second; // → { type: "added", key: "yam", before: undefined, after: 1 }
 * ```
 */
export function diff<K, V>(
  before: ReadonlyTreeMap<K, V>,
  after: ReadonlyTreeMap<K, V>,
): Iteration<Change<K, V>>;
/**
 * The same for two sets, where a key has changed when its equal elements are not the same by `Object.is`.
 * O(d log n) for clones that are d edits apart, and else O(n + m).
 * @throws `TypeError` if their orders differ.
 * @example
 * ```ts
 * const changes = diff(new TreeSet([1, 2]), new TreeSet([2, 3]));
 * Array.from(changes, ({ type, key }) => `${type} ${key}`); // → ["removed 1", "added 3"]
 * ```
 */
export function diff<T>(before: ReadonlyTreeSet<T>, after: ReadonlyTreeSet<T>): Iteration<Change<T, T>>;
export function diff(before: unknown, after: unknown): Iteration<Change<unknown, unknown>> {
  const older = requireDistinctKeys(before);
  const newer = requireDistinctKeys(after);
  const { shape, descending } = older;
  if (newer.shape !== shape) throw new TypeError("Cannot diff a map and a set. Pass the map's keySet().");
  if (!sortAlike(older.store.ordering, newer.store.ordering) || newer.descending !== descending) {
    throw new TypeError("Cannot diff collections in different orders. Make both with one comparator.");
  }
  const [a, b] = fixed(older, newer).map((span) => new Side(span, descending));
  const { compare } = older.store.ordering;
  const order = (own: unknown, theirs: unknown): number =>
    own === theirs ? 0 : (descending ? -1 : 1) * compareBy(compare, own, theirs);
  return changes(a, b, shape === "map" ? VALUES : ELEMENTS, order);
}

function requireDistinctKeys(collection: unknown): View {
  const view = viewBehind(collection);
  if (view && view.shape !== "multiset") return view;
  throw wrongArgument("a side of a diff", "a sorted set or map", collection);
}

function* changes(
  a: Side,
  b: Side,
  part: Part,
  compare: Comparator<unknown>,
): Iteration<Change<unknown, unknown>> {
  for (let change; (change = nextChange(a, b, part, compare));) yield change;
}

function nextChange(
  a: Side,
  b: Side,
  part: Part,
  compare: Comparator<unknown>,
): Change<unknown, unknown> | undefined {
  for (a.skipShared(b); a.left > 0 || b.left > 0; a.skipShared(b)) {
    const order = a.left === 0 ? 1 : b.left === 0 ? -1 : compare(a.item(SORT_KEYS), b.item(SORT_KEYS));
    const before = order > 0 ? undefined : a.item(part);
    const after = order < 0 ? undefined : b.item(part);
    const isSame = order === 0 && Object.is(before, after);
    const key = isSame ? undefined : (order < 0 ? a : b).item(ELEMENTS);
    if (order <= 0) a.advance();
    if (order >= 0) b.advance();
    const type = order < 0 ? "removed" : order > 0 ? "added" : "changed";
    if (!isSame) return { type, key, before, after } as Change<unknown, unknown>;
  }
  return undefined;
}
