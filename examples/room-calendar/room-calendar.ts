import { IntervalTree, RangeSet } from "sortwood";

export type Slot = [from: Date, to: Date];
export type Booking = [from: Date, to: Date, title: string];

const MILLISECONDS_A_MINUTE = 60_000;

/** One room's bookings, which may clash. An end is not included, so a booking may start just as another ends. */
export class RoomCalendar {
  // The tree keeps each booking apart, and the set joins them into stretches of busy time.
  readonly #bookings = new IntervalTree<Date, string>();
  readonly #busy = new RangeSet<Date>();

  /** Books the room even if it is taken, and returns the bookings that the new one clashes with. */
  book(from: Date, to: Date, title: string): Booking[] {
    const clashes = this.clashes(from, to);
    this.#bookings.add(from, to, title);
    this.#busy.add(from, to);
    return clashes;
  }

  /** Returns whether there was such a booking. */
  cancel(from: Date, to: Date, title: string): boolean {
    if (!this.#bookings.delete(from, to, title)) return false;
    this.#busy.delete(from, to);
    // The bookings that clashed with it still hold their part of that time.
    for (const [start, end] of this.clashes(from, to)) this.#busy.add(start, end);
    return true;
  }

  /** The bookings that take any of this time, earliest first. */
  clashes(from: Date, to: Date): Booking[] {
    return this.#bookings.overlapping(from, to);
  }

  /** The earliest free slot of this length that lies between `from` and `to`. */
  firstFreeSlot(minutes: number, from: Date, to: Date): Slot | undefined {
    if (!Number.isSafeInteger(minutes) || minutes < 1) {
      throw new RangeError(`A length must be a positive number of whole minutes, not ${minutes}.`);
    }
    for (const [start, gapEnd] of this.#busy.gaps(from, to)) {
      const end = new Date(start.getTime() + minutes * MILLISECONDS_A_MINUTE);
      if (end <= gapEnd) return [start, end];
    }
    return undefined;
  }
}
