import { expect, test } from "vitest";
import { type Holiday, Holidays } from "./holidays.js";

const newYear: Holiday = [new Date("2025-01-01"), "New Year's Day"];
const mayDay: Holiday = [new Date("2025-05-01"), "May Day"];
const christmas: Holiday = [new Date("2025-12-25"), "Christmas Day"];
const boxingDay: Holiday = [new Date("2025-12-26"), "Boxing Day"];
const year = () => new Holidays([christmas, newYear, boxingDay, mayDay]);

test("finds the first, the last and one by date", () => {
  expect([year().first(), year().last()]).toEqual([newYear, boxingDay]);
  expect(year().nameOn(new Date("2025-05-01"))).toBe("May Day");
  expect(new Holidays([]).first()).toBeUndefined();
});

test("the next holiday is strictly after the date", () => {
  expect(year().nextAfter(new Date("2025-03-10"))).toEqual(mayDay);
  expect(year().nextAfter(new Date("2025-05-01"))).toEqual(christmas);
  expect(year().nextAfter(new Date("2025-12-26"))).toBeUndefined();
});

test("a season includes both ends, and clearing it removes its holidays", () => {
  const holidays = year();
  const season = holidays.season(new Date("2025-12-25"), new Date("2025-12-26"));
  expect([...season]).toEqual([christmas, boxingDay]);
  season.clear();
  expect([holidays.first(), holidays.last()]).toEqual([newYear, mayDay]);
});

test("an invalid date and a backward season are refused", () => {
  expect(() => new Holidays([[new Date("never"), "No Day"]])).toThrow(TypeError);
  expect(() => year().season(christmas[0], mayDay[0])).toThrow(RangeError);
});
