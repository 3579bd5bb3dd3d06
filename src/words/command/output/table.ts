import { displayWidth } from "./characters.js";

/** A wider cell sticks out, so that one freak word does not pad every row. */
const MAX_COLUMN_WIDTH = 80;

/** Lines with the cells in columns, on the left unless `alignments` says otherwise. */
export function table(rows: string[][], alignments: ("left" | "right")[] = []): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      const width = displayWidth(cell);
      widths[column] = Math.max(widths[column] ?? 0, width > MAX_COLUMN_WIDTH ? 0 : width);
    });
  }
  const pad = (cell: string, column: number): string => {
    const padding = " ".repeat(Math.max(0, widths[column] - displayWidth(cell)));
    return alignments[column] === "right" ? padding + cell : cell + padding;
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}
