export const count = (n) => n.toLocaleString("en-US");

export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;

export const nanoseconds = (time) => (time < 100 ? time.toFixed(1) : count(Math.round(time)));

/** An aligned Markdown table, which reads as well in a terminal. All but the first column are numbers. */
export function table(header, rows) {
  const widths = header.map((title, c) => Math.max(3, title.length, ...rows.map((row) => row[c].length)));
  const line = (row) =>
    `| ${row.map((text, c) => (c === 0 ? text.padEnd(widths[c]) : text.padStart(widths[c]))).join(" | ")} |`;
  const rule = widths.map((width, c) => (c === 0 ? "-".repeat(width) : `${"-".repeat(width - 1)}:`));
  return [header, rule, ...rows].map(line).join("\n");
}
