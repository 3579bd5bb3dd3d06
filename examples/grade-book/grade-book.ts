import { comparing, reverseOrder, TreeSet, tupleOrder } from "sortwood";

export interface Student {
  readonly name: string;
  readonly grade: number;
}

/** What tells apart students who share a name. */
export type StudentId = number;

/** The mean grade, or -1 for no students. */
export function averageGrade(students: readonly Student[]): number {
  if (students.length === 0) return -1;
  return students.reduce((sum, { grade }) => sum + grade, 0) / students.length;
}

export class GradeBook {
  /** Indexed by id. */
  readonly #students: Student[] = [];
  readonly #idsByName = new Map<string, StudentId[]>();
  // The best grade comes first. Without the id, the set would take namesakes with one grade for one student.
  readonly #ranking = new TreeSet(
    comparing(
      (id: StudentId) => [this.#students[id].grade, this.#students[id].name, id],
      tupleOrder(reverseOrder),
    ),
  );

  /** Adds a student, even if another has the same name. */
  enrol(name: string, grade: number): StudentId {
    requireGrade(grade);
    const id = this.#students.push({ name, grade }) - 1;
    this.#idsByName.set(name, [...(this.#idsByName.get(name) ?? []), id]);
    this.#ranking.add(id);
    return id;
  }

  /** Grades a student given by id, or by a name that no other has. A new name is enrolled. */
  setGrade(student: StudentId | string, grade: number): void {
    requireGrade(grade);
    const id = this.#find(student);
    if (id !== undefined) this.#regrade(id, grade);
    else if (typeof student === "string") this.enrol(student, grade);
    else throw new RangeError(`No student has the id ${student}.`);
  }

  gradeOf(student: StudentId | string): number | undefined {
    const id = this.#find(student);
    return id === undefined ? undefined : this.#students[id].grade;
  }

  /** The mean grade of everyone, or -1 for no students. */
  average(): number {
    return averageGrade(this.#students);
  }

  /** Of students that tie, the first by name. */
  bestStudent(): Student | undefined {
    const id = this.#ranking.at(0);
    return id === undefined ? undefined : this.#students[id];
  }

  #find(student: StudentId | string): StudentId | undefined {
    if (typeof student === "number") return student in this.#students ? student : undefined;
    const ids = this.#idsByName.get(student) ?? [];
    if (ids.length > 1) throw new Error(`${ids.length} students are called "${student}". Pass an id.`);
    return ids.at(0);
  }

  #regrade(id: StudentId, grade: number): void {
    // An element's place in the order must not change while it is stored.
    this.#ranking.delete(id);
    this.#students[id] = { ...this.#students[id], grade };
    this.#ranking.add(id);
  }
}

function requireGrade(grade: number): void {
  if (!Number.isFinite(grade) || grade < 0 || grade > 100) {
    throw new RangeError(`A grade must be from 0 to 100, not ${grade}.`);
  }
}
