// Finds the rows that reach past a key, in a tree whose elements are intervals. Each node keeps, in its `derived` slot,
// the greatest end under each of its slots:
//
//     branch      ends [ 90 | 14 | 31 ]
//     leaves      [1, 90) [2, 4)     [5, 9) [8, 14)     [20, 31) [25, 26)
//
// A search for what reaches past 22 passes over the second child without entering it. So one long interval costs a
// search only the path to that interval.
import { ELEMENTS } from "../store/parts.js";
import { derive, type Memo } from "./derived.js";
import { childAt, itemAt, type Node } from "./node.js";

export interface Ends {
  /** One for each of a node's rows, from its `start` on. */
  readonly bySlot: unknown[];
  readonly greatest: unknown;
}

/** A search of one tree. Its subclass says what the elements and their keys are like. */
export abstract class EndSearch<Element> {
  constructor(private readonly memo: Memo<Ends>) {}

  protected abstract endOf(element: Element): unknown;
  /** It must throw if user code changes the tree. */
  protected abstract compare(a: unknown, b: unknown): number;
  protected abstract reaches(end: unknown): boolean;
  /** Takes the elements whose ends reach far enough, in order, until it returns false. */
  protected abstract visit(element: Element): boolean;

  /** Returns false if `visit` has stopped the search. The node must have rows. */
  protected searchUnder(node: Node): boolean {
    const { bySlot } = derive(node, this.memo, this.endsOf);
    for (let i = 0; i < bySlot.length; i++) {
      if (!this.reaches(bySlot[i])) continue;
      const goesOn =
        node.sizes === null
          ? this.visit(itemAt(node, node.start + i, ELEMENTS) as Element)
          : this.searchUnder(childAt(node, i));
      if (!goesOn) return false;
    }
    return true;
  }

  private readonly endsOf = (node: Node): Ends => {
    const bySlot: unknown[] = [];
    for (let slot = node.start; slot < node.end; slot++) {
      bySlot.push(
        node.sizes === null
          ? this.endOf(itemAt(node, slot, ELEMENTS) as Element)
          : derive(childAt(node, slot), this.memo, this.endsOf).greatest,
      );
    }
    let greatest = bySlot[0];
    for (let i = 1; i < bySlot.length; i++) if (this.compare(bySlot[i], greatest) > 0) greatest = bySlot[i];
    return { bySlot, greatest };
  };
}
