// Views whose bounds stand for groups: all the keys that start with a prefix.
import { endsOf, type RangeOptions } from "../arguments.js";
import { rethrowUnlessOtherKind } from "../order/faults.js";
import { compareBy, copyKey } from "../order/natural.js";
import { KEEPS_PREFIXES } from "../order/ordering.js";
import { requirePrefix, successor } from "../order/prefix.js";
import { boundIn, cut } from "./narrow.js";
import type { Bound } from "./range.js";
import type { View } from "./view.js";

export function withPrefix(view: View, prefix: unknown): View {
  // A missing bound would be an open one.
  requirePrefix(prefix);
  return prefixRange(view, { gte: prefix, lte: prefix });
}

export function prefixRange(view: View, options: RangeOptions<unknown>): View {
  const { extract, compare } = view.store.ordering;
  if ([extract, compare].some((part) => part && !(KEEPS_PREFIXES in part)))
    throw new TypeError("This order may not keep the keys with a prefix together. Use rangeWhere().");
  const ends = endsOf(options, (prefix, inclusive) => {
    requirePrefix(prefix);
    // A column's comparator must see only the user's own items.
    return boundIn(view, compare ? (prefix as unknown[]).slice() : copyKey(prefix), inclusive);
  });
  if (view.descending) ends.reverse();
  return cutAtGroup(cutAtGroup(cut(view), ends[0], -1), ends[1], 1);
}

/** Drops the rows on one side of a group, which is -1 for those below it. An exclusive bound drops the group too. */
function cutAtGroup(view: View, bound: Bound | undefined, side: -1 | 1): View {
  if (!bound) return view;
  const { compare } = view.store.ordering;
  const { key: prefix, inclusive } = bound;
  const cutAt = (end: Bound): View => (side < 0 ? cut(view, end) : cut(view, undefined, end));
  // In natural order, a group starts at its prefix.
  if (!compare && inclusive === side < 0) return cutAt(bound);
  if (!Array.isArray(prefix)) {
    const key = successor(prefix as string | Uint8Array);
    if (key !== undefined) return cutAt({ element: key, key, inclusive: side < 0 });
    return inclusive ? view : cut(view, undefined, undefined, () => side);
  }
  // No array comes next after all those with a prefix, so each key is cut down to the prefix's length.
  return cut(view, undefined, undefined, (key) => {
    try {
      const order = compareBy(compare, Array.isArray(key) ? key.slice(0, prefix.length) : key, prefix);
      return order * side > 0 || (order === 0 && !inclusive) ? side : 0;
    } catch (error) {
      // The collection has been emptied, and refilled with another kind of key.
      rethrowUnlessOtherKind(error);
      return side;
    }
  });
}
