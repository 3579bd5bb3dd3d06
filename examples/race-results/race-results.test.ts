import { expect, test } from "vitest";
import { RaceResults } from "./race-results.js";

test("ranks by time and keeps every tie", () => {
  const race = new RaceResults();
  race.record("Lane 1", 110);
  race.record("Lane 3", 95);
  race.record("Lane 2", 95);
  expect(race.standings().map(({ runner }) => runner)).toEqual(["Lane 3", "Lane 2", "Lane 1"]);
  expect(race.count).toBe(3);
  expect(race.best()).toEqual({ runner: "Lane 3", seconds: 95 });
  expect(race.worst()).toEqual({ runner: "Lane 1", seconds: 110 });
  expect(race.meanSeconds()).toBe(100);
});

test("an empty race has no best, worst or mean", () => {
  const race = new RaceResults();
  expect([race.best(), race.worst(), race.meanSeconds()]).toEqual([undefined, undefined, undefined]);
});

test.each([0, -1, NaN, Infinity])("a time of %d is refused", (seconds) => {
  const race = new RaceResults();
  expect(() => race.record("Lane 1", seconds)).toThrow(RangeError);
  expect(race.count).toBe(0);
});
