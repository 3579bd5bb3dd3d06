// A loop that re-keys each job must keep its place whatever else happens to the collection between two steps.
// Under these orders the old key is gone once a job has changed, so the loop cannot find its place by searching.
import { type Comparator, type NavigableMap, type NavigableSet, TreeMap, TreeSet } from "sortwood";
import { describe, expect, it } from "vitest";
import { range } from "../contract/support.js";

class Job {
  constructor(public due: number) {}

  compareTo(other: Job): number {
    return this.due - other.due;
  }
}

const ORDERS: Record<string, Comparator<Job> | undefined> = {
  "a plain comparator": (a, b) => a.due - b.due,
  compareTo: undefined,
};

// Places count along the walk, so a descending one mirrors them. A fence stands on each side of the jobs, and unrelated
// elements go beyond the fences: in the gap that a job has left, nothing would tell whether they had been passed.
const JOBS = range(1, 21);
const [NEAR_FENCE, FAR_FENCE, UNRELATED, BOUND] = [0, 500, 1000, 1_000_000];

const MOVES: Record<string, (place: number) => number> = {
  ahead: (place) => place + 100,
  back: (place) => -place,
};

/** A set or a map, as the scenarios see it. */
interface Queue {
  /** The whole collection's keys, in the direction of the walk. */
  readonly keys: NavigableSet<Job>;
  jobAt(place: number): Job;
  placeOf(job: Job): number;
  add(job: Job): unknown;
  addAll(jobs: Job[]): unknown;
  /** Takes one step with a new iterator, and drops it. */
  peek(): unknown;
  walk(body: (job: Job) => void): void;
}

function makeQueue(compare: Comparator<Job> | undefined, route: string): Queue {
  const sign = route.includes("descending") ? -1 : 1;
  const jobAt = (place: number) => new Job(sign * place);
  const entryOf = (job: Job): [Job, Job] => [job, job];
  const isBounded = route.includes("bounded");
  const jobs = [...JOBS, FAR_FENCE, ...(isBounded ? [-BOUND - 1, BOUND + 1] : [])].map(jobAt);
  const [from, to] = [jobAt(-BOUND), jobAt(BOUND)];

  let walked: NavigableSet<Job> | NavigableMap<Job, Job>;
  let writes: Pick<Queue, "keys" | "add" | "addAll">;
  if (route.startsWith("map")) {
    const map = new TreeMap(jobs.map(entryOf), compare);
    const directed = sign < 0 ? map.descendingMap() : map;
    walked = isBounded ? directed.subMap(from, to) : directed;
    writes = {
      keys: directed.keySet(),
      add: (job) => map.set(job, job),
      addAll: (more) => map.putAll(more.map(entryOf)),
    };
  } else {
    const set = new TreeSet(jobs, compare);
    const keys = sign < 0 ? set.descendingSet() : set;
    walked = isBounded ? keys.subSet(from, to) : keys;
    writes = { keys, add: (job) => set.add(job), addAll: (more) => set.addAll(more) };
  }
  return {
    ...writes,
    jobAt,
    // Adding 0 turns a mirrored -0 into 0.
    placeOf: (job) => sign * job.due + 0,
    peek: () => walked.values().next(),
    walk(body) {
      if (route.endsWith("forEach")) walked.forEach((job) => body(job));
      else if (route.endsWith("for...of")) for (const item of walked) body([item].flat()[0]);
      else {
        const iterator = walked.values();
        for (let step = iterator.next(); !step.done; step = iterator.next()) body(step.value);
      }
    },
  };
}

const ROUTES = ["set", "map"].flatMap((shape) =>
  ["whole", "descending", "bounded", "bounded descending"].flatMap((access) =>
    ["for...of", "forEach", "next()"].map((loop) => `${shape}, ${access}, ${loop}`),
  ),
);

/** `fresh` makes unrelated elements that are not stored yet, by turns behind the walk and ahead of it. */
type Disturbance = (queue: Queue, fresh: (count: number) => Job[]) => void;

const peeks =
  (count: number): Disturbance =>
  (queue) => {
    for (let i = 0; i < count; i++) queue.peek();
  };

