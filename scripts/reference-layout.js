// Where things go in the reference: the pages, their sections, and the topics of members.

/** What holds on every page. The index starts with it. */
export const CONVENTIONS = [
  "A class's section has the members that it inherits too.",
  "A key is a set's element or a map's key. An item is a set's element or a map's `[key, value]` entry.",
  "A view has every member of its collection. Order and positions are the view's own, so they run backwards in a descending one.",
  "Views and copies are of the library's class, even if you call them on a subclass.",
  "In a cost, n is the size of the collection, m that of the argument, and k the number of items returned or in view. A comparison or a callback counts as O(1).",
  "An iterator takes O(log n) to start, and to go on after a change. A walk over a view passes only its k items.",
  "In a sample, `// →` gives the value of its line.",
];

const sectionsFor = (...names) => names.map((name) => ({ names: [name] }));

/**
 * The pages, in order. Every export needs a section on one of them; a new member needs nothing.
 * A page is about the main entry point, unless it has a `specifier`, and its `notes` hold for all of its sections.
 * A section that is `like` another describes only the members that the other lacks, and links to the rest. Several
 * `names` share the doc comment of their base class, and the members of the first. A `grouped` section has a
 * subheading for each topic.
 */
export const PAGES = [
  {
    file: "sets.md",
    title: "Sets",
    sections: [
      { names: ["TreeSet"], grouped: true },
      { names: ["NavigableSet"], like: "TreeSet" },
      { names: ["ReadonlyTreeSet"], like: "TreeSet" },
    ],
  },
  {
    file: "maps.md",
    title: "Maps",
    sections: [
      { names: ["TreeMap"], grouped: true },
      { names: ["NavigableMap"], like: "TreeMap" },
      { names: ["ReadonlyTreeMap"], like: "TreeMap" },
    ],
  },
  {
    file: "multisets.md",
    title: "Multisets",
    sections: [
      { names: ["TreeMultiset"], grouped: true },
      { names: ["ReadonlyTreeMultiset"], like: "TreeMultiset" },
    ],
  },
  {
    file: "typed.md",
    title: "Typed sets and maps",
    sections: [
      {
        title: "Typed sets",
        names: ["Int32TreeSet", "Uint32TreeSet", "Int8TreeSet", "Float64TreeSet", "BigInt64TreeSet"],
        like: "TreeSet",
      },
      {
        title: "Typed maps",
        names: ["Int32TreeMap", "Uint32TreeMap", "Float64TreeMap", "BigInt64TreeMap"],
        like: "TreeMap",
      },
    ],
  },
  {
    file: "ranges.md",
    title: "Ranges and intervals",
    notes: [
      "A range is `from` up to, but not including, `to`, except in a `closed` tree. Its keys are of any kind. `from` after `to` is a `RangeError`.",
      "An item is a `[from, to]` or `[from, to, value]` tuple. Each one returned is new, so changing it does not change the collection.",
      "In a `RangeSet` or a `RangeMap`, a range whose ends are equal is empty: it changes nothing and meets nothing.",
      "The iterators of those two survive writes: each step goes on from the key at which the last one ended.",
    ],
    sections: sectionsFor("RangeSet", "RangeMap", "IntervalTree"),
  },
  { file: "ranking.md", title: "Rankings", sections: sectionsFor("Ranking") },
  {
    file: "orders.md",
    title: "Orders",
    sections: sectionsFor(
      ...["naturalOrder", "reverseOrder", "caseInsensitiveOrder", "comparing", "chain", "tupleOrder"],
      ...["reversed", "nullsFirst", "nullsLast", "Comparator", "Comparable"],
    ),
  },
  {
    file: "diffs-and-totals.md",
    title: "Diffs and totals",
    sections: [
      ...sectionsFor("diff", "Change", "aggregator"),
      // Under its own name, it would have the same anchor as the function.
      { title: "Aggregator type", names: ["Aggregator"] },
    ],
  },
  {
    file: "common.md",
    title: "Cursors, arguments and errors",
    sections: sectionsFor(
      ...["Cursor", "RangeOptions", "Prefix", "SetLike"],
      ...["NoSuchElementError", "ConcurrentModificationError", "IllegalStateError"],
    ),
  },
  {
    file: "lite.md",
    title: "Lite",
    specifier: "sortwood/lite",
    notes: ["[sortwood/lite](../lite.md) says how these differ from the full classes."],
    sections: sectionsFor("TreeSet", "TreeMap", "ScanOptions"),
  },
  {
    file: "redis.md",
    title: "Collections in Redis",
    specifier: "sortwood/redis",
    notes: [
      "[Sharing a collection through Redis](../redis.md) has the setup, the guarantees and the limits.",
      "A member that returns a promise rejects with the errors that it is said to throw.",
      "A cost is the server's.",
    ],
    sections: [
      { names: ["RedisTreeSet"], grouped: true },
      { names: ["RedisTreeMap"], grouped: true },
      ...sectionsFor("RedisRanking", "RedisClient", "RedisOptions", "ValueCodec"),
    ],
  },
  {
    file: "words.md",
    title: "Words",
    specifier: "sortwood/words",
    sections: sectionsFor(
      ...["WordCounter", "WordCounterOptions", "WordCount", "WordCounts"],
      ...["LetterStatistics", "LetterRecord", "sharedNames"],
    ),
  },
].map((page) => ({ specifier: "sortwood", notes: [], ...page }));

/** Members by topic, in order. One that is not named here ends the first group. */
const GROUPS = Object.entries({
  basics: `constructor size isEmpty has contains get rangeAt entryAt count add replace set put increment getOrInsert
    getOrInsertComputed merge compute rekey delete deleteExact remove clear comparator`,
  ends: `first last getFirst getLast firstKey lastKey firstEntry lastEntry removeFirst removeLast pollFirst pollLast
    pollFirstEntry pollLastEntry pollMany moveFirst lease`,
  neighbours: `lower floor ceiling higher lowerKey floorKey ceilingKey higherKey lowerEntry floorEntry ceilingEntry
    higherEntry`,
  searches: "encloses intersects containing overlapping within gaps byScore pollByScore",
  positions: "at indexOf lastIndexOf rank rankAfter partitionPoint slice around removeAt",
  views: `range withPrefix prefixRange rangeWhere subSet headSet tailSet descendingSet subMap headMap tailMap descendingMap
    reversed keySet asSet`,
  bulk: "addAll putAll setAll removeAll retainAll removeIf replaceAll containsAll containsValue equals",
  algebra: "union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom",
  iteration:
    "keys values entries [iterator] [asyncIterator] counts forEach iterator descendingIterator cursorAt",
  copies: "clone toArray toJSON toString",
  expiry: "expire persist",
}).map(([topic, names]) => ({ topic, names: names.split(/\s+/) }));

/** A `{ topic, members }` for each topic that has any of these members. */
export function byTopic(members) {
  const others = members.filter(({ name }) => !GROUPS.some(({ names }) => names.includes(name)));
  return GROUPS.map(({ topic, names }, i) => {
    const named = names.flatMap((name) => members.filter((member) => member.name === name));
    return { topic, members: i === 0 ? [...named, ...others] : named };
  }).filter((group) => group.members.length > 0);
}
