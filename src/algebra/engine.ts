// Offers an operation on two sets to their engine.
import { viewAlike } from "../input/operand.js";
import { blankLike } from "../view/copy.js";
import type { View } from "../view/view.js";

/** A new set of the keys to keep, if the engine can make it. */
export function mergedByEngine(view: View, values: unknown, keep: number): View | undefined {
  const other = view.store.tryMerge && viewAlike(view.store, values);
  const store = other && blankLike(view);
  return store?.tryMerge?.(view, other as View, keep) ? store : undefined;
}

/** Whether a whole set changed by keeping only these keys, if the engine can do that. It must only gain or only lose. */
export function changedByEngine(view: View, values: unknown, keep: number): boolean | undefined {
  const { store } = view;
  const { size } = store;
  const other = store.tryMerge && view === store && viewAlike(store, values);
  return other && store.tryMerge?.(view, other, keep) ? store.size !== size : undefined;
}

/** Whether there are no such keys, if the engine can tell. */
export function noneByEngine(view: View, values: unknown, keep: number): boolean | undefined {
  const other = view.store.isMergeEmpty && viewAlike(view.store, values);
  return other && view.store.isMergeEmpty?.(view, other, keep);
}
