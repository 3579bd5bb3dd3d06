// A counted B+ tree of fixed-width keys, in AssemblyScript. src/simd/kernel.ts describes these exports.
export { add, has, near, remove, search } from "./keys";
export { build, bytesInUse, prepare, prepareCopy } from "./load";
export { read, removeRange } from "./positions";
