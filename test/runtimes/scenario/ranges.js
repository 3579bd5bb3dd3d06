export function checkRanges(sortwood, check, checkThrows) {
  for (const part of [rangeSets, rangeMaps, intervalTrees]) part(sortwood, check, checkThrows);
}

const listed = (ranges) => [...ranges].join(" ");

function rangeSets({ RangeSet }, check, checkThrows) {
  const set = new RangeSet([[0, 10]]);
  check("range writes", [set.add(10, 20), set.add(5, 15), set.delete(4, 6)], [true, false, true]);
  check("merged and split ranges", JSON.stringify(set), "[[0,4],[6,20]]");
  check("range look-ups", [set.has(4), set.rangeAt(6), set.encloses(6, 20)], [false, [6, 20], true]);
  check("a window", [set.within(2, 8), set.gaps(2, 30)].map(listed), ["2,4 6,8", "4,6 20,30"]);
  check("range algebra", [set.union([[4, 6]]), set.difference([[2, 8]])].map(listed), ["0,20", "0,2 8,20"]);
  check("ranges of bigints", new RangeSet([[1n, 5n]]).intersection([[3n, 9n]]).toArray(), [[3n, 5n]]);
  checkThrows("a crossed range", () => set.add(2, 1), "RangeError");
  checkThrows("a foreign range", () => set.add("a", "b"), "TypeError");
}

function rangeMaps({ RangeMap }, check) {
  const map = new RangeMap([[0, 24, "night"]]).set(7, 22, "day");
  const snapshot = map.clone();
  check("range values", [map.get(7), map.get(24), map.entryAt(23)], ["day", undefined, [22, 24, "night"]]);
  map.compute(20, 30, (stored) => (stored === "night" ? undefined : "day"));
  check("computed ranges", listed(map), "0,7,night 7,22,day 24,30,day");
  check("a clone of ranges", listed(snapshot), "0,7,night 7,22,day 22,24,night");
}

function intervalTrees({ IntervalTree }, check, checkThrows) {
  // There are enough intervals for a tree of several nodes, and one spans all the others.
  const tree = new IntervalTree([[0, 9000, "all"]]);
  for (let i = 0; i < 3000; i++) tree.add(2 * i, 2 * i + 3, i);
  const values = (entries) => entries.map(([, , value]) => value);
  check("intervals at a key", values(tree.containing(4000)), ["all", 1999, 2000]);
  check("deleting intervals", [tree.delete(0, 9000, "other"), tree.delete(0, 9000, "all")], [false, true]);
  check(
    "overlaps",
    [values(tree.overlapping(4001, 4004)), tree.intersects(6001, 9000)],
    [[2000, 2001], false],
  );
  checkThrows("an empty interval", () => tree.add(1, 1, "point"), "RangeError");

  const noon = new Date(43_200_000);
  const moments = new IntervalTree([[noon, noon, "point"]], { closed: true });
  check("a closed interval of dates", values(moments.containing(new Date(noon))), ["point"]);
}
