// Bytes a key or an entry, and bytes for an empty collection. Each contender is weighed in a process of its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { table } from "./report/table.js";

/** A date has a code where an object under a comparator has none, so those two show what a code costs. */
const KINDS = ["integers", "doubles", "dates", "comparator"];

export function measureMemory(field, progress) {
  return field.flatMap(
    ({ name, role, rival, kinds = role === "ours" || rival ? KINDS : KINDS.slice(0, 2) }) =>
      KINDS.filter((kind) => kinds.includes(kind)).map((kind) => {
        progress(`memory: ${name}, ${kind}`);
        const script = fileURLToPath(new URL("memory-worker.js", import.meta.url));
        return {
          name,
          kind,
          ...JSON.parse(execFileSync(process.execPath, ["--expose-gc", script, name, kind])),
        };
      }),
  );
}

export function memoryTable(rows) {
  const bytes = (row, field, digits) => row?.[field]?.toFixed(digits) ?? "–";
  return table(
    ["Bytes", "an integer", "a double", "a `Date`", "an object", "an entry", "an empty set", "an empty map"],
    [...new Set(rows.map(({ name }) => name))].map((name) => {
      const [integers, doubles, dates, objects] = KINDS.map((kind) =>
        rows.find((row) => row.name === name && row.kind === kind),
      );
      const any = integers ?? doubles;
      return [
        name,
        bytes(integers, "perKey", 1),
        bytes(doubles, "perKey", 1),
        bytes(dates, "perKey", 1),
        bytes(objects, "perKey", 1),
        bytes(any, "perEntry", 1),
        bytes(any, "emptySet", 0),
        bytes(any, "emptyMap", 0),
      ];
    }),
  );
}
