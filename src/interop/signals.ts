// Reactive libraries never see into a store. They track one plain object beside it, its signal. A collection behind
// such a library's proxy gets the signal through that proxy, reads it in each read, and sets it after each write.
import type { Store } from "../store/store.js";

export interface Signal {
  stamp: number;
  /** Nothing reads this through a proxy, so setting it tests for a read-only one and triggers nothing. */
  probe: number;
}

const signals = /* @__PURE__ */ new WeakMap<Store, Signal>();

export function signalOf(store: Store): Signal {
  if (!signals.has(store)) signals.set(store, { stamp: store.writes, probe: 0 });
  return signals.get(store) as Signal;
}

/** A signal that tracks as the given one does, and passes no write on. */
export function readOnly(signal: Signal): Signal {
  return {
    get stamp(): number {
      return signal.stamp;
    },
    probe: 0,
  };
}

export function requireWritable(store: Store, signal: Signal): void {
  const probe = signalOf(store).probe ^ 1;
  Reflect.set(signal, "probe", probe);
  if (signalOf(store).probe !== probe) refuseReadOnly();
}

/** Vue's `shallowReadonly` wraps nothing inside an object, so only its own flag gives it away. */
export function isFlaggedReadOnly(object: object): boolean {
  return (object as { __v_isReadonly?: unknown }).__v_isReadonly === true;
}

export function refuseReadOnly(): never {
  throw new TypeError(
    "Cannot change a collection through a read-only proxy. Change the original, or a clone().",
  );
}
