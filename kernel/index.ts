// A counted B+ tree of fixed-width keys, in AssemblyScript. src/simd/kernel.ts describes these exports.
export { add, has, remove, search } from "./keys";
export { build, prepare } from "./load";
export { read, removeRange } from "./positions";
