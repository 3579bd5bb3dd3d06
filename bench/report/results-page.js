// The page that has every row of a run.
import { scalingTable } from "../scaling.js";
import { headlineTable, speedTable, timesTable } from "./races.js";
import { groupBy } from "./ratios.js";
import { count } from "./table.js";
import { otherWorkTable } from "./targets.js";

/** Keys other than numbers stop short of the largest size, and are shown beside it. */
const sizeGroup = ({ size }) => 10 ** Math.ceil(Math.log10(size));

function tablesBySize(cells, shape) {
  const groups = groupBy(
    cells.filter((cell) => cell.shape === shape),
    sizeGroup,
  );
  return [...groups]
    .map(([size, group]) => {
      const title = `${group.some((cell) => cell.size < size) ? "Up to " : ""}${count(size)} keys`;
      return speedTable(title, group, ({ kind }) => kind);
    })
    .join("\n\n");
}

export function resultsPage({ cells, plain, programs, targets, scaling }) {
  return `# Benchmark results

<!-- Written by \`npm run bench -- --publish\`. Change bench/report/results-page.js, and not this page. -->

Every row of one run. [Performance](performance.md) has the machine, the method and the reasons for the lost rows. Speed is the
fastest peer's time over ours, with **lost rows in bold**. Times are nanoseconds an operation.

## Sets

Against the fastest of all the peers in each cell. Hash look-ups and the persistent tree's free copies do not count.
\`comparing\` and \`comparator\` are objects ordered by a numeric field in those two ways.

${tablesBySize(plain, "sets")}

## Maps

${tablesBySize(plain, "maps")}

## Other keys and other work

Geometric means over a row's operations, against \`sorted-btree\`, \`js-sdsl\` and \`sorted-containers\` unless it names another.

- \`IntervalTree\` runs against \`@flatten-js/interval-tree\` and \`node-interval-tree\`, and \`RangeSet\` against
  \`multi-integer-range\` and \`drange\`, whose calls take O(n).
- A \`Ranking\` runs against a \`Map\` beside each peer that has ranks, and a total against \`sorted-btree\`'s \`forRange\`.
- The first call of an aggregator or an interval query, which reads everything, is off the clock.

${otherWorkTable(targets, cells)}

## Times of add, has and delete

Geometric means over the three operations, from 10,000 keys up. \`dst\` is \`data-structure-typed\`, with its default side hash
table and without. \`native\` is the unordered \`Set\` or \`Map\`, \`jdk\` is Java's \`TreeSet\`, and \`absl\` is C++'s
\`absl::btree_set\` or \`btree_map\`.

${headlineTable("Class, keys", plain, false)}

## Times of whole programs

Each is the least time of a step, and how far the median lies above it. A dash marks a peer that lacks ranks or cheap copies.

${timesTable("Program", programs, {})}

## Growth with size

What is promised as O(1) or O(log n), with a warm cache, on 100 times the keys.

${scalingTable(scaling)}
`;
}
