// Results and messages all pass through here, so no control character reaches the terminal raw.
import { reasonFor } from "../errors.js";
import type { Output } from "../io.js";
import { escapeControls } from "./characters.js";

const LINES_PER_WRITE = 1000;

/** Stops quietly if the reader has gone, as `head` does once it has enough. */
export async function printLines(output: Output, lines: string[]): Promise<void> {
  for (let start = 0; start < lines.length; start += LINES_PER_WRITE) {
    const error = await write(output, lines.slice(start, start + LINES_PER_WRITE));
    if (error?.code === "EPIPE") return;
    if (error) throw new Error(`Cannot write the result. ${reasonFor(error)}`, { cause: error });
  }
}

/** If this fails, there is nowhere left to say so. */
export async function printMessage(output: Output, message: string): Promise<void> {
  await write(output, [`sortwood: ${message}`]);
}

function write(output: Output, lines: string[]): Promise<NodeJS.ErrnoException | null | undefined> {
  return new Promise((resolve) => {
    // A failure is also emitted as an event, which ends the process if nobody listens.
    output.once("error", resolve);
    output.write(lines.map((line) => `${escapeControls(line)}\n`).join(""), (error) => {
      if (!error) output.off("error", resolve);
      resolve(error);
    });
  });
}
