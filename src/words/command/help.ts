import { table } from "./output/table.js";
import type { Option, Subcommand } from "./subcommand.js";

const INPUT = "Reads the files, or standard input when there are none or for -.";

export function generalHelp(subcommands: Subcommand[], options: Option[]): string[] {
  return [
    "Usage: sortwood COMMAND [OPTION]... [FILE]...",
    "",
    `Word statistics. ${INPUT}`,
    ...section(
      "Commands:",
      subcommands.map(({ name, summary }) => [name, summary]),
    ),
    ...optionSection(options),
    "",
    "sortwood COMMAND --help adds the options of that command.",
  ];
}

export function subcommandHelp({ name, summary }: Subcommand, options: Option[]): string[] {
  return [
    `Usage: sortwood ${name} [OPTION]... [FILE]...`,
    "",
    `${summary}.`,
    INPUT,
    ...optionSection(options),
  ];
}

function optionSection(options: Option[]): string[] {
  const rows = options.map(({ name, value = "", help }) => [`--${name} ${value}`, help]);
  return section("Options:", rows);
}

function section(title: string, rows: string[][]): string[] {
  return ["", title, ...table(rows).map((line) => `  ${line}`)];
}
