// Starts kernel instances. Each large set has its own, so the garbage collector frees it with the set.
import type { Numeric } from "./key-types.js";

/** The exports of kernel/index.ts. */
export interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  readonly has: (key: Numeric) => number;
  readonly add: (key: Numeric) => number;
  readonly remove: (key: Numeric) => number;
  readonly search: (key: Numeric) => number;
  readonly near: (key: Numeric, after: number, back: number) => number;
  readonly read: (position: number, count: number) => void;
  readonly removeRange: (from: number, to: number) => void;
  readonly prepare: (count: number) => number;
  readonly build: (count: number) => void;
}

// What `add` answers, and where and how much `read` writes. The kernel has the same numbers.
export const PRESENT = 0;
export const ADDED_LAST = 2;
export const BUFFER = 512;
export const BUFFER_KEYS = 64;

export const PAGE_BYTES = 65536;

/** A process runs out of address space at about 13,000 memories, and its other code and threads need some. */
const INSTANCE_BUDGET = 2000;

// Declared here because neither the DOM's types nor Node.js's are in use.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};
declare function atob(base64: string): string;

/** Compiled kernels by binary; undefined for one that this runtime has refused. */
const modules = /* @__PURE__ */ new Map<string, object | undefined>();
let registry: FinalizationRegistry<undefined> | undefined;
let live = 0;
let budget = INSTANCE_BUDGET;

/** A new instance, or undefined when WebAssembly is missing, blocked or out of room. */
export function startKernel(binary: string): Kernel | undefined {
  const module = live < budget ? compile(binary) : undefined;
  if (module === undefined) return undefined;
  try {
    registry ??= new FinalizationRegistry(() => {
      live--;
      budget = INSTANCE_BUDGET;
    });
    const { exports } = new WebAssembly.Instance(module);
    registry.register(exports.memory, undefined);
    live++;
    return exports;
  } catch {
    // A refusal costs several full collections, so do not ask again until an instance has gone.
    budget = live;
    return undefined;
  }
}

function compile(binary: string): object | undefined {
  if (!modules.has(binary)) {
    try {
      modules.set(
        binary,
        new WebAssembly.Module(Uint8Array.from(atob(binary), (byte) => byte.charCodeAt(0))),
      );
    } catch {
      modules.set(binary, undefined);
    }
  }
  return modules.get(binary);
}
