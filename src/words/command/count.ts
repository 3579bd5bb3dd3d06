import { show } from "../../messages.js";
import { WordCounter } from "../word-counter.js";
import { UsageError } from "./errors.js";
import { withBars } from "./output/bars.js";
import { table } from "./output/table.js";
import type { Job, Options, Subcommand } from "./subcommand.js";

export const count: Subcommand = {
  name: "count",
  summary: "Count the words of a text, and list the commonest",
  options: [
    { name: "top", value: "N", help: "List the N commonest words (default: 10)" },
    { name: "split", value: "HOW", help: "End words at unicode boundaries (default) or at whitespace" },
    { name: "keep-case", help: 'Count "The" and "the" apart' },
  ],
  start,
};

function start(options: Options): Job {
  const top = options.get("top") ?? "10";
  if (!/^\d+$/.test(top)) throw new UsageError(`--top takes a whole number, not ${show(top)}.`);
  const split = options.get("split") ?? "unicode";
  if (split !== "unicode" && split !== "whitespace") {
    throw new UsageError(`--split takes unicode or whitespace, not ${show(split)}.`);
  }
  const counter = new WordCounter({ split, keepCase: options.has("keep-case") });
  return {
    read: (chunks) => counter.processStream(chunks),
    json: () => ({ total: counter.total, distinct: counter.distinct, top: counter.top(Number(top)) }),
    table: (columns) => report(counter, Number(top), columns),
  };
}

function report(counter: WordCounter, top: number, columns: number | undefined): string[] {
  const summary = `${counter.total} ${counter.total === 1 ? "word" : "words"}, ${counter.distinct} distinct`;
  const leaders = counter.top(top);
  if (leaders.length === 0) return [summary];
  const rows = leaders.map(({ word, count }) => [word, String(count)]);
  const [header, ...lines] = table([["Word", "Count"], ...rows], ["left", "right"]);
  const counts = leaders.map(({ count }) => count);
  return [summary, "", header, ...(columns === undefined ? lines : withBars(lines, counts, columns))];
}
