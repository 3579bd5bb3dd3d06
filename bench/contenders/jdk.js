// The JDK's TreeSet, which times itself in a JVM on keys that are sent to it.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export function sets(kind) {
  const source = fileURLToPath(new URL("TreeSetTimer.java", import.meta.url));
  const java = spawn("java", ["-XX:+UseParallelGC", source, kind.name], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const answers = createInterface(java.stdout)[Symbol.asyncIterator]();
  process.on("disconnect", () => java.stdin.end());

  async function send(command, batches) {
    java.stdin.write(`${command} ${batches.length}\n${batches.map((keys) => keys.join(" ")).join("\n")}\n`);
    const { value, done } = await answers.next();
    if (done) throw new Error("The JVM stopped early.");
    const [nanoseconds, answer, size] = value.split(" ").map(Number);
    return { milliseconds: nanoseconds / 1e6, answer, size };
  }

  return {
    runsElsewhere: ["add", "has", "has-miss", "delete"],
    async timeBatch(operation, trials, inputs) {
      if (operation.needs === "keys" && trials[0].holds !== "keys") {
        await send(
          "add",
          trials.map(({ keys }) => keys),
        );
      }
      return send(operation.name, inputs);
    },
  };
}
