// A counted B+ tree of fixed-width keys, in AssemblyScript. src/simd/kernel.ts describes these exports.
export { searchEach } from "./batches";
export { add, find, near, remove, search } from "./keys";
export { readRange } from "./ranges";
export { build, prepare } from "./load";
export { at, read, removeAt, removeRange } from "./positions";
