const LABEL_WIDTH = 44;

export const count = (n) => n.toLocaleString("en-US");

export function heading(text) {
  console.log(`\n${text}`);
}

function format(value) {
  if (Array.isArray(value)) return `[${value.map(format).join(", ")}]`;
  return typeof value === "number" ? count(value) : (JSON.stringify(value) ?? "undefined");
}

/** Prints an expression beside its value. */
export function show(label, value) {
  console.log(`  ${label.padEnd(LABEL_WIDTH)} ${format(value)}`);
}

/** Runs `work`, prints how long it took, and returns its result. */
export function timed(label, work) {
  const start = performance.now();
  const result = work();
  const elapsed = performance.now() - start;
  console.log(`  ${label.padEnd(LABEL_WIDTH)} ${elapsed.toFixed(elapsed < 10 ? 2 : 0)} ms`);
  return result;
}
