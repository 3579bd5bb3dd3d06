// An adapter for a program in another language, which times itself on keys that are sent to it. The program reads
// "OPERATION COLLECTIONS" and a line of keys for each collection, and answers "NANOSECONDS ANSWER TOTAL_SIZE".
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

/** The first of `operations` is the one that fills new collections. */
export function timedElsewhere(program, args, operations) {
  const child = spawn(program, args, { stdio: ["pipe", "pipe", "inherit"] });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  process.on("disconnect", () => child.stdin.end());

  async function send(command, batches) {
    child.stdin.write(`${command} ${batches.length}\n${batches.map((keys) => keys.join(" ")).join("\n")}\n`);
    const { value, done } = await answers.next();
    if (done) throw new Error(`${program} stopped early.`);
    const [nanoseconds, answer, size] = value.split(" ").map(Number);
    return { milliseconds: nanoseconds / 1e6, answer, size };
  }

  return {
    runsElsewhere: operations,
    async timeBatch(operation, trials, inputs) {
      if (operation.needs === "keys" && trials[0].holds !== "keys") {
        await send(
          operations[0],
          trials.map(({ keys }) => keys),
        );
      }
      return send(operation.name, inputs);
    },
  };
}
