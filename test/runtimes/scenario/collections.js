export function checkCollections(sortwood, check, checkThrows) {
  for (const part of [sets, orders, maps, multisets, rankings, totals]) part(sortwood, check, checkThrows);
}

function sets({ TreeSet }, check, checkThrows) {
  const set = new TreeSet([7, 2, 11, 3, 5]);
  check("neighbours", [set.lower(2), set.floor(6), set.ceiling(6), set.higher(7)], [undefined, 5, 7, 11]);
  check("positions", [set.at(-1), set.rank(6), set.indexOf(6), set.slice(1, 3)], [11, 3, -1, [3, 5]]);
  check("algebra", [...set.symmetricDifference([2, 4])], [3, 4, 5, 7, 11]);

  const snapshot = set.clone();
  const view = set.subSet(3, 8).descendingSet();
  view.add(4);
  check("a live view", [...view], [7, 5, 4, 3]);
  checkThrows("adding outside a view", () => view.add(8), "RangeError");
  view.clear();
  check("a clone", [String(set), JSON.stringify(snapshot)], ["[2, 11]", "[2,3,5,7,11]"]);

  const cursor = snapshot.iterator(3);
  checkThrows("removing too early", () => cursor.remove(), "IllegalStateError");
  check("a cursor", [cursor.next(), cursor.previous(), cursor.previous()], [5, 5, 3]);
  snapshot.add(1);
  checkThrows("a stale cursor", () => cursor.next(), "ConcurrentModificationError");
  checkThrows("an empty set's first", () => new TreeSet().first(), "NoSuchElementError");
  checkThrows("a foreign key", () => set.add("2"), "TypeError");

  const growing = new TreeSet([1]);
  for (const n of growing) if (n < 8) growing.add(2 * n);
  check("adding in a loop", [...growing], [1, 2, 4, 8]);

  const urls = Array.from({ length: 5000 }, (_, i) => `/päge/😀/${(i * 7919) % 5000}`);
  const deep = new TreeSet();
  for (const url of urls) deep.add(url);
  urls.sort();
  check(
    "misplaced strings",
    urls.filter((url, i) => deep.indexOf(url) !== i || deep.at(i) !== url),
    [],
  );
}

function orders(sortwood, check, checkThrows) {
  const { caseInsensitiveOrder, chain, comparing, naturalOrder, nullsFirst, nullsLast } = sortwood;
  const { reversed, reverseOrder, TreeSet } = sortwood;
  const sorted = (keys, compare) => new TreeSet(keys, compare).toArray();
  check("dates", sorted([new Date(9), new Date(1)]).map(Number), [1, 9]);
  check("bytes", sorted([Uint8Array.of(2), Uint8Array.of(1, 9)]).map(String), ["1,9", "2"]);
  check("arrays", sorted([[1, "b"], [1], [0, "z"]]), [[0, "z"], [1], [1, "b"]]);
  check("reverse", sorted([1n, 3n, 2n], reverseOrder), [3n, 2n, 1n]);
  check("ignoring case", sorted(["b", "É", "é", "A"], caseInsensitiveOrder), ["A", "b", "É"]);
  check("a collator", sorted(["ä", "z", "a"], new Intl.Collator("sv").compare), ["a", "z", "ä"]);
  check(
    "nulls",
    [sorted([1, null], nullsFirst()), sorted([null, 1], nullsLast())],
    [
      [null, 1],
      [1, null],
    ],
  );
  const longestFirst = chain(reversed(comparing((word) => word.length)), naturalOrder);
  check("a chain", sorted(["b", "cc", "a"], longestFirst), ["cc", "a", "b"]);
  checkThrows("a boolean comparator", () => sorted([1, 2], (a, b) => a > b), "TypeError");
}

function maps({ TreeMap }, check, checkThrows) {
  const map = new TreeMap(Object.entries({ c: 3, a: 1 }));
  check("map writes", [map.put("a", 2), map.merge("a", 5, Math.max), map.getOrInsert("e", 0)], [1, 5, 0]);
  check("map neighbours", [map.floorEntry("b"), map.higherKey("c")], [["a", 5], "e"]);
  const other = new Map(Object.entries({ c: 10, d: 4 }));
  check("a union of maps", String(map.union(other, (a, b) => a + b)), "{a=5, c=13, d=4, e=0}");
  check("parts of maps", [map.intersection(other), map.difference(other)].map(String), [
    "{c=3}",
    "{a=5, e=0}",
  ]);
  map.tailMap("c").keySet().pollLast();
  check("map views", String(map.descendingMap()), "{c=3, a=5}");
  checkThrows("adding to a key set", () => map.keySet().add("z"), "TypeError");
}

function multisets({ comparing, TreeMultiset }, check) {
  const words = new TreeMultiset(
    ["to", "be", "a", "or"],
    comparing((word) => word.length),
  );
  check("ties", [[...words], words.count("xx"), words.floor("xx")], [["a", "to", "be", "or"], 3, "or"]);
  words.delete("be");
  check(
    "counts",
    [...words.counts()],
    [
      ["a", 1],
      ["to", 2],
    ],
  );
}

function rankings({ Ranking }, check) {
  const board = new Ranking(Object.entries({ ada: 30, bo: 10, cy: 20, di: 40 }), { descending: true });
  const { index, entries } = board.around("cy", 1);
  check("around a member", [index, entries.join(" ")], [1, "ada,30 cy,20 bo,10"]);
  check("by score", board.byScore({ max: 30, limit: 2 }).join(" "), "ada,30 cy,20");
  check("polled by score", [board.pollByScore({ min: 40 }), board.size], [[["di", 40]], 3]);
}

function totals({ aggregator, TreeMap }, check) {
  const sum = aggregator(
    (value) => value,
    (a, b) => a + b,
    0,
  );
  const map = new TreeMap(Array.from({ length: 3000 }, (_, i) => [i, i]));
  check("a total", sum.over(map), 4_498_500);
  map.delete(50);
  check("totals after a write", [sum.over(map), sum.over(map.headMap(100))], [4_498_450, 4900]);
  check(
    "a running total",
    sum.indexWhere(map, (total) => total >= 4900),
    98,
  );
}
