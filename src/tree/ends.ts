// Finds the rows that reach past a key, in a tree whose elements are intervals. Each node keeps, in its `derived` slot,
// the greatest end so far at each of its slots:
//
//     branch      [ 14 | 90 | 90 | 90 ]
//     leaves      [5, 9) [8, 14)     [10, 90) [12, 13)     [15, 18) [17, 20)     [20, 31) [25, 26)
//                 [ 9 | 14 ]         [ 90 | 90 ]           [ 18 | 20 ]           [ 31 | 31 ]
//
// These ascend, so a binary search for what reaches past 22 goes straight to the second child. The later children are
// judged by their own last figures, and the third is never entered. So one long interval costs a search only its path.
import { derive, type Memo } from "./derived.js";
import { childAt, newNumbers, type Node, rowCount, valueAt } from "./node.js";

interface Interval {
  readonly to: unknown;
}

/** For each of a node's rows, from its `start` on, the greatest end in that row and those before it. */
type Ends = readonly unknown[];

/** Trees share nodes only if they have one order, so all can use one memo. */
const ENDS: Memo<Ends> = /* @__PURE__ */ new WeakMap();

/** The tree is no map, so a leaf's element is the last item of its row, where a map has its value. */
const intervalAt = (leaf: Node, index: number): Interval => valueAt(leaf, leaf.start + index) as Interval;

/** A search of one tree. Its subclass says what is sought. */
export abstract class EndSearch<Element extends Interval> {
  private readonly endsOf: (node: Node) => Ends;

  /** `areNumbers` says that the ends are numbers in natural order. */
  constructor(areNumbers: boolean) {
    this.endsOf = areNumbers ? numberEndsOf : (node): Ends => this.anyEndsOf(node);
  }

  /** It must throw if user code changes the tree. */
  protected abstract compare(a: unknown, b: unknown): number;
  protected abstract reaches(end: unknown): boolean;
  /** Whether an element starts too late to be wanted, as all after it then do. */
  protected abstract isPast(element: Element): boolean;
  /** Takes the wanted elements in order, until it returns false. */
  protected abstract visit(element: Element): boolean;

  /** Returns false if the search is over. The node must have rows. */
  protected searchUnder(node: Node): boolean {
    const ends = derive(node, ENDS, this.endsOf);
    const count = rowCount(node);
    let first = 0;
    for (let high = count; first < high;) {
      const middle = (first + high) >> 1;
      if (this.reaches(ends[middle])) high = middle;
      else first = middle + 1;
    }
    for (let i = first; i < count; i++) {
      if (node.sizes !== null) {
        const child = childAt(node, i);
        if ((i === first || this.reaches(greatestEnd(child, this.endsOf))) && !this.searchUnder(child))
          return false;
        continue;
      }
      const element = intervalAt(node, i) as Element;
      if (this.isPast(element)) return false;
      if ((i === first || this.reaches(element.to)) && !this.visit(element)) return false;
    }
    return true;
  }

  private anyEndsOf(node: Node): Ends {
    const ends = new Array<unknown>(rowCount(node));
    for (let i = 0; i < ends.length; i++)
      ends[i] = node.sizes === null ? intervalAt(node, i).to : greatestEnd(childAt(node, i), this.endsOf);
    for (let i = 1; i < ends.length; i++) if (this.compare(ends[i], ends[i - 1]) < 0) ends[i] = ends[i - 1];
    return ends;
  }
}

function greatestEnd(node: Node, endsOf: (node: Node) => Ends): unknown {
  return derive(node, ENDS, endsOf)[rowCount(node) - 1];
}

/** `anyEndsOf` with no boxing and no calls, which makes a query after a write about a third faster. */
function numberEndsOf(node: Node): Ends {
  const count = rowCount(node);
  const ends = newNumbers(count);
  if (node.sizes === null) for (let i = 0; i < count; i++) ends[i] = intervalAt(node, i).to as number;
  else for (let i = 0; i < count; i++) ends[i] = greatestEnd(childAt(node, i), numberEndsOf) as number;
  for (let i = 1; i < count; i++) ends[i] = Math.max(ends[i], ends[i - 1]);
  return ends;
}
