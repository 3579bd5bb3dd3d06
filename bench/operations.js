// The operations. Each has a loop of its own, so that no call site sees two operations.
//
//   needs, leaves  what the set holds before and after: "nothing" or the trial's "keys"
//   input          picks what to feed the loop, off the clock; one item counts as one operation
//   run            the timed loop; what it returns goes into the checksum, with the set's size
//   headline       whether it counts towards the geometric mean
import { sample } from "./random.js";

/** Look-ups leave the set alone, so a sample of this many costs as much each as all would. */
const MAX_PROBES = 100_000;

const probeCount = (trial) => Math.min(trial.keys.length, MAX_PROBES);

export const operations = [
  {
    name: "add",
    headline: true,
    needs: "nothing",
    leaves: "keys",
    input: (trial) => trial.keys,
    run({ add }, set, keys) {
      for (let i = 0; i < keys.length; i++) add(set, keys[i]);
      return 0;
    },
  },
  {
    name: "has",
    headline: true,
    needs: "keys",
    leaves: "keys",
    input: (trial, random) => sample(trial.keys, probeCount(trial), random),
    run({ has }, set, keys) {
      let found = 0;
      for (let i = 0; i < keys.length; i++) if (has(set, keys[i])) found++;
      return found;
    },
  },
  {
    name: "has-miss",
    needs: "keys",
    leaves: "keys",
    input: (trial) => trial.absentKeys(probeCount(trial)),
    run({ has }, set, keys) {
      let missed = 0;
      for (let i = 0; i < keys.length; i++) if (!has(set, keys[i])) missed++;
      return missed;
    },
  },
  {
    name: "delete",
    headline: true,
    needs: "keys",
    leaves: "nothing",
    input: (trial, random) => sample(trial.keys, trial.keys.length, random),
    run({ delete: remove }, set, keys) {
      let removed = 0;
      for (let i = 0; i < keys.length; i++) if (remove(set, keys[i])) removed++;
      return removed;
    },
  },
];
