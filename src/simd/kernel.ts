// Starts kernel instances. Each large collection has its own, so the garbage collector frees the two together.
import type { Numeric } from "./key-types.js";

/** The exports of kernel/index.ts, and for a set those of kernel/sets.ts too. They take only keys that the type holds. */
export interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly find: (key: Numeric) => number;
  readonly add: (key: Numeric, handle: number) => number;
  readonly remove: (key: Numeric) => number;
  readonly search: (key: Numeric) => number;
  readonly near: (key: Numeric, after: number, back: number) => number;
  readonly at: (position: number) => number;
  readonly removeAt: (position: number) => number;
  readonly read: (position: number, count: number) => number;
  readonly readRange: (low: Numeric, withLow: number, high: Numeric, withHigh: number) => number;
  readonly removeRange: (from: number, to: number) => void;
  readonly searchEach: (count: number, withPositions: number) => void;
  readonly prepare: (count: number) => number;
  readonly build: (count: number) => void;
  readonly addBuffered: (count: number) => void;
  readonly merge: (leftCount: number, rightCount: number, keep: number) => number;
  readonly sort: (count: number) => number;
}

// Two of the things that `add` answers for a new key. The kernel has the same numbers, here and below.
export const ADDED_LAST = -2;
export const APPENDED = -3;

/** Where the buffer starts and ends, in bytes. */
export const BUFFER = 512;
export const BUFFER_END = 1024;

/** The kernel's scratch bytes are four windows of this size. */
export const WINDOW_BYTES = 1024;

/** A larger instance is left to the garbage collector, so that a drained set gives its memory back. */
const MAX_SPARE_BYTES = 262_144;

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
/** At most one retired instance of each binary. Reusing it saves the system calls and page faults of a new one. */
const spares = /* @__PURE__ */ new Map<string, Kernel>();
let registry: FinalizationRegistry<undefined> | undefined;
let live = 0;
let budget = INSTANCE_BUDGET;

export function retireKernel(binary: string, kernel: Kernel): void {
  if (kernel.memory.buffer.byteLength <= MAX_SPARE_BYTES) spares.set(binary, kernel);
}

/** An instance to `prepare`, or undefined when WebAssembly is missing, blocked or out of room. */
export function startKernel(binary: string): Kernel | undefined {
  const spare = spares.get(binary);
  if (spares.delete(binary)) return spare;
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
    // A plain object is quicker to read.
    return { ...exports };
  } catch {
    // A refusal costs several full collections, so do not ask again until an instance has gone.
    budget = live;
    return undefined;
  }
}

function compile(binary: string): object | undefined {
  if (modules.has(binary)) return modules.get(binary);
  modules.set(binary, undefined);
  try {
    const bytes = Uint8Array.from(atob(binary), (byte) => byte.charCodeAt(0));
    return modules.set(binary, new WebAssembly.Module(bytes)).get(binary);
  } catch {
    return undefined;
  }
}
