// Stands in for src/tuning.ts, so that a few keys reach every split, merge and change of engine.
export const NODE_BITS = 2;
export const MIN_LEARNING_SIZE = 6;
export const SIMD_MIN_SIZE = 8;
export const MAX_SIZE = 100_000_000;
export const MAX_MEMBERS = 2 ** 24;
export const MAX_MAP_SIZE = 2 ** 23;
