// Makes views of views. `subSet` and its kin refuse to reach outside their parent, and the others are cut to it.
import { endsOf, type RangeOptions, requireFlag } from "../arguments.js";
import { requireFunction, show } from "../messages.js";
import { type Bound, isBefore, type Locate, Range } from "./range.js";
import type { View } from "./view.js";

export function reverse({ store, shape, descending, low, high, locate }: View): View {
  return new Range(store, shape, !descending, low, high, locate);
}

export function keySet({ store, descending, low, high, locate }: View): View {
  return new Range(store, "set", descending, low, high, locate);
}

export function boundIn({ store }: View, element: unknown, inclusive: unknown): Bound {
  requireFlag(inclusive, "an inclusive flag");
  const key = store.keyOf(element);
  store.requireKey(key);
  return { element, key, inclusive };
}

/** The part of a view between two bounds, which are given in the view's own order. */
function narrow(view: View, from: Bound | undefined, to: Bound | undefined): View {
  const { store, shape, descending } = view;
  const low = descending ? to : from;
  const high = descending ? from : to;
  if (low && high && isBefore(store, high.key, low.key, false)) {
    throw new RangeError(
      `Cannot make a view from ${show(from?.element)} to ${show(to?.element)}: the first comes after the second in this order. Swap them.`,
    );
  }
  if (view instanceof Range) {
    if (low) view.requireInside(low.element, low.key, !low.inclusive);
    if (high) view.requireInside(high.element, high.key, !high.inclusive);
  }
  return new Range(store, shape, descending, low ?? view.low, high ?? view.high, view.locate);
}

/** `narrow` by the two or four arguments of `subSet` and `subMap`. */
export function between(view: View, from: unknown, second: unknown, to: unknown, toInclusive: unknown): View {
  const hasFlags = to !== undefined || toInclusive !== undefined;
  const start = boundIn(view, from, hasFlags ? second : true);
  return narrow(view, start, boundIn(view, hasFlags ? to : second, hasFlags && toInclusive));
}

export function before(view: View, to: unknown, inclusive: unknown): View {
  return narrow(view, undefined, boundIn(view, to, inclusive));
}

export function onwardsFrom(view: View, from: unknown, inclusive: unknown): View {
  return narrow(view, boundIn(view, from, inclusive), undefined);
}

export function range(view: View, options: RangeOptions<unknown>): View {
  const [from, to] = endsOf(options, (key, inclusive) => boundIn(view, key, inclusive));
  return view.descending ? cut(view, to, from) : cut(view, from, to);
}

export function rangeWhere(view: View, locate: Locate): View {
  requireFunction(locate, "a locator");
  const sign = view.descending ? -1 : 1;
  return cut(view, undefined, undefined, (element) => {
    const side: unknown = locate(element);
    if (typeof side === "number" && side === side) return sign * side;
    throw new TypeError(
      `The locator returned ${show(side)} for ${show(element)}. It must return a negative number, 0 or a positive number.`,
    );
  });
}

/** The rows that are both in a view and within the limits, which are in the store's order. */
export function cut(view: View, low?: Bound, high?: Bound, inner?: Locate): View {
  const { store, shape, descending, locate: outer } = view;
  if (!low || (view.low && isBefore(store, low.key, view.low.key, low.inclusive))) low = view.low;
  if (!high || (view.high && isBefore(store, view.high.key, high.key, high.inclusive))) high = view.high;
  const locate =
    outer && inner ? (element: unknown): number => outer(element) || inner(element) : (outer ?? inner);
  return new Range(store, shape, descending, low, high, locate);
}