/** Each removal spares a few new elements, so the loop's position differs after every turn. */
const removal =
  (remove: (keys: NavigableSet<Job>, doomed: Set<Job>) => unknown): Disturbance =>
  (queue, fresh) => {
    const added = fresh(200);
    for (const job of added) queue.add(job);
    const size = queue.keys.size;
    remove(queue.keys, new Set(added.slice(4)));
    expect(queue.keys.size).toBe(size - 196);
  };

const thousandWrites: Disturbance = (queue, fresh) => {
  const added = fresh(502);
  for (const job of added) queue.add(job);
  for (const job of added.slice(4)) queue.keys.delete(job);
};

const DISTURBANCES: Record<string, Disturbance> = {
  "one abandoned iterator": peeks(1),
  "50 abandoned iterators": peeks(50),
  "a thousand unrelated writes": thousandWrites,
  "a thousand writes amid abandoned iterators"(queue, fresh) {
    peeks(50)(queue, fresh);
    thousandWrites(queue, fresh);
    peeks(50)(queue, fresh);
  },
  // A bulk call may merge a large batch and look up a small one.
  "a large addAll": (queue, fresh) => queue.addAll(fresh(200)),
  "a small addAll": (queue, fresh) => queue.addAll(fresh(2)),
  removeIf: removal((keys, doomed) => keys.removeIf((job) => doomed.has(job))),
  removeAll: removal((keys, doomed) => keys.removeAll(doomed)),
  retainAll: removal((keys, doomed) => keys.retainAll(keys.toArray().filter((job) => !doomed.has(job)))),
  "clearing views": removal((keys, doomed) => {
    const [behind, ahead] = [0, 1].map((side) => [...doomed].filter((_, i) => i % 2 === side));
    keys.subSet(behind[behind.length - 1], true, behind[0], true).clear();
    keys.subSet(ahead[0], true, ahead[ahead.length - 1], true).clear();
  }),
};

const MOMENTS = ["before the job is deleted", "while the job is out", "after the job is back"];

/** Runs the loop, and gives every place that it visited beside those that it should have. */
function play(
  queue: Queue,
  move: (place: number) => number,
  disturb: (place: number, moment: string) => void,
) {
  const { keys, jobAt, placeOf } = queue;
  const visited: number[] = [];
  queue.walk((job) => {
    const place = placeOf(job);
    if (visited.push(place) > 10_000) throw new Error("The loop does not end.");
    if (!JOBS.includes(place)) return;
    // The near fence comes only now, so that the first job is the loop's very first step.
    if (place === JOBS[0]) queue.add(jobAt(NEAR_FENCE));
    disturb(place, MOMENTS[0]);
    keys.delete(job);
    job.due = jobAt(move(place)).due;
    disturb(place, MOMENTS[1]);
    queue.add(job);
    disturb(place, MOMENTS[2]);
  });
  const postponed = JOBS.map(move).filter((place) => place > NEAR_FENCE);
  const beyond = keys.subSet(jobAt(FAR_FENCE), jobAt(BOUND)).toArray().map(placeOf);
  return { visited: visited.join(" "), expected: [...JOBS, ...postponed, ...beyond].join(" ") };
}

describe.each(Object.entries(ORDERS))("under %s", (_, compare) => {
  /** `momentFor` says when the disturbance comes in the turn of the job at a place, if it comes at all. */
  const check = (disturbance: Disturbance, momentFor: (place: number) => string | undefined) => {
    for (const route of ROUTES) {
      for (const [way, move] of Object.entries(MOVES)) {
        const queue = makeQueue(compare, route);
        let made = 0;
        const fresh = (count: number) =>
          range(0, count).map((i) => queue.jobAt((i % 2 ? 1 : -1) * (UNRELATED + made++)));
        const { visited, expected } = play(queue, move, (place, moment) => {
          if (moment === momentFor(place)) disturbance(queue, fresh);
        });
        expect(visited, `${route}, moving ${way}, first disturbed ${momentFor(JOBS[0])}`).toBe(expected);
      }
    }
  };

  describe.each(Object.entries(DISTURBANCES))("with %s", (_, disturbance) => {
    it("in every turn, each job is handled once", () => {
      check(disturbance, (place) => MOMENTS[place % MOMENTS.length]);
    });

    it("right after the first step, each job is handled once", () => {
      for (const moment of MOMENTS) check(disturbance, (place) => (place === JOBS[0] ? moment : undefined));
    });
  });
});
