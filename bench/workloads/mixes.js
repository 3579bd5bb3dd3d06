// Whole programs, in the patterns that sorted collections are used in. `prepare` gets a way to make
// adapters and a seeded source of numbers. It returns the timed function, whose result is the checksum;
// or nothing, if the contender lacks what the program needs.
import { keyKinds, keysFrom } from "../keys.js";
import { filled } from "./trial.js";

export const STEPS = 100_000;

const [INTEGERS, DOUBLES, STRINGS] = keyKinds;
const DESCENDING = { comparators: [(a, b) => b - a], order: ({ reverseOrder }) => reverseOrder };
const plain = (compare) => ({ comparators: [compare], order: () => compare });
const list = (length, item) => Array.from({ length }, (_, i) => item(i));

/** Levels are set and cleared near the best price; each update reads it, and every tenth the top 20. */
function orderBook({ maps }, random) {
  const [LEVELS, TOP] = [1000, 20];
  const sides = [maps(INTEGERS), maps(DESCENDING)];
  if (!sides[0]?.sumOfFirst) return undefined;
  const price = (side, depth) => 100_000 + (side === 0 ? 1 + depth : -depth);
  const books = sides.map((adapter, side) =>
    filled(
      adapter,
      list(LEVELS, (depth) => price(side, depth)),
    ),
  );
  const prices = list(STEPS, (i) => price(i & 1, random(1 + random(1 + random(200)))));
  const quantities = list(STEPS, () => (random(3) === 0 ? 0 : 1 + random(500)));
  const { set, delete: remove, firstKey, sumOfFirst } = sides[0];
  return () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const book = books[i & 1];
      if (quantities[i] === 0) remove(book, prices[i]);
      else set(book, prices[i], quantities[i]);
      sum = (sum + firstKey(book) + (i % 20 < 2 ? sumOfFirst(book, TOP) : 0)) | 0;
    }
    return sum;
  };
}

/** Each new id goes to the end of one large map and of its owner's tiny one; then an old id is looked up. */
function idRegistry({ maps }, random) {
  const [IDS_PER_OWNER, RECENT_OWNERS] = [4, 8];
  const adapter = maps(INTEGERS);
  if (!adapter?.floorEntry) return undefined;
  const { create, set, get, floorEntry } = adapter;
  const ownerOf = list(STEPS, (id) => Math.floor(id / IDS_PER_OWNER) + random(RECENT_OWNERS));
  const lookups = list(STEPS, (id) => random(id + 1));
  return () => {
    const all = create();
    const owners = list(STEPS / IDS_PER_OWNER + RECENT_OWNERS, () => undefined);
    let sum = 0;
    for (let id = 0; id < STEPS; id++) {
      set(all, id, ownerOf[id]);
      set((owners[ownerOf[id]] ??= create()), id, id);
      sum = (sum + floorEntry(owners[get(all, lookups[id])], lookups[id] + 1)) | 0;
    }
    return sum;
  };
}

/** Pops the next event. A segment that starts is inserted, finds both neighbours, and queues its end. */
function sweepLine({ sets }, random) {
  const events = sets({
    comparators: [(a, b) => a.x - b.x],
    order: ({ comparing }) => comparing((e) => e.x),
  });
  const status = sets(plain((a, b) => a.y - b.y || a.id - b.id));
  if (!status.lower) return undefined;
  const starts = keysFrom(DOUBLES, random(STEPS), STEPS / 2).map((x, id) => {
    const segment = { y: random(1_000_000), id };
    // The last term keeps every end apart from every other event.
    const end = { x: x + random(2 ** 24) / 2 ** 30 + (id + 1) / 2 ** 50, segment, end: undefined };
    return { x, segment, end };
  });
  const queue = filled(events, starts);
  const open = status.create();
  return () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const { segment, end } = events.pollFirst(queue);
      if (end === undefined) status.delete(open, segment);
      else {
        status.add(open, segment);
        events.add(queue, end);
      }
      sum = (sum + (status.lower(open, segment)?.id ?? 0) + (status.higher(open, segment)?.id ?? 0)) | 0;
    }
    return sum;
  };
}

/** A player scores: the rank before, out, in again, the rank after. */
function rankedList({ sets }, random) {
  const PLAYERS = 50_000;
  const adapter = sets(plain((a, b) => b.score - a.score || a.id - b.id));
  if (!adapter.rank) return undefined;
  const { rank, add, delete: remove } = adapter;
  const players = list(PLAYERS, (id) => ({ id, score: random(100_000) }));
  const board = filled(adapter, players, adapter.createRanked);
  const scorers = list(STEPS, () => players[random(PLAYERS)]);
  return () => {
    let climbed = 0;
    for (let i = 0; i < STEPS; i++) {
      const player = scorers[i];
      const before = rank(board, player);
      remove(board, player);
      player.score += i % 500;
      add(board, player);
      climbed = (climbed + before - rank(board, player)) | 0;
    }
    return climbed;
  };
}

/** A write and a read of an old snapshot each step, and a new snapshot after every ten. */
function snapshots({ maps }, random) {
  const [KEYS, WRITES, KEPT] = [50_000, 10, 16];
  const adapter = maps(STRINGS);
  if (!adapter?.clone) return undefined;
  const { set, get, clone } = adapter;
  const keys = keysFrom(STRINGS, random(STEPS), KEYS);
  const store = filled(adapter, keys);
  const kept = list(KEPT, () => clone(store));
  const touched = list(STEPS + 1, () => keys[random(KEYS)]);
  return () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      set(store, touched[i], i);
      sum = (sum + get(kept[i % KEPT], touched[i + 1])) | 0;
      if (i % WRITES === 0) kept[(i / WRITES) % KEPT] = clone(store);
    }
    return sum;
  };
}

/** The median of the last 1,001 samples: by position, or for a contender that has none, by two halves. */
function slidingMedian({ sets }, random) {
  const WINDOW = 1001;
  const adapter = sets(DOUBLES, { className: "TreeMultiset" });
  if (!adapter.at && !adapter.last) return undefined;
  const { add, delete: remove, at, first, last, size } = adapter;
  const samples = keysFrom(DOUBLES, random(STEPS), STEPS + WINDOW);
  const sorted = samples.slice(0, WINDOW).sort((a, b) => a - b);
  const low = at
    ? filled(adapter, sorted, adapter.createRanked)
    : filled(adapter, sorted.splice(0, (WINDOW + 1) / 2));
  const high = filled(adapter, sorted);
  function move(key, from, to) {
    remove(from, key);
    add(to, key);
  }
  function byPosition(leaving, entering) {
    remove(low, leaving);
    add(low, entering);
    return at(low, WINDOW >> 1);
  }
  function byHalves(leaving, entering) {
    const median = last(low);
    remove(leaving <= median ? low : high, leaving);
    add(entering <= median ? low : high, entering);
    if (size(low) > size(high) + 1) move(last(low), low, high);
    else if (size(low) < size(high)) move(first(high), high, low);
    return last(low);
  }
  const slide = at ? byPosition : byHalves;
  return () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) sum += slide(samples[i], samples[i + WINDOW]);
    return sum;
  };
}

export const mixes = [
  { name: "order-book", prepare: orderBook },
  { name: "id-registry", prepare: idRegistry },
  { name: "sweep-line", prepare: sweepLine },
  { name: "ranked-list", prepare: rankedList },
  { name: "snapshots", prepare: snapshots },
  { name: "sliding-median", prepare: slidingMedian },
];
