import { describe, expect, test } from "vitest";
import { NODE_BITS } from "../../src/tuning.js";
import { seededDraw } from "../model/draw.js";
import { RANGE_KEYS } from "../model/ranges/keys.js";
import { RANGE_CLASSES, runRanges } from "../model/ranges/run.js";

/** Enough keys for three levels, although a set has a range for only every other one. */
const DEEP_SPAN = Math.max(Math.ceil(2.4 * 4 ** NODE_BITS), 300);
/** One kind of key for each way in which a tree is searched. */
const DEEP_KEYS = RANGE_KEYS.filter(({ name }) => /^(numbers|URLs|numbers by subtraction)$/.test(name));

describe.each(RANGE_CLASSES)("$name agrees with the model", (rangeClass) => {
  test.each(RANGE_KEYS)("with $name", (keys) => {
    const draw = seededDraw(100 * RANGE_CLASSES.indexOf(rangeClass) + RANGE_KEYS.indexOf(keys));
    runRanges(draw, rangeClass, keys, { span: 12, steps: 500 });
    expect(runRanges(draw, rangeClass, keys, { span: 400, steps: 700 })).toBeGreaterThanOrEqual(2);
  });

  test.each(DEEP_KEYS)("three levels deep, with $name", (keys) => {
    const draw = seededDraw(RANGE_KEYS.indexOf(keys));
    expect(runRanges(draw, rangeClass, keys, { span: DEEP_SPAN, steps: 600 })).toBeGreaterThanOrEqual(3);
  });
});
