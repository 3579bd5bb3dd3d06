// Starts the scenario as the test handler of a Cloudflare Worker.
import * as sortwood from "sortwood";
import * as lite from "sortwood/lite";
import * as words from "sortwood/words";
import { runScenario } from "./scenario.js";

export default {
  async test() {
    console.log(
      JSON.stringify({ weakRef: typeof WeakRef, report: await runScenario(sortwood, lite, words) }),
    );
  },
};
