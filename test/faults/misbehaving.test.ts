// Wrong answers and the library's own errors are allowed here, once the fault has struck. Damage is not.
import assert from "node:assert/strict";
import { ConcurrentModificationError, NoSuchElementError, TreeMap } from "sortwood";
import { describe, it } from "vitest";
import { range } from "../contract/support.js";
import { type Draw, pick, seededDraw } from "../model/draw.js";
import { checkInvariants } from "../support/invariants.js";
import { operationsOn } from "./operations.js";
import {
  type AnyMap,
  type AnySet,
  type Subject,
  Boxed,
  type Collection,
  contents,
  put,
  Scene,
  SPAN,
  SUBJECTS,
} from "./subjects.js";

/** Raise this for a long run. */
const ROUNDS = Number(process.env.FAULT_ROUNDS ?? 1);

/** The result, or undefined after one of the library's own errors that the fault can have caused. */
function tolerate<T>(stage: Stage, action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (!stage.hasStruck) throw error;
    const isOwn = error instanceof ConcurrentModificationError || error instanceof NoSuchElementError;
    if (isOwn || /^RangeError: .*(outside this view|make a view)/.test(String(error))) return undefined;
    throw error;
  }
}

function keyOf(item: unknown): unknown {
  return Array.isArray(item) ? item[0] : item;
}

function checkSound(collection: Collection, name: string): void {
  const items = [...collection];
  assert.equal(items.length, collection.size, `size after ${name}`);
  assert.equal(collection.toArray().length, collection.size, `toArray after ${name}`);
  assert(!items.some((item) => keyOf(item) === undefined), `a hole after ${name}`);
}

interface Stage {
  readonly scene: Scene;
  readonly draw: Draw;
  /** The receiver, and the collection behind a view that is passed to it. */
  readonly victims: Collection[];
  /** Clones that were made on the way, with what they held. */
  readonly clones: [Collection, string][];
  /** Whether user code has misbehaved yet. */
  hasStruck: boolean;
}

function meddle(stage: Stage): void {
  const { scene, draw, victims, clones } = stage;
  stage.hasStruck = true;
  const victim = pick(draw, victims);
  const key = scene.key(draw(SPAN));
  pick(draw, [
    () => put(victim, key),
    () => victim.delete(key),
    () => victim.clear(),
    () => range(0, 30).forEach(() => victim.removeAt(-1)),
    () => range(0, 30).forEach(() => put(victim, scene.key(draw(SPAN)))),
    () => clones.push([victim.clone(), contents(victim)]),
    () => victim instanceof TreeMap && victim.size > 0 && put(victim, victim.firstKey(), draw(9)),
  ])();
}

function mutateKeys(stage: Stage): void {
  const { victims, draw } = stage;
  for (const key of victims[0].toArray().map(keyOf)) {
    if (!(key instanceof Boxed) || draw(4) !== 0) continue;
    key.value = draw(SPAN);
    stage.hasStruck = true;
  }
}

function distort(stage: Stage, answerTo: (order: number) => number): void {
  stage.scene.user.distort = (order) => {
    const answer = answerTo(order);
    stage.hasStruck ||= answer !== Math.sign(order) && answer !== order;
    return answer;
  };
}

const lie = (stage: Stage, oneIn: number): void => {
  distort(stage, (order) => (stage.draw(oneIn) === 0 ? stage.draw(3) - 1 : order));
};

const write = (stage: Stage, oneIn: number): void => {
  stage.scene.user.hook = () => stage.draw(oneIn) === 0 && tolerate(stage, () => meddle(stage));
};

function lieAndReplaceValues(stage: Stage): void {
  const { user } = stage.scene;
  const map = stage.victims[0] as AnyMap;
  const key = map.firstKey();
  user.hook = () => {
    user.distort = (order) => order;
    if (map.has(key)) map.set(key, 7);
    stage.hasStruck = true;
    lie(stage, 6);
  };
}

const compares = ({ order }: Subject): boolean => /compar/.test(order);

interface Fault {
  readonly fault: string;
  /** Set if every comparison still gets its true answer, so that keys must stay in order. */
  readonly keepsOrder?: true;
  start(stage: Stage): void;
  suits(subject: Subject): boolean;
}

const FAULTS: Fault[] = [
  { fault: "answers at random", start: (stage) => lie(stage, pick(stage.draw, [1, 4, 20])), suits: compares },
  {
    fault: "always gives one answer",
    start(stage) {
      const answer = stage.draw(3) - 1;
      distort(stage, () => answer);
    },
    suits: compares,
  },
  {
    fault: "writes to, clears or clones its collection",
    start: (stage) => write(stage, pick(stage.draw, [2, 10, 50])),
    suits: () => true,
    keepsOrder: true,
  },
  {
    fault: "answers at random and replaces values",
    start: lieAndReplaceValues,
    suits: (subject) => compares(subject) && subject.className === "TreeMap",
  },
  { fault: "changes stored keys", start: mutateKeys, suits: ({ order }) => order === "compareTo" },
];

describe.each(FAULTS)("user code that $fault", ({ start, suits, keepsOrder }) => {
  it.each(SUBJECTS.filter(suits))("does no damage to a $className: $order, $access", (subject) => {
    const draw = seededDraw(SUBJECTS.indexOf(subject));
    const scene = new Scene(subject);
    const { user } = scene;
    const collect = scene.collect.bind(scene);
    let strikes = 0;
    for (const { name, prepare } of operationsOn(scene.open().whole)) {
      for (let round = 0; round < ROUNDS; round++) {
        const { whole, target, original } = scene.open();
        const stage: Stage = { scene, draw, victims: [whole], clones: [], hasStruck: false };
        scene.collect = (numbers) => stage.victims[stage.victims.push(collect(numbers)) - 1];
        const call = prepare(target, scene);
        if (start !== mutateKeys) stage.clones.push([original, contents(original)]);
        start(stage);
        const result = tolerate(stage, call);
        user.hook = undefined;
        // The checks below compare keys too, and a lie told to them has disordered nothing.
        const { hasStruck } = stage;
        const used = [target, ...stage.victims];
        if (typeof (result as AnySet | undefined)?.clone === "function") used.push(result as AnySet);
        for (const collection of used) checkSound(collection, name);
        user.distort = (order) => order;
        assert(!user.sawUndefined, `${name} passed undefined for a key`);
        for (const [clone, held] of stage.clones)
          assert.equal(contents(clone), held, `a clone after ${name}`);
        for (const key of original.toArray().map(keyOf)) if (key instanceof Boxed) key.restore();
        for (const collection of used) {
          if (keepsOrder || !hasStruck) checkInvariants(collection);
          else checkInvariants(collection, { ordered: false });
        }
        for (const [clone] of stage.clones) checkInvariants(clone);
        if (hasStruck) strikes++;
      }
    }
    assert(strikes > 0, "the fault never struck");
    checkInvariants(scene.open().original);
  });
});
