// Writes one cell of a column at `at`, and carries what it displaces onward as far as `end`, whose own cell is dropped.
//
// There are two copies of this loop, so that each sees one type of array and numbers stay unboxed. A turn takes two
// rows, because V8 checks the array again at each turn.

export function pushNumbers(numbers: number[], at: number, end: number, step: number, number: number): void {
  for (; ; at = (at + step) | 0) {
    const next = numbers[at];
    numbers[at] = number;
    if (at === end) return;
    number = numbers[(at = (at + step) | 0)];
    numbers[at] = next;
    if (at === end) return;
  }
}

export function pushItems(items: unknown[], at: number, end: number, step: number, item: unknown): void {
  for (; ; at = (at + step) | 0) {
    const next = items[at];
    items[at] = item;
    if (at === end) return;
    item = items[(at = (at + step) | 0)];
    items[at] = next;
    if (at === end) return;
  }
}
