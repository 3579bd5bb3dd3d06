import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { run } from "../package/support.js";

/** A Worker keeps the globals of its date, and this one has no `WeakRef` or `FinalizationRegistry`. */
const COMPATIBILITY_DATE = "2024-09-23";

/** It lists no sockets, since `workerd test` calls the Worker directly. */
const CONFIG = `using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  services = [(
    name = "scenario",
    worker = (
      modules = [(name = "worker", esModule = embed "worker.bundle.js")],
      compatibilityDate = "${COMPATIBILITY_DATE}",
    ),
  )],
);
`;

/** Runs the project's Worker, and gives what it found. */
export function runInWorkerd(project, command) {
  // A Worker cannot resolve packages, so it is deployed as a bundle.
  buildSync({
    entryPoints: [join(project, "worker.js")],
    outfile: join(project, "worker.bundle.js"),
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker"],
  });
  writeFileSync(join(project, "worker.capnp"), CONFIG);
  return JSON.parse(run(project, command, "test", "worker.capnp"));
}
