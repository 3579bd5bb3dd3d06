import { createReadStream, statSync } from "node:fs";
import { reasonFor } from "../errors.js";
import type { Input, Io } from "../io.js";
import { Progress } from "../output/progress.js";
import type { Job } from "../subcommand.js";
import { Decoder } from "./decoder.js";

const STANDARD_INPUT = "-";

/** Streams each file to the job as text, and gives a note for each whose encoding was guessed. */
export async function readFiles(
  files: string[],
  encoding: string | undefined,
  job: Job,
  io: Io,
): Promise<string[]> {
  const guesses: string[] = [];
  const progress = new Progress(io);
  for (const file of files.length > 0 ? files : [STANDARD_INPUT]) {
    const name = file === STANDARD_INPUT ? "standard input" : file;
    const decoder = new Decoder(encoding);
    try {
      const size = file === STANDARD_INPUT ? 0 : statSync(file).size;
      const input: Input = file === STANDARD_INPUT ? io.openStdin() : createReadStream(file);
      // Progress would overwrite what the user is typing.
      await job.read(decode(input.isTTY ? input : progress.watch(input, name, size), decoder));
    } catch (error) {
      throw new Error(`${name}: ${reasonFor(error)}`, { cause: error });
    }
    if (decoder.guess) guesses.push(`${name}: Guessed ${decoder.guess}. Use --encoding if that is wrong.`);
  }
  return guesses;
}

async function* decode(input: AsyncIterable<Buffer>, decoder: Decoder): AsyncGenerator<string> {
  for await (const bytes of input) yield decoder.push(bytes, false);
  yield decoder.push(Buffer.alloc(0), true);
}
