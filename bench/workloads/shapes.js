// What a race can be run on. In a crowd, the size is that of each of many small collections.
// A shape that `needsNoResident` has operations that each leave a full collection alive.
import { mapOperations } from "./maps.js";
import { mixes } from "./mixes.js";
import { intervalOperations, rangeSetOperations } from "./ranges.js";
import { rankingOperations } from "./rankings.js";
import { setOperations } from "./sets.js";
import { smallMapOperations, smallSetOperations } from "./small.js";

export const shapes = {
  sets: { adapter: "sets", operations: setOperations },
  maps: { adapter: "maps", operations: mapOperations },
  rankings: { adapter: "rankings", operations: rankingOperations },
  intervals: { adapter: "intervals", operations: intervalOperations, needsNoResident: true },
  "range-sets": { adapter: "rangeSets", operations: rangeSetOperations, needsNoResident: true },
  "small-sets": { adapter: "sets", operations: smallSetOperations, isCrowd: true },
  "small-maps": { adapter: "maps", operations: smallMapOperations, isCrowd: true },
  mix: { operations: mixes },
};
