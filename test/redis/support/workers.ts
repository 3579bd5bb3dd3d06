import { fork } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";

/** Starts a process that imports `build` and lasts until the end of the test. Gives a function that sets it a task. */
export async function startWorker(library: string, ports: number[], build = "sortwood/redis") {
  const execArgv = ["--expose-gc"];
  const child = fork(new URL("worker.js", import.meta.url), [build, library, ...ports.map(String)], {
    execArgv,
  });
  onTestFinished(() => void child.kill());
  const died = once(child, "exit").then((status) => Promise.reject(new Error(`The worker ended: ${status}`)));
  const reply = async () => (await Promise.race([once(child, "message"), died]))[0].answer;
  await reply();
  return (...task: unknown[]) => (child.send(task), reply());
}
