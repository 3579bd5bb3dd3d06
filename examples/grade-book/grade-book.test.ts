import { expect, test } from "vitest";
import { averageGrade, GradeBook } from "./grade-book.js";

function bookOf(grades: Record<string, number>) {
  const book = new GradeBook();
  for (const [name, grade] of Object.entries(grades)) book.setGrade(name, grade);
  return book;
}

test.each([150, 100.5, -1, NaN])("%d is refused and the old grade stays", (grade) => {
  const book = bookOf({ A: 80 });
  expect(() => book.setGrade("A", grade)).toThrow(RangeError);
  expect(book.gradeOf("A")).toBe(80);
  expect(book.bestStudent()).toEqual({ name: "A", grade: 80 });
});

test("averages a list or the whole book", () => {
  expect(
    averageGrade([
      { name: "A", grade: 70 },
      { name: "B", grade: 75 },
    ]),
  ).toBe(72.5);
  expect(bookOf({ A: 0, B: 100, C: 80 }).average()).toBe(60);
});

test("with no students the average is -1 and nobody is best", () => {
  expect(averageGrade([])).toBe(-1);
  expect(new GradeBook().average()).toBe(-1);
  expect(new GradeBook().bestStudent()).toBeUndefined();
});

test("the best student follows changes of grade, and a tie goes by name", () => {
  const book = bookOf({ A: 70, B: 90 });
  expect(book.bestStudent()?.name).toBe("B");
  book.setGrade("B", 0);
  expect(book.bestStudent()?.name).toBe("A");
  book.setGrade("A", 0);
  expect(book.bestStudent()).toEqual({ name: "A", grade: 0 });
});
