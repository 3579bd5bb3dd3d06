// A `Ranking` and its clones against sorted arrays.
import { Ranking } from "sortwood";
import { checkInvariants } from "../support/invariants.js";
import { agree, requireSame } from "./agree.js";
import { type Draw, flip, pick, rarely } from "./draw.js";

type Member = string | number | bigint;
type Entry = [Member, number];

const MEMBERS = [
  (n: number) => `member ${n}`,
  (n: number) => (n - 5) / 2,
  (n: number) => BigInt(n) - 2n ** 70n,
];
const ODD_SCORES = [Infinity, -Infinity, -0, 0.1, NaN];

/** Few have no limit, so that polls do not keep a ranking empty. */
function drawScoreRange(draw: Draw, score: number, scores: number) {
  return {
    min: rarely(draw, 4) ? undefined : score,
    max: rarely(draw, 4) ? undefined : draw(scores) - 1,
    limit: rarely(draw, 64) ? undefined : draw(6),
  };
}

function checkAround(draw: Draw, real: Ranking<Member>, entries: Entry[], member: Member): void {
  const [before, after] = [draw(4), flip(draw) ? draw(4) : undefined];
  const place = entries.findIndex((entry) => entry[0] === member);
  const near = entries.filter((_, i) => i >= place - before && i <= place + (after ?? before));
  const answer = real.around(member, before, after);
  requireSame(
    "around()",
    answer && [answer.index, answer.entries],
    place < 0 ? undefined : [entries.indexOf(near[0]), near],
  );
}

/** Takes a ranking through random steps, and throws as soon as it differs from the model. */
export function runRanking(
  draw: Draw,
  span: number,
  steps: number,
  count = (_name: string): void => {},
): void {
  const memberFor = pick(draw, MEMBERS);
  const descending = flip(draw);
  const sign = descending ? -1 : 1;
  const scores = pick(draw, [3, span, 1e9]);
  const order = (a: Member, b: Member): number => sign * (Number(a > b) - Number(a < b));
  const twins = [{ real: new Ranking<Member>(null, { descending }), entries: [] as Entry[] }];
  let walk: { real: Iterable<Entry>; entries: Entry[] } | undefined;

  for (let step = 0; step < steps; step++) {
    const { real, entries } = pick(draw, twins);
    const member = memberFor(draw(span));
    const score = draw(16) === 0 ? pick(draw, ODD_SCORES) : draw(scores) - 1;
    const index = entries.findIndex((entry) => entry[0] === member);
    const from = draw(2 * entries.length + 2) - entries.length - 1;
    const store = (value: number): number => {
      if (Number.isNaN(value)) throw TypeError;
      if (index >= 0) entries.splice(index, 1);
      const place = entries.findIndex((entry) => (order(entry[1], value) || order(entry[0], member)) > 0);
      entries.splice(place < 0 ? entries.length : place, 0, [member, value + 0]);
      return value + 0;
    };
    const countUpTo = (limit: number): number => {
      if (Number.isNaN(score)) throw TypeError;
      return entries.filter((entry) => order(entry[1], score) <= limit).length;
    };
    const range = drawScoreRange(draw, score, scores);
    const byScore = (): Entry[] => {
      const { min = -Infinity, max = Infinity, limit } = range;
      if (Number.isNaN(min)) throw TypeError;
      return entries.filter((entry) => entry[1] >= min && entry[1] <= max).slice(0, limit);
    };
    const pollByScore = (): Entry[] => {
      const taken = byScore();
      return entries.splice(entries.indexOf(taken[0]), taken.length);
    };
    const set = ["set", [member, score], () => (store(score), real)] as const;
    const increment = [
      "increment",
      [member, score],
      () => store((entries[index]?.[1] ?? 0) + score),
    ] as const;
    const [name, args, predict] = pick<readonly [string, readonly unknown[], () => unknown]>(draw, [
      ...[set, set, set, set, increment, increment, increment, increment],
      ["delete", [member], () => index >= 0 && entries.splice(index, 1).length > 0],
      ["has", [member], () => index >= 0],
      ["get", [member], () => entries[index]?.[1]],
      ["indexOf", [member], () => index],
      ["at", [from], () => entries.at(from)],
      ["slice", [from, from + 10], () => entries.slice(from, from + 10)],
      ["rank", [score], () => countUpTo(-1)],
      ["rankAfter", [score], () => countUpTo(0)],
      rarely(draw, 4) ? ["pollByScore", [range], pollByScore] : ["byScore", [range], byScore],
      flip(draw) ? ["firstEntry", [], () => entries[0]] : ["lastEntry", [], () => entries.at(-1)],
      flip(draw) ? ["pollFirstEntry", [], () => entries.shift()] : ["pollLastEntry", [], () => entries.pop()],
    ]);
    count(`Ranking's ${name}`);
    agree(real, name, args, predict);
    if (rarely(draw, 16)) {
      count("Ranking's around");
      checkAround(draw, real, entries, member);
    }

    if (draw(20 + span) > 0) continue;
    checkInvariants(real);
    requireSame("A ranking", [real.size, real.toArray()], [entries.length, entries]);
    if (walk) requireSame("A loop that began earlier", [...walk.real], walk.entries);
    walk = { real: real[Symbol.iterator](), entries: entries.slice() };
    twins[Math.min(draw(3), twins.length)] = { real: real.clone(), entries: entries.slice() };
    if (draw(16) === 0) agree(real, "clear", [], () => void (entries.length = 0));
  }
}
