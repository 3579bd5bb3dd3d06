// What a race can be run on. In a crowd, the size is that of each of many small collections.
import { mapOperations } from "./maps.js";
import { mixes } from "./mixes.js";
import { rankingOperations } from "./rankings.js";
import { setOperations } from "./sets.js";
import { smallMapOperations, smallSetOperations } from "./small.js";

export const shapes = {
  sets: { adapter: "sets", operations: setOperations },
  maps: { adapter: "maps", operations: mapOperations },
  rankings: { adapter: "rankings", operations: rankingOperations },
  "small-sets": { adapter: "sets", operations: smallSetOperations, isCrowd: true },
  "small-maps": { adapter: "maps", operations: smallMapOperations, isCrowd: true },
  mix: { operations: mixes },
};
