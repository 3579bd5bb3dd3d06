// Browsers have no hook for formatting, so only the terminal runtimes run this.
import { BigInt64TreeSet, IntervalTree, RangeMap, RangeSet, TreeMap, TreeMultiset, TreeSet } from "sortwood";

console.log(new TreeSet([3, 1, 2]));
console.log(new TreeMap().set(2, false).set(1, true));
console.log(new TreeMultiset([1, 2, 1]));
console.log(new BigInt64TreeSet([5n]));
console.log(new TreeMap().set(1, new TreeSet()));
console.log(new RangeSet([[1, 2]]));
console.log(new RangeMap([[1, 2, true]]));
console.log(new IntervalTree([[1, 2, true]]));
console.log(new TreeSet(Array(1000).keys()));
