// A short tour of sortwood on real input: npm start [-- FILE]
import { resolve } from "node:path";
import defaultList from "word-list";
import { tourIntegers } from "./integers.js";
import { readWords } from "./read-words.js";
import { tourWords } from "./words.js";

const USAGE = "Usage: npm start [-- FILE], where FILE has one word on each line.";

function fail(message) {
  console.error(message);
  process.exit(1);
}

function loadList(file) {
  try {
    // npm runs scripts in the package's root, but the path is relative to where it was typed.
    return readWords(resolve(process.env.INIT_CWD ?? ".", file));
  } catch (error) {
    fail(`Cannot use "${file}": ${error.message}. Give a text file with one word on each line.`);
  }
}

const [file = defaultList, ...extra] = process.argv.slice(2);
if (extra.length > 0) fail(USAGE);
if (file === "--help" || file === "-h") {
  console.log(USAGE);
} else {
  tourWords(loadList(file));
  tourIntegers();
}
