// Sorts numbers with no comparator, by dealing them into buckets of equal width between the least and the greatest.
// A crowded bucket is dealt again, and a short one is finished by insertion. That takes O(n) unless the numbers are
// spread very unevenly, and then the built-in sort takes over.

const MAX_BUCKETS = 2 ** 14;
const MAX_INSERTED = 24;
const MAX_DEALS = 4;

/** Sorts numbers, none of which is NaN, and returns where each one came from. Equal ones keep their order. */
export function sortNumbers(numbers: Float64Array): Uint32Array {
  const origins = new Uint32Array(numbers.length);
  for (let i = 0; i < origins.length; i++) origins[i] = i;
  deal(numbers, origins, MAX_DEALS);
  insertEach(numbers, origins);
  return origins;
}

/** Leaves each number at most `MAX_INSERTED` from its place. */
function deal(numbers: Float64Array, origins: Uint32Array, deals: number): void {
  const { length } = numbers;
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = 0; i < length; i++) {
    if (numbers[i] < least) least = numbers[i];
    if (numbers[i] > greatest) greatest = numbers[i];
  }
  if (least >= greatest) return;
  const source = numbers.slice();
  const sourceOrigins = origins.slice();
  const ends = new Uint32Array(Math.min(length, MAX_BUCKETS) + 1);
  const scale = (ends.length - 2) / (greatest - least);
  if (deals === 0 || !(scale > 0 && scale < Infinity)) {
    const order = origins.map((_, i) => i).sort((a, b) => source[a] - source[b] || a - b);
    return order.forEach((from, i) => ([numbers[i], origins[i]] = [source[from], sourceOrigins[from]]));
  }
  for (let i = 0; i < length; i++) ends[(((source[i] - least) * scale) | 0) + 1]++;
  for (let bucket = 1; bucket < ends.length; bucket++) ends[bucket] += ends[bucket - 1];
  // Each bucket's entry is now its start, and dealing moves it on to the bucket's end.
  for (let i = 0; i < length; i++) {
    const to = ends[((source[i] - least) * scale) | 0]++;
    numbers[to] = source[i];
    origins[to] = sourceOrigins[i];
  }
  for (let bucket = 0, start = 0; start < length; start = ends[bucket++]) {
    const end = ends[bucket];
    if (end - start > MAX_INSERTED)
      deal(numbers.subarray(start, end), origins.subarray(start, end), deals - 1);
  }
}

function insertEach(numbers: Float64Array, origins: Uint32Array): void {
  for (let i = 1; i < numbers.length; i++) {
    const number = numbers[i];
    const origin = origins[i];
    let to = i;
    for (; to > 0 && numbers[to - 1] > number; to--) {
      numbers[to] = numbers[to - 1];
      origins[to] = origins[to - 1];
    }
    numbers[to] = number;
    origins[to] = origin;
  }
}
