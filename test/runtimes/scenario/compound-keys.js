export function checkCompoundKeys(sortwood, check, checkThrows) {
  const { caseInsensitiveOrder, comparing, naturalOrder, nullsFirst, nullsLast, reverseOrder } = sortwood;
  const { TreeSet, tupleOrder } = sortwood;
  const listed = (keys) => [...keys].join(" ");

  const rows = new TreeSet(tupleOrder(naturalOrder, reverseOrder, nullsLast()));
  rows.add([2, "a", undefined]);
  rows.add([2, "a", 7]);
  rows.add([2, "b", 9]);
  rows.add([1, "a", 8]);
  rows.add([3, "a", null]);
  check("columns", listed(rows), "1,a,8 2,b,9 2,a,7 2,a, 3,a,");
  check("a prefix of columns", listed(rows.withPrefix([2, "a"])), "2,a,7 2,a,");
  check("groups taken in", listed(rows.prefixRange({ gte: [2], lte: [2] })), "2,b,9 2,a,7 2,a,");
  check("a group left out", listed(rows.prefixRange({ gt: [2] })), "3,a,");
  checkThrows("adding outside the groups", () => rows.prefixRange({ lt: [2] }).add([2, "z"]), "RangeError");
  checkThrows("a key with no columns", () => rows.add(2), "TypeError");
  check(
    "groups of strings",
    listed(new TreeSet(["ab", "b", "bz", "c"]).prefixRange({ lte: "b" })),
    "ab b bz",
  );

  const users = [{ nickname: "Bo" }, {}, { nickname: "al" }];
  const nicknames = (nulls) => {
    const order = comparing((user) => user.nickname, nulls(caseInsensitiveOrder));
    return [...new TreeSet(users, order)].map((user) => user.nickname);
  };
  check("a missing field first", nicknames(nullsFirst), [undefined, "al", "Bo"]);
  check("a missing field last", nicknames(nullsLast), ["al", "Bo", undefined]);
}
