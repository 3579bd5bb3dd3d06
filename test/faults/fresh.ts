import { vi } from "vitest";

/** The library with new module state: nothing compiled, no spare kernel, and any mock in force. */
export async function freshLibrary() {
  vi.resetModules();
  return { ...(await import("sortwood")), ...(await import("../support/invariants.js")) };
}
