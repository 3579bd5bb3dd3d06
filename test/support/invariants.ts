import assert from "node:assert";
import type { TypedCore } from "../../src/collections/typed-core.js";
import type { View } from "../../src/collections/view.js";
import { SimdStore } from "../../src/simd/store.js";
import { Tree } from "../../src/tree/tree.js";
import { checkKernel } from "./invariants-kernel.js";
import { checkTree } from "./invariants-tree.js";

export interface Structure {
  readonly engine: "js" | "simd";
  /** Counts the leaves too. */
  readonly levels: number;
}

/** Throws unless the store behind a collection or a view is well formed. */
export function checkInvariants(collection: object): Structure {
  const { core } = (collection as { _view: View })._view;
  const { store } = core;
  if (store instanceof Tree) return { engine: "js", levels: checkTree(store, core) };
  assert(store instanceof SimdStore, "the store is of no known class");
  return { engine: "simd", levels: checkKernel(store, (core as TypedCore).type) };
}
