// Finds the rows that reach past a key, in a tree whose elements are intervals. Each node keeps, in its `derived` slot,
// the greatest end so far at each of its slots:
//
//     branch      [ 14 | 90 | 90 | 90 ]
//     leaves      [5, 9) [8, 14)     [10, 90) [12, 13)     [15, 18) [17, 20)     [20, 31) [25, 26)
//                 [ 9 | 14 ]         [ 90 | 90 ]           [ 18 | 20 ]           [ 31 | 31 ]
//
// These ascend, so a binary search for what reaches past 22 goes straight to the second child. The later children are
// judged by their own last figures, and the third is never entered. So one long interval costs a search only its path.
import { ELEMENTS } from "../store/parts.js";
import { derive, type Memo } from "./derived.js";
import { childAt, itemAt, type Node } from "./node.js";

/** For each of a node's rows, from its `start` on, the greatest end in that row and those before it. */
export type Ends = readonly unknown[];

/** A search of one tree. Its subclass says what the elements and their keys are like. */
export abstract class EndSearch<Element> {
  constructor(private readonly memo: Memo<Ends>) {}

  protected abstract endOf(element: Element): unknown;
  /** It must throw if user code changes the tree. */
  protected abstract compare(a: unknown, b: unknown): number;
  protected abstract reaches(end: unknown): boolean;
  /** Whether an element starts too late to be wanted, as all after it then do. */
  protected abstract isPast(element: Element): boolean;
  /** Takes the wanted elements in order, until it returns false. */
  protected abstract visit(element: Element): boolean;

  /** Returns false if the search is over. The node must have rows. */
  protected searchUnder(node: Node): boolean {
    const ends = derive(node, this.memo, this.endsOf);
    let first = 0;
    for (let high = ends.length; first < high;) {
      const middle = (first + high) >> 1;
      if (this.reaches(ends[middle])) high = middle;
      else first = middle + 1;
    }
    for (let i = first; i < ends.length; i++) {
      if (node.sizes !== null) {
        if ((i === first || this.reaches(this.endAt(node, i))) && !this.searchUnder(childAt(node, i)))
          return false;
        continue;
      }
      const element = itemAt(node, node.start + i, ELEMENTS) as Element;
      if (this.isPast(element)) return false;
      if ((i === first || this.reaches(this.endOf(element))) && !this.visit(element)) return false;
    }
    return true;
  }

  /** The greatest end under one slot. */
  private endAt(node: Node, slot: number): unknown {
    if (node.sizes === null) return this.endOf(itemAt(node, slot, ELEMENTS) as Element);
    const ends = derive(childAt(node, slot), this.memo, this.endsOf);
    return ends[ends.length - 1];
  }

  private readonly endsOf = (node: Node): Ends => {
    const ends = new Array<unknown>(node.end - node.start);
    // With no branch that waits on what is read, the reads from memory overlap.
    for (let i = 0; i < ends.length; i++) ends[i] = this.endAt(node, node.start + i);
    for (let i = 1; i < ends.length; i++) if (this.compare(ends[i], ends[i - 1]) < 0) ends[i] = ends[i - 1];
    return ends;
  };
}
