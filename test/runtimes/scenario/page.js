// Starts the scenario in a browser.
import * as sortwood from "sortwood";
import * as lite from "sortwood/lite";
import * as words from "sortwood/words";
import { runScenario } from "./scenario.js";

/** Asked from the page's own script, since code that the driver injects is exempt from the policy. */
function wasmRefusal() {
  try {
    new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
    return "";
  } catch (error) {
    return String(error);
  }
}

const refusal = wasmRefusal();
globalThis.outcome = runScenario(sortwood, lite, words).then((report) => JSON.stringify({ report, refusal }));
