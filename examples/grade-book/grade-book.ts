import { comparing, TreeSet } from "sortwood";

export interface Student {
  readonly name: string;
  readonly grade: number;
}

/** The mean grade, or -1 for no students. */
export function averageGrade(students: readonly Student[]): number {
  if (students.length === 0) return -1;
  return students.reduce((sum, { grade }) => sum + grade, 0) / students.length;
}

export class GradeBook {
  readonly #byName = new Map<string, Student>();
  // Arrays compare item by item: the highest grade first, then by name.
  readonly #ranking = new TreeSet(comparing(({ grade, name }: Student) => [-grade, name]));

  /** Enrols a student, or changes the grade of one already here. */
  setGrade(name: string, grade: number): void {
    if (!Number.isFinite(grade) || grade < 0 || grade > 100) {
      throw new RangeError(`A grade must be from 0 to 100, not ${grade}.`);
    }
    // A stored element must not change its place in the order, so replace the record.
    const previous = this.#byName.get(name);
    if (previous) this.#ranking.delete(previous);
    const student = { name, grade };
    this.#byName.set(name, student);
    this.#ranking.add(student);
  }

  gradeOf(name: string): number | undefined {
    return this.#byName.get(name)?.grade;
  }

  /** The mean grade of everyone, or -1 for no students. */
  average(): number {
    return averageGrade([...this.#byName.values()]);
  }

  /** Of students that tie, the first by name. */
  bestStudent(): Student | undefined {
    return this.#ranking.at(0);
  }
}
