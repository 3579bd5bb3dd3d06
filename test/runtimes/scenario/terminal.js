// Starts the scenario on Node.js, Bun or Deno. The argument is "import" or "require".
import { createRequire } from "node:module";
import process from "node:process";
import { runScenario } from "./scenario.js";

const load = process.argv[2] === "require" ? createRequire(import.meta.url) : (name) => import(name);
console.log(
  JSON.stringify(
    await runScenario(await load("sortwood"), await load("sortwood/lite"), await load("sortwood/words")),
  ),
);
