import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");
const gc = runInNewContext("gc") as () => void;

/** Collects garbage, and lets finalizers run. */
export async function collectGarbage(): Promise<void> {
  gc();
  await setTimeout(1);
}

/** How many of the targets outlive a collection of garbage. */
export async function survivors(references: WeakRef<object>[]): Promise<number> {
  // A weak reference holds its target until the turn that made it ends, so the first round frees nothing.
  await collectGarbage();
  await collectGarbage();
  return references.filter((reference) => reference.deref()).length;
}
