import assert from "node:assert";
import { viewOf } from "../../src/interop/state.js";
import { TypedStore } from "../../src/simd/typed-store.js";
import type { Store } from "../../src/store/store.js";
import { Tree } from "../../src/tree/tree.js";
import { checkKernel } from "./invariants-kernel.js";
import { checkTree } from "./invariants-tree.js";

export interface Structure {
  readonly engine: "js" | "simd";
  /** Counts the leaves too. */
  readonly levels: number;
}

export const storeOf = (collection: object): Store => viewOf(collection as never).store;

/**
 * Throws unless the store behind a collection or a view is well formed. It changes nothing in a tree.
 * Without `ordered`, the keys may be in any order, as after a comparator has lied.
 */
export function checkInvariants(collection: object, { ordered = true } = {}): Structure {
  const store = storeOf(collection);
  const engine = store instanceof TypedStore ? store.engine : store;
  assert(engine.size === store.size, "the store's size is wrong");
  if (engine instanceof Tree) return { engine: "js", levels: checkTree(engine, ordered) };
  return { engine: "simd", levels: checkKernel(engine as never) };
}
