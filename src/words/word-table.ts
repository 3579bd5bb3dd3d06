// A record in the pool is a 64-bit count, a 32-bit length and the word's code units, in cells of 8 bytes.
const UNITS_PER_CELL = 4;
const LENGTHS_PER_CELL = 2;
const LENGTH_OFFSET = 2;
const HEADER_UNITS = 6;

/** Cell 0 is left unused, so that 0 marks an empty slot and has a count of 0. */
const FIRST_RECORD = 1;

const INITIAL_CELLS = 64;
const INITIAL_SLOTS = 16;
const FNV_PRIME = 0x01000193;
const MAX_ARGUMENTS = 4096;

/**
 * A hash table from words to counts, in typed arrays. Unlike a Map, it finds a word where it stands in a text
 * without making a string, takes two cache misses to do so, and has no limit of 2²⁴ entries.
 */
export class WordTable {
  size = 0;
  /** Pairs of a hash and a record's cell, probed linearly and at most half full. */
  private slots = new Int32Array(2 * INITIAL_SLOTS);
  // Three views of the pool.
  private counts = new Float64Array(INITIAL_CELLS);
  private lengths = new Int32Array(this.counts.buffer);
  private units = new Uint16Array(this.counts.buffer);
  private usedCells = FIRST_RECORD;
  /** Random, so that no text can be prepared to collide. */
  private readonly seed = (Math.random() * 2 ** 30) | 0;

  get(word: string): number {
    return this.counts[this.slots[this.slotOf(word, 0, word.length) + 1]];
  }

  /** Counts the word between `start` and `end` once more, if it is here already. */
  incrementIfPresent(text: string, start: number, end: number): boolean {
    const record = this.slots[this.slotOf(text, start, end) + 1];
    if (record !== 0) this.counts[record]++;
    return record !== 0;
  }

  add(word: string, count: number): void {
    if (4 * this.size >= this.slots.length) this.growSlots();
    const slot = this.slotOf(word, 0, word.length);
    if (this.slots[slot + 1] === 0) {
      this.slots[slot + 1] = this.append(word);
      this.slots[slot] = this.hash(word, 0, word.length);
      this.size++;
    }
    this.counts[this.slots[slot + 1]] += count;
  }

  forEach(visit: (word: string, count: number) => void): void {
    for (let record = FIRST_RECORD; record < this.usedCells; record += cellsFor(this.lengthOf(record))) {
      visit(this.wordOf(record), this.counts[record]);
    }
  }

  /** FNV-1a, with its better high bits folded onto the low ones that choose the slot. */
  private hash(text: string, start: number, end: number): number {
    let hash = this.seed;
    for (let i = start; i < end; i++) hash = Math.imul(hash ^ text.charCodeAt(i), FNV_PRIME);
    return hash ^ (hash >>> 15);
  }

  /** The slot that holds the word, or the empty one where it belongs. */
  private slotOf(text: string, start: number, end: number): number {
    const { slots } = this;
    const hash = this.hash(text, start, end);
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const record = slots[slot + 1];
      if (record === 0 || (slots[slot] === hash && this.holds(record, text, start, end))) return slot;
    }
  }

  private holds(record: number, text: string, start: number, end: number): boolean {
    if (this.lengthOf(record) !== end - start) return false;
    const { units } = this;
    let unit = firstUnitOf(record);
    for (let i = start; i < end; i++) if (units[unit++] !== text.charCodeAt(i)) return false;
    return true;
  }

  private lengthOf(record: number): number {
    return this.lengths[record * LENGTHS_PER_CELL + LENGTH_OFFSET];
  }

  private wordOf(record: number): string {
    const end = firstUnitOf(record) + this.lengthOf(record);
    let word = "";
    for (let from = firstUnitOf(record); from < end; from += MAX_ARGUMENTS) {
      const units = this.units.subarray(from, Math.min(from + MAX_ARGUMENTS, end));
      word += Reflect.apply(String.fromCharCode, undefined, units) as string;
    }
    return word;
  }

  private append(word: string): number {
    const record = this.usedCells;
    const end = record + cellsFor(word.length);
    if (end > this.counts.length) this.growPool(2 * end);
    this.lengths[record * LENGTHS_PER_CELL + LENGTH_OFFSET] = word.length;
    for (let i = 0; i < word.length; i++) this.units[firstUnitOf(record) + i] = word.charCodeAt(i);
    this.usedCells = end;
    return record;
  }

  private growPool(cells: number): void {
    const { counts, lengths } = this;
    const units = new Uint16Array(cells * UNITS_PER_CELL);
    units.set(this.units);
    this.units = units;
    this.counts = new Float64Array(units.buffer);
    this.lengths = new Int32Array(units.buffer);
    // A deep copy of the table gives each view a pool of its own, so each field is taken from the view that wrote it.
    for (let record = FIRST_RECORD; record < this.usedCells; record += cellsFor(this.lengthOf(record))) {
      const at = record * LENGTHS_PER_CELL + LENGTH_OFFSET;
      this.counts[record] = counts[record];
      this.lengths[at] = lengths[at];
    }
  }

  private growSlots(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let to = old[from] & mask;
      while (slots[to + 1] !== 0) to = (to + 2) & mask;
      slots[to] = old[from];
      slots[to + 1] = old[from + 1];
    }
    this.slots = slots;
  }
}

function cellsFor(length: number): number {
  return Math.ceil((HEADER_UNITS + length) / UNITS_PER_CELL);
}

function firstUnitOf(record: number): number {
  return record * UNITS_PER_CELL + HEADER_UNITS;
}
