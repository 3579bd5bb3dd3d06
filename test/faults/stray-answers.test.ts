// Faults that need one wrong answer or one write at just the right call, which random runs seldom hit.
import { ConcurrentModificationError, TreeMultiset, TreeSet } from "sortwood";
import { describe, expect, it } from "vitest";
import { range } from "../contract/support.js";
import { checkInvariants } from "../support/invariants.js";

describe.each([3, 97])("a key that passes a view's bounds, yet is stored at %i", (stray) => {
  function viewOf<C extends TreeSet<number> | TreeMultiset<number>>(
    Class: new (keys: number[], order: (a: number, b: number) => number) => C,
  ) {
    let lies = false;
    const at = (key: number, other: number): number => (lies && key === stray && other % 1 ? 50 : key);
    const whole = new Class(range(0, 100), (a, b) => at(a, b) - at(b, a));
    const view = whole.subSet(30.5, 70.5) as C;
    expect(view.size).toBe(40);
    lies = true;
    return { whole, view };
  }

  it("is not there for a set", () => {
    const { whole, view } = viewOf(TreeSet<number>);
    expect(view.indexOf(stray)).toBe(-1);
    expect(view.difference([stray]).toArray()).toEqual(range(31, 71));
    expect(view.intersection([stray]).size).toBe(0);
    expect(view.removeAll([stray])).toBe(false);
    expect(whole.size).toBe(100);
  });

  it("is not there for a multiset", () => {
    const { whole, view } = viewOf(TreeMultiset<number>);
    expect([view.count(stray), view.delete(stray), whole.size]).toEqual([0, false, 100]);
  });
});

describe("a comparator that empties one operand while the other finds its ends", () => {
  it.each(["isSubsetOf", "isDisjointFrom", "union", "addAll", "retainAll"] as const)(
    "fails %s, or is harmless",
    (member) => {
      for (let spared = 0; spared < 4; spared++) {
        let meddle = (_bound: number): void => {};
        const compare = (a: number, b: number): number => (meddle(a), a - b);
        const sets = [new TreeSet(range(0, 300), compare), new TreeSet(range(0, 300), compare)];
        const bounds = [0.5, 0.25];
        const [left, right] = sets.map((set, i) => set.tailSet(bounds[i]));
        let last = -1;
        let turns = 0;
        // Each view's search for its end shrinks the other set, which must then search again.
        meddle = (bound) => {
          const side = bounds.indexOf(bound);
          if (side < 0 || side === last) return;
          last = side;
          const other = sets[1 - side];
          for (let i = turns++ < spared ? 1 : 100; i > 0 && other.size > 1; i--) other.pollLast();
        };
        try {
          left[member](right);
        } catch (error) {
          expect(error).toBeInstanceOf(ConcurrentModificationError);
        }
        meddle = () => {};
        sets.forEach(checkInvariants);
      }
    },
  );
});
