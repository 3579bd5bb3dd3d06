import { parseArgs } from "node:util";
import { show } from "../../messages.js";
import { UsageError } from "./errors.js";
import type { Option, Options } from "./subcommand.js";

export interface Arguments {
  options: Options;
  files: string[];
}

const SHORT_NAMES: Partial<Record<string, string>> = { "-h": "help", "-v": "version" };

export function parseArguments(args: string[], known: Option[]): Arguments {
  const takingValues = known
    .filter(({ value }) => value)
    .map(({ name }) => [name, { type: "string" }] as const);
  // Strict mode's messages run to several lines, so the checks are made here.
  const { tokens, positionals } = parseArgs({
    args,
    options: Object.fromEntries(takingValues),
    strict: false,
    tokens: true,
  });
  const options = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { rawName, value } = token;
    const option = known.find(({ name }) => name === (SHORT_NAMES[rawName] ?? token.name));
    if (!option) throw new UsageError(`There is no option ${show(rawName)}.`);
    if (option.value && value === undefined) throw new UsageError(`${rawName} needs a value.`);
    if (!option.value && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    options.set(option.name, value ?? "");
  }
  return { options, files: positionals };
}
