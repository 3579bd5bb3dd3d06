// Where things go on the reference page.

/** The entry points that have a page of their own. */
export const OTHER_PAGES = { "sortwood/redis": "redis.md" };

/**
 * The first sections, in order. Any other export follows in a section of its own.
 * A section that is `like` another describes only the members that the other lacks. Several `names` share the
 * doc comment of their base class, and the members of the first. A `grouped` section has subheadings.
 */
export const SECTIONS = [
  { names: ["TreeSet"], grouped: true },
  {
    title: "Typed sets",
    names: ["Int32TreeSet", "Uint32TreeSet", "Int8TreeSet", "Float64TreeSet", "BigInt64TreeSet"],
    like: "TreeSet",
  },
  { names: ["TreeMap"], grouped: true },
  {
    title: "Typed maps",
    names: ["Int32TreeMap", "Uint32TreeMap", "Float64TreeMap", "BigInt64TreeMap"],
    like: "TreeMap",
  },
  { names: ["TreeMultiset"], grouped: true },
  { names: ["Ranking"] },
  { names: ["Cursor"] },
  { names: ["diff"] },
  { names: ["Change"] },
  { names: ["aggregator"] },
  { title: "Aggregator type", names: ["Aggregator"] },
  { names: ["naturalOrder"] },
  { names: ["reverseOrder"] },
  { names: ["caseInsensitiveOrder"] },
  { names: ["comparing"] },
  { names: ["chain"] },
  { names: ["reversed"] },
  { names: ["nullsFirst"] },
  { names: ["nullsLast"] },
  { names: ["Comparator"] },
  { names: ["Comparable"] },
  { names: ["NavigableSet"], like: "TreeSet" },
  { names: ["NavigableMap"], like: "TreeMap" },
  { names: ["ReadonlyTreeSet"], like: "TreeSet" },
  { names: ["ReadonlyTreeMap"], like: "TreeMap" },
  { names: ["SetLike"] },
];

/** Members by topic, in order. One that is not named here ends the first group. */
const GROUPS = Object.entries({
  basics: `constructor size isEmpty has contains get count add replace set put getOrInsert getOrInsertComputed merge
    compute delete deleteExact remove clear comparator`,
  ends: `first last getFirst getLast firstKey lastKey firstEntry lastEntry removeFirst removeLast pollFirst pollLast
    pollFirstEntry pollLastEntry`,
  neighbours: `lower floor ceiling higher lowerKey floorKey ceilingKey higherKey lowerEntry floorEntry ceilingEntry
    higherEntry`,
  positions: "at indexOf lastIndexOf rank rankAfter partitionPoint slice removeAt",
  views: `range withPrefix rangeWhere subSet headSet tailSet descendingSet subMap headMap tailMap descendingMap
    reversed keySet asSet`,
  bulk: "addAll putAll removeAll retainAll removeIf replaceAll containsAll containsValue equals",
  algebra: "union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom",
  iteration: "keys values entries [iterator] counts forEach iterator descendingIterator cursorAt",
  copies: "clone toArray toJSON toString",
}).map(([topic, names]) => ({ topic, names: names.split(/\s+/) }));

/** A `{ topic, members }` for each topic that has any of these members. */
export function byTopic(members) {
  const others = members.filter(({ name }) => !GROUPS.some(({ names }) => names.includes(name)));
  return GROUPS.map(({ topic, names }, i) => {
    const named = names.flatMap((name) => members.filter((member) => member.name === name));
    return { topic, members: i === 0 ? [...named, ...others] : named };
  }).filter((group) => group.members.length > 0);
}
