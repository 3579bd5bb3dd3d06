import { show } from "../../messages.js";
import { LetterStatistics } from "../letter-statistics.js";
import { letterIn } from "../letters.js";
import { tidy } from "../strings.js";
import { UsageError } from "./errors.js";
import { forEachLine } from "./input/lines.js";
import { table } from "./output/table.js";
import type { Job, Options, Subcommand } from "./subcommand.js";

export const letters: Subcommand = {
  name: "letters",
  summary: "Find each letter's longest and richest word, in a list of one word a line",
  options: [{ name: "letter", value: "C", help: "Show only this letter" }],
  start,
};

const GAP = /[\s,;|\p{Default_Ignorable_Code_Point}]/u;
const BETWEEN_WORDS = /[^ ,;|][ ,;|]+[^ ,;|]/;

interface Row {
  letter: string;
  longest: string | null;
  mostOccurrences: string | null;
}

function start(options: Options): Job {
  const given = options.get("letter");
  const letter = given === undefined ? undefined : letterIn(given);
  if (given !== undefined && letter === undefined) {
    throw new UsageError(`--letter takes one letter, not ${show(given)}.`);
  }
  const statistics = new LetterStatistics();
  const rows = (): Row[] => (letter === undefined ? statistics.toJSON() : [rowOf(statistics, letter)]);
  return {
    read: (chunks, note) => readList(chunks, statistics, note),
    json: rows,
    table: () =>
      table([
        ["Letter", "Longest", "Most occurrences"],
        ...rows().map((row) => [row.letter, row.longest ?? "-", row.mostOccurrences ?? "-"]),
      ]),
  };
}

async function readList(
  chunks: AsyncIterable<string>,
  statistics: LetterStatistics,
  note: (doubt: string) => void,
): Promise<void> {
  let phrase: string | undefined;
  await forEachLine(chunks, "word", (line) => {
    statistics.add(line);
    // Tidying is the slow part, and most lines have no gap at all.
    if (phrase === undefined && GAP.test(line) && BETWEEN_WORDS.test(tidy(line))) phrase = tidy(line);
  });
  if (phrase === undefined) return;
  note(`Lines that hold several words, such as ${show(phrase)}, count as one word. Put one word a line.`);
}

function rowOf(statistics: LetterStatistics, letter: string): Row {
  return {
    letter,
    longest: statistics.longestWordStartingWith(letter) ?? null,
    mostOccurrences: statistics.wordWithMostOccurrencesOf(letter) ?? null,
  };
}
