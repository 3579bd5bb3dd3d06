import { Int32TreeMap, Int32TreeSet } from "sortwood";
import { count, heading, show, timed } from "./print.js";

const SIZE = 1_000_000;

/** A xorshift sequence: the same on every run, and it repeats no value. */
function randomIntegers(length) {
  let state = 1;
  return Int32Array.from({ length }, () => {
    state ^= state << 13;
    state ^= state >>> 17;
    return (state ^= state << 5);
  });
}

function tourSet(keys) {
  const numbers = new Int32TreeSet();

  heading(`An Int32TreeSet of ${count(SIZE)} random integers`);
  timed("numbers.add(key), for each", () => keys.forEach((key) => numbers.add(key)));
  show("numbers.size", numbers.size);
  show("numbers.engine", numbers.engine);
  timed("numbers.has(key), for each", () => keys.every((key) => numbers.has(key)));
  show("numbers.ceiling(0)", numbers.ceiling(0));
  show(`numbers.at(${SIZE / 2})`, numbers.at(SIZE / 2));
  show("numbers.headSet(0).size", numbers.headSet(0).size);
  timed("numbers.delete(key), for each", () => keys.forEach((key) => numbers.delete(key)));
  show("numbers.size", numbers.size);
}

function tourMap(keys) {
  const turns = new Int32TreeMap();
  const probes = [keys[0], 0, keys[SIZE - 1]];

  heading("An Int32TreeMap from each of them to the turn at which it was drawn");
  timed("turns.set(key, turn), for each", () => keys.forEach((key, turn) => turns.set(key, turn)));
  show("turns.engine", turns.engine);
  timed("turns.get(key), for each", () => keys.every((key, turn) => turns.get(key) === turn));
  timed("turns.getEach(keys)", () => turns.getEach(keys));
  show(`turns.getEach([${probes.join(", ")}])`, turns.getEach(probes));
  show("turns.floorEntry(0)", turns.floorEntry(0));
  show("turns.pollFirstEntry()", turns.pollFirstEntry());
}

export function tourIntegers() {
  const keys = randomIntegers(SIZE);
  tourSet(keys);
  tourMap(keys);
}
