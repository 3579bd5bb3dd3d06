// The deep copies of other libraries that keep an object's class.
import { cloneDeep } from "es-toolkit";
import { klona } from "klona";
import { klona as klonaFull } from "klona/full";
import { klona as klonaLite } from "klona/lite";
import lodash from "lodash";
import { clone } from "ramda";

export const COPIERS: Record<string, <T>(value: T) => T> = {
  klona,
  "klona/lite": klonaLite,
  "klona/full": klonaFull,
  lodash: lodash.cloneDeep,
  "es-toolkit": cloneDeep,
  ramda: clone,
};
