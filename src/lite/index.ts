export type { ScanOptions } from "./scan.js";
export { TreeMap } from "./tree-map.js";
export { TreeSet } from "./tree-set.js";
