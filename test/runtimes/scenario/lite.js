export function checkLite({ TreeMap, TreeSet }, check, checkThrows) {
  const ids = Array.from({ length: 3000 }, (_, i) => (i * 7919) % 3000);

  const numbers = new TreeSet(ids);
  const before = numbers.clone();
  check(
    "lite: polls",
    [numbers.pollFirst(), numbers.pollLast(), numbers.size, before.size],
    [0, 2999, 2998, 3000],
  );
  check("lite: a scan", [...numbers.values({ lte: 7.5, gt: 4, reverse: true })], [7, 6, 5]);
  check("lite: strings", new TreeSet(ids.map(String)).at(5), "1001");
  checkThrows("lite: a key of another kind", () => numbers.add("1"), "TypeError");

  let calls = 0;
  const byName = new Intl.Collator("en").compare;
  const rows = new TreeMap((a, b) => (calls++, byName(a.team, b.team) || b.points - a.points));
  const rowOf = (id) => ({ team: ["Blue", "amber", "Écru"][id % 3], points: id });
  for (const id of ids) rows.set(rowOf(id), id);
  calls = 0;
  check(
    "lite: hits",
    ids.every((id) => rows.get(rowOf(id)) === id),
    true,
  );
  check("lite: few calls", calls < 3 * ids.length, true);
  check("lite: ends", [rows.firstEntry()[1], rows.lastEntry()[1], rows.rank(rowOf(0))], [2998, 2, 1999]);
}
