// The scenario uses nothing but the language. It records answers, and check.js judges them.
import { checkCollections } from "./collections.js";
import { checkCompoundKeys } from "./compound-keys.js";
import { checkInterop } from "./interop.js";
import { checkLite } from "./lite.js";
import { checkRanges } from "./ranges.js";
import { checkTypedMaps } from "./typed-maps.js";
import { checkTypedSets } from "./typed-sets.js";
import { checkWords } from "./words.js";

/** Keeps apart the values that JSON would refuse or turn into null. */
function portable(value) {
  if (Array.isArray(value)) return value.map(portable);
  const isLost = typeof value === "number" ? !Number.isFinite(value) : typeof value === "bigint";
  return isLost || value === undefined ? { [typeof value]: String(value) } : value;
}

export async function runScenario(sortwood, lite, words) {
  const answers = [];
  const check = (name, actual, expected) => {
    answers.push({ name, actual: portable(actual), expected: portable(expected) });
  };
  const checkThrows = (name, action, expected) => {
    let thrown = "nothing";
    try {
      action();
    } catch (error) {
      thrown = error.name;
    }
    check(name, thrown, expected);
  };
  checkCollections(sortwood, check, checkThrows);
  checkCompoundKeys(sortwood, check, checkThrows);
  checkRanges(sortwood, check, checkThrows);
  checkInterop(sortwood, check);
  checkLite(lite, check, checkThrows);
  await checkWords(words, check, checkThrows);
  const engines = {
    ...checkTypedSets(sortwood, check, checkThrows),
    ...checkTypedMaps(sortwood, check, checkThrows),
  };
  return { answers, engines };
}
