// A ranking is held at one size while members come and go. A native Map counts its deleted entries too, and gives up.
import assert from "node:assert/strict";
import { Ranking } from "sortwood";
import { mib, peakMemory } from "../support.js";

const [size, sets] = process.argv.slice(2).map(Number);
assert(sets > size, "too few sets for any member to leave");

const queue = new Ranking();
for (let job = 0; job < sets; job++) {
  if (job >= size) {
    const [member, score] = queue.pollFirstEntry();
    if (member !== job - size || score !== member / 2) assert.fail(`job ${job - size} came out as ${member}`);
  }
  queue.set(job, job / 2);
}

const first = sets - size;
assert.equal(queue.size, size);
assert.deepEqual([queue.has(first - 1), queue.indexOf(first), queue.indexOf(sets - 1)], [false, 0, size - 1]);
for (let job = first; job < sets; job++) if (queue.get(job) !== job / 2) assert.fail(`job ${job} is lost`);
console.log(`${sets} sets on a queue of ${size}; peak ${mib(peakMemory())}`);
