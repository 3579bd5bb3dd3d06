// The operations on maps, in the form that sets.js describes. A key's value is its index in the trial.
import { setOperations } from "./sets.js";

export const mapOperations = [
  {
    name: "set",
    methods: ["set"],
    basic: true,
    headline: true,
    needs: "nothing",
    leaves: "keys",
    input: (trial) => trial.keys,
    run({ set }, { collection }, keys) {
      for (let i = 0; i < keys.length; i++) set(collection, keys[i], i);
      return 0;
    },
  },
  {
    name: "get",
    methods: ["get"],
    basic: true,
    headline: true,
    needs: "keys",
    leaves: "keys",
    input: (trial, random) => trial.hits(random),
    run({ get }, { collection }, keys) {
      let sum = 0;
      for (let i = 0; i < keys.length; i++) sum = (sum + get(collection, keys[i])) | 0;
      return sum;
    },
  },
  {
    name: "floorEntry",
    methods: ["floorEntry"],
    basic: true,
    needs: "keys",
    leaves: "keys",
    input: (trial) => trial.misses(),
    run({ floorEntry }, { collection }, keys) {
      let sum = 0;
      for (let i = 0; i < keys.length; i++) sum = (sum + (floorEntry(collection, keys[i]) ?? 0)) | 0;
      return sum;
    },
  },
  setOperations.find(({ name }) => name === "delete"),
];
