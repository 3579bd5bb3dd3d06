// The exports that only a set's kernel has.
export { addBuffered } from "./keys";
export { merge } from "./merge";
export { sort } from "./sort";
