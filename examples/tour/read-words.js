import { readFileSync } from "node:fs";
// The command's decoder, which the package does not export.
import { reasonFor } from "../../dist/esm/words/command/errors.js";
import { Decoder } from "../../dist/esm/words/command/input/decoder.js";

function readText(path) {
  try {
    return new Decoder().push(readFileSync(path), true);
  } catch (error) {
    // The caller sets the reason inside a sentence of its own.
    const clause = reasonFor(error).replace(/^(.)(.*)\.$/, (_, first, rest) => first.toLowerCase() + rest);
    throw new Error(clause, { cause: error });
  }
}

/** The words of a file with one on each line. Throws an error that says why, if it yields none. */
export function readWords(path) {
  const words = readText(path)
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== "");
  if (words.length === 0) throw new Error("it has no words");
  return words;
}
