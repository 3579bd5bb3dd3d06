// npm run test:limits. These checks take minutes and about 4 GB, which is too much for npm test.
// They assert answers and memory. Times are only printed.
import { execFile } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

/** Only stops a hang. */
const TIMEOUT_MS = 20 * 60_000;

/** Runs a scenario in a process of its own. `launcher` is a command that goes on to run its arguments. */
function scenario(title, file, { args = [], flags = [], launcher = [], skip = false } = {}) {
  test(title, { skip }, async (t) => {
    const script = fileURLToPath(new URL(`scenarios/${file}.js`, import.meta.url));
    const [command, ...rest] = [...launcher, process.execPath, "--expose-gc", ...flags, script, ...args];
    // This rejects, with the scenario's error output, unless the process ends well.
    const { stdout } = await promisify(execFile)(command, rest, { timeout: TIMEOUT_MS });
    for (const line of stdout.split("\n").filter(Boolean)) t.diagnostic(line);
  });
}

scenario("with WebAssembly", "answers", { args: ["js,simd"] });
scenario("under --jitless", "answers", { args: ["js"], flags: ["--jitless"] });
scenario("with WebAssembly deleted", "answers", {
  args: ["js"],
  flags: ["--import", "data:text/javascript,delete globalThis.WebAssembly"],
});
scenario("under ulimit -v 4000000", "answers", {
  // Whether an instance fits depends on how much address space the runtime reserves for one.
  args: ["js|js,simd"],
  launcher: ["sh", "-c", 'ulimit -v 4000000 && exec "$@"', "sh"],
  skip: process.platform !== "linux",
});
scenario("when memory fails to grow", "answers", { args: ["js,simd,js"], flags: ["--wasm-max-mem-pages=4"] });
scenario("3,000 live clones of a large typed set", "snapshots", { args: ["js,simd"] });
scenario("the same when memory fails to grow", "snapshots", {
  args: ["js,simd,js"],
  flags: ["--wasm-max-mem-pages=30"],
});
for (const plain of ["TreeSet", "TreeMap"]) {
  scenario(
    `2,500 written clones of an Int32${plain} take at most three times a ${plain}'s memory`,
    "written-clones",
    { args: [`Int32${plain}`, plain] },
  );
}
scenario("with both builds loaded", "both-builds");
scenario("removed objects can be collected", "collectable");
scenario("a loop that drops large sets stays in bounded memory", "dropped", { args: ["1000", "1000000"] });
scenario("so does one that outlasts the kernels on offer", "dropped", { args: ["20000", "20000"] });
scenario("a loop that totals and drops large maps fits a heap of 256 MB", "dropped-totals", {
  // The young generation is fixed too, since its default differs between releases and counts towards the limit.
  flags: ["--max-old-space-size=256", "--max-semi-space-size=8"],
});
scenario("14,000 live typed sets leave room for other WebAssembly", "many-live", {
  flags: ["--max-old-space-size=6000"],
});
scenario("ten million keys on the SIMD engine", "ten-million", { args: ["Int32TreeSet", "simd"] });
scenario("ten million keys on the JavaScript engine", "ten-million", { args: ["TreeSet", "js"] });
scenario("a queue held at nine million members outlasts 2 ** 24 sets", "busy-queue", {
  args: ["9000000", "20000000"],
  flags: ["--max-old-space-size=4000"],
});
