// Where the collections meet built-ins, including those that Node.js 20 lacks.
export function checkInterop(
  { Int32TreeSet, IntervalTree, RangeSet, TreeMap, TreeMultiset, TreeSet },
  check,
) {
  const set = new TreeSet([4, 2, 3]);
  const setLikes = {
    "a TreeSet": set,
    "a view": new TreeSet([1, 2, 3, 4, 5]).subSet(2, 5),
    "a typed set": new Int32TreeSet(set),
    "a TreeMap": new TreeMap(set.entries()),
    "asSet()": set.asSet(),
  };
  const methods = [
    "union",
    "intersection",
    "difference",
    "symmetricDifference",
    "isSubsetOf",
    "isSupersetOf",
    "isDisjointFrom",
  ];
  // The native methods call `has` or `keys`, depending on which side is larger.
  const natives = [[3], [9], [1, 2], [1, 2, 3, 4, 5], [5, 6, 7, 8]].map((keys) => new Set(keys));
  const plain = (result) => (typeof result === "boolean" ? result : [...result]);
  for (const method of methods) {
    const answersWith = (other) => natives.map((native) => plain(native[method](other)));
    for (const [name, other] of Object.entries(setLikes)) {
      check(`Set.${method} with ${name}`, answersWith(other), answersWith(new Set([2, 3, 4])));
    }
  }
  check("a native argument", [...set.intersection(new Set([4, 9, 2]))], [2, 4]);
  check("a native Map", [...new Map(setLikes["a TreeMap"]).keys()], [2, 3, 4]);
  check("behind a proxy", new Proxy(set, {}).higher(2), 3);

  const iterators = {
    values: () => set.values(),
    "a typed set": () => setLikes["a typed set"].values(),
    "map values": () => setLikes["a TreeMap"].values(),
    "asSet()": () => set.asSet().keys(),
    "a multiset": () => new TreeMultiset(set).values(),
    counts: () => new TreeMultiset(set).counts().map(([element]) => element),
    gaps: () => new RangeSet([2.5, 3.5].map((from) => [from, from + 0.5])).gaps(2, 5).map(([from]) => from),
    intervals: () => new IntervalTree([...set].map((n) => [0, n, n]))[Symbol.iterator]().map(([, to]) => to),
    "a cursor": () => set.iterator()[Symbol.iterator](),
    "Iterator.from": () => globalThis.Iterator.from(set),
  };
  for (const [name, start] of Object.entries(iterators)) {
    const answers = [
      start()
        .filter((n) => n % 2 === 0)
        .map((n) => n * 10)
        .toArray(),
      start().drop(1).take(1).toArray(),
      start().reduce((sum, n) => sum + n),
      start().find((n) => n > 2),
    ];
    check(`iterator helpers on ${name}`, answers, [[20, 40], [3], 9, 3]);
  }
}
