import { expect, test } from "vitest";
import { Rectangle, Square, Triangle } from "./polygons.js";

test("a triangle", () => {
  const triangle = new Triangle(2, 5, 6);
  expect(triangle.area).toBeCloseTo(4.68, 2);
  expect(triangle.perimeter).toBe(13);
});

test("a rectangle", () => {
  const rectangle = new Rectangle(3, 5);
  expect(rectangle.sides).toEqual([3, 5, 3, 5]);
  expect(rectangle.area).toBe(15);
});

test("a square", () => {
  expect(new Square(4).perimeter).toBe(16);
  expect(new Square(3).area).toBe(9);
});

test("impossible sides are refused", () => {
  expect(() => new Triangle(1, 2, 3)).toThrow("no triangle");
  expect(() => new Rectangle(3, 0)).toThrow("positive");
  expect(() => new Square(NaN)).toThrow("positive");
});
