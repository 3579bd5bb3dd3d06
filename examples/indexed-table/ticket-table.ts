import { naturalOrder, nullsLast, reverseOrder, TreeMap, tupleOrder } from "sortwood";

export interface Ticket {
  readonly id: number;
  readonly priority: number;
  /** A day, as in "2025-03-01". */
  readonly due?: string;
}

/** A place in the index. It survives JSON, where a missing day becomes `null`, which the order takes for the same. */
export type PageKey = [priority: number, due: string | null | undefined, id: number];

/** A key is `undefined` where there is no page on that side, and on an empty page. */
export interface Page {
  readonly tickets: Ticket[];
  readonly previous: PageKey | undefined;
  readonly next: PageKey | undefined;
}

// The id comes last, so that tickets which agree on both columns still have different keys.
const keyOf = ({ priority, due, id }: Ticket): PageKey => [priority, due, id];

/** Tickets by id, with an index that has the highest priority first, then the earliest day, then those with no day. */
export class TicketTable {
  readonly #byId = new Map<number, Ticket>();
  readonly #index = new TreeMap<PageKey, Ticket>(tupleOrder(reverseOrder, nullsLast(), naturalOrder));

  /** Adds a ticket, or replaces the one with its id. */
  put(ticket: Ticket): void {
    const [old, row] = [this.#byId.get(ticket.id), { ...ticket }];
    // The new key goes in first: if the order refuses it, the old row is still there.
    const keptItsKey = this.#index.put(keyOf(row), row) !== undefined;
    if (old && !keptItsKey) this.#index.delete(keyOf(old));
    this.#byId.set(row.id, row);
  }

  /** Returns whether there was such a ticket. */
  delete(id: number): boolean {
    const ticket = this.#byId.get(id);
    if (ticket) this.#index.delete(keyOf(ticket));
    return this.#byId.delete(id);
  }

  /** How many have this priority or a higher one, in O(log n). Bounds follow the index, where higher is earlier. */
  countAtLeast(priority: number): number {
    return this.#index.prefixRange({ lte: [priority] }).size;
  }

  /** The page after a page's `next`, or with no key the first page. The key's own ticket may have gone. */
  pageAfter(size: number, key?: PageKey): Page {
    return this.#pageOf(this.#index.range({ gt: key }).slice(0, requireSize(size)));
  }

  /** The page before a page's `previous`, or with no key the last page. */
  pageBefore(size: number, key?: PageKey): Page {
    return this.#pageOf(this.#index.range({ lt: key }).slice(-requireSize(size)));
  }

  #pageOf(entries: [PageKey, Ticket][]): Page {
    const tickets = entries.map(([, ticket]) => ticket);
    const [first, last] = [tickets.at(0), tickets.at(-1)];
    return {
      tickets,
      previous: first && this.#index.lowerKey(keyOf(first)) ? keyOf(first) : undefined,
      next: last && this.#index.higherKey(keyOf(last)) ? keyOf(last) : undefined,
    };
  }
}

function requireSize(size: number): number {
  if (Number.isSafeInteger(size) && size > 0) return size;
  throw new RangeError(`A page's size must be a positive integer, not ${size}.`);
}
