import assert from "node:assert/strict";
import { describe, it } from "vitest";
import { Boom } from "../contract/support.js";
import { checkInvariants } from "../support/invariants.js";
import { type Operation, operationsOn } from "./operations.js";
import { contents, Scene, SUBJECTS } from "./subjects.js";

const BOOM = new Boom();

/** Throws at the first call to user code, then at the second, and so on. Returns how many calls there are. */
function throwAtEveryCall(scene: Scene, { name, mayStop, prepare }: Operation): number {
  // A failure leaves all as it was, so the next attempt can start from there.
  const { whole, original } = scene.open();
  const before = contents(whole);
  const cursor = whole.iterator();
  const first = whole.at(0);
  for (let n = 0; ; n++) {
    // A new view has not found its ends yet, which takes calls too.
    const call = prepare(scene.reach(whole), scene);
    let calls = 0;
    scene.user.hook = () => {
      if (calls++ === n) throw BOOM;
    };
    let thrown: unknown;
    try {
      call();
    } catch (error) {
      thrown = error;
    }
    scene.user.hook = undefined;
    if (calls <= n) {
      assert.ifError(thrown);
      checkInvariants(whole);
      assert.equal(contents(original), before, `${name} changed a clone`);
      return n;
    }
    const where = `${name}, at call ${n}`;
    assert.equal(thrown, BOOM, where);
    if (mayStop) checkInvariants(whole);
    else {
      assert.equal(contents(whole), before, where);
      assert.deepEqual([cursor.next(), cursor.previous()], [first, first], where);
    }
  }
}

describe("user code that throws at its nth call", () => {
  it.each(SUBJECTS)("leaves a $className as it was: $order, $access", (subject) => {
    const scene = new Scene(subject);
    const calls = operationsOn(scene.open().whole).map((operation) => throwAtEveryCall(scene, operation));
    assert(calls.some((count) => count > 0));
  });

  it.each(SUBJECTS.filter(({ access }) => access === "whole"))(
    "leaves an empty $className empty: $order",
    (subject) => {
      const scene = new Scene(subject, []);
      const adding = operationsOn(scene.open().whole).filter(({ name }) =>
        /^(add|put|getOr|merge)/.test(name),
      );
      for (const { name, prepare } of adding) {
        for (let n = 0, failed = true; failed; n++) {
          const { whole } = scene.open();
          const call = prepare(whole, scene);
          let calls = 0;
          scene.user.hook = () => {
            if (calls++ === n) throw BOOM;
          };
          try {
            call();
            failed = false;
          } catch (error) {
            assert.equal(error, BOOM, name);
            assert.deepEqual([whole.size, [...whole]], [0, []], name);
          }
          scene.user.hook = undefined;
          checkInvariants(whole);
        }
      }
    },
  );
});
