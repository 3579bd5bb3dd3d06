// Stand-ins for a runtime whose WebAssembly is short of memory.
import { vi } from "vitest";

interface Wasm {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => object;
}

export const realWasm = (globalThis as { WebAssembly?: Wasm }).WebAssembly as Wasm;

const HEADER_BYTES = 8;
const MEMORY_SECTION = 5;

/** The same binary with a maximum on its memory, so that growth really fails inside the kernel. */
function withMaximum(binary: Uint8Array, pages: number): Uint8Array {
  let at = HEADER_BYTES;
  while (binary[at++] !== MEMORY_SECTION) {
    let length = 0;
    let shift = 0;
    do length |= (binary[at] & 0x7f) << (7 * shift++);
    while (binary[at++] & 0x80);
    at += length;
  }
  // Four bytes: one memory, which has a maximum, starts at one page, and ends at `pages`.
  return Uint8Array.of(...binary.subarray(0, at), 4, 1, 1, 1, pages, ...binary.subarray(at + 1 + binary[at]));
}

/** Gives each new instance at most `pages()` pages of 64 KiB, or refuses it if that is 0. */
export function limitMemory(pages: () => number): void {
  vi.stubGlobal("WebAssembly", {
    Module: function (binary: Uint8Array) {
      return binary;
    },
    Instance: function (binary: Uint8Array) {
      if (pages() === 0) throw new RangeError("Out of memory");
      return new realWasm.Instance(new realWasm.Module(withMaximum(binary, pages())));
    },
  });
}
