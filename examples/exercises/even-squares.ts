/** The squares of the positive even numbers, in the order met. */
export function evenSquares(...lists: (readonly number[])[]): number[] {
  return lists
    .flat()
    .filter((number) => number > 0 && number % 2 === 0)
    .map((number) => number ** 2);
}
