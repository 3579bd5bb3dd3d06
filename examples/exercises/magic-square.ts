/** Whether the rows, the columns and both diagonals have one sum. */
export function isMagicSquare(rows: readonly (readonly number[])[]): boolean {
  const size = rows.length;
  if (size === 0 || rows.some((row) => row.length !== size)) {
    throw new RangeError("A square needs at least one row, and as many numbers in each row as it has rows.");
  }
  const columns = rows.map((_, column) => rows.map((row) => row[column]));
  const diagonals = [rows.map((row, i) => row[i]), rows.map((row, i) => row[size - 1 - i])];
  const target = sum(rows[0]);
  return [...rows, ...columns, ...diagonals].every((line) => sum(line) === target);
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
