// Every member that writes or builds a collection, with each kind of argument that takes its own path.
import { TreeMap, TreeMultiset, type TreeSet } from "sortwood";
import { range } from "../contract/support.js";
import {
  type AnyMap,
  type AnySet,
  type Collection,
  entriesOf,
  HIGH,
  LOW,
  put,
  type Scene,
} from "./subjects.js";

export interface Operation {
  readonly name: string;
  /** Whether the contract lets it stop part-way. */
  readonly mayStop: boolean;
  /** Makes the arguments, and returns the call itself. */
  readonly prepare: (target: Collection, scene: Scene) => () => unknown;
}

const FEW = [41, 20, 77];
const MANY = range(LOW + 2, HIGH, 15).concat(range(31, 43));

const OPERANDS: Record<string, (target: Collection, scene: Scene, asEntries: boolean) => unknown> = {
  "an iterable": (_, { user, key }, asEntries) =>
    user.iterable<unknown>(asEntries ? entriesOf(FEW.map(key), 1) : FEW.map(key)),
  "a set-like": (_, { user, key }, asEntries) =>
    asEntries ? entriesOf(MANY.map(key), 1) : user.setLike(FEW.map(key)),
  "a small collection": (_, scene) => scene.collect(FEW),
  "a view of another": (_, scene) => scene.reach(scene.collect([0, ...MANY]), "view"),
  itself: (target) => target,
};

const BULK_REMOVALS = ["removeAll", "retainAll"];
const ALGEBRA = ["union", "intersection", "difference", "symmetricDifference", "isSubsetOf", "containsAll"];

function bulk(member: string): Operation[] {
  return Object.entries(OPERANDS).map(([kind, operand]) => ({
    name: `${member} of ${kind}`,
    mayStop: BULK_REMOVALS.includes(member),
    prepare(target, scene) {
      const argument = operand(target, scene, member === "putAll");
      return () => (target as AnySet)[member as "union"](argument as AnySet);
    },
  }));
}

function singles<C extends Collection>(calls: Record<string, (target: C, scene: Scene) => unknown>) {
  return Object.entries(calls).map(([name, call]): Operation => ({
    name,
    mayStop: name === "removeIf",
    prepare: (target, scene) => () => call(target as C, scene),
  }));
}

function mapAlgebra(member: "union" | "intersection"): Operation[] {
  return Object.entries(OPERANDS).map(([kind, operand]) => ({
    name: `${member} of ${kind}`,
    mayStop: false,
    prepare(target, scene) {
      const other = operand(target, scene, true) as AnyMap;
      return () => (target as AnyMap)[member](other, () => (scene.user.enter(), 2));
    },
  }));
}

const SHARED = singles<Collection>({
  "add a new key": (target, { key }) => put(target, key(51)),
  "add an equal key": (target, { key }) => put(target, key(50)),
  delete: (target, { key }) => target.delete(key(LOW + 1)),
  remove: (target, { key }) => target.remove(key(60)),
  removeAt: (target) => target.removeAt(3),
  clear: (target) => target.clear(),
  clone: (target) => target.clone(),
  removeIf(target, { user }) {
    let calls = 0;
    return target.removeIf(() => (user.enter(), calls++ % 3 === 0));
  },
  "remove through a cursor"(target, { key }) {
    const cursor = target.iterator(key(30));
    cursor.next();
    cursor.remove();
  },
  construct: (target) => new (target.constructor as typeof TreeSet)(target as AnySet),
});

const OF_ELEMENTS = [
  ...singles<AnySet>({
    pollFirst: (set) => set.pollFirst(),
    pollLast: (set) => set.pollLast(),
    removeFirst: (set) => set.removeFirst(),
    removeLast: (set) => set.removeLast(),
  }),
  ...["addAll", "removeAll"].flatMap(bulk),
];

const OF_SETS = [...SHARED, ...OF_ELEMENTS, ...["retainAll", ...ALGEBRA].flatMap(bulk)];

const OF_MULTISETS = [
  ...SHARED,
  ...OF_ELEMENTS,
  ...singles<TreeMultiset<unknown> & Collection>({ counts: (multiset) => multiset.counts().next() }),
];

const OF_MAPS = [
  ...SHARED,
  ...singles<AnyMap>({
    getOrInsert: (map, { key }) => map.getOrInsert(key(51), 1),
    getOrInsertComputed: (map, { key, user }) => map.getOrInsertComputed(key(51), () => (user.enter(), 1)),
    merge: (map, { key, user }) => map.merge(key(50), 1, () => (user.enter(), 2)),
    pollFirstEntry: (map) => map.pollFirstEntry(),
    pollLastEntry: (map) => map.pollLastEntry(),
    "delete from the key set": (map, { key }) => map.keySet().delete(key(50)),
  }),
  ...["putAll", "difference"].flatMap(bulk),
  ...mapAlgebra("union"),
  ...mapAlgebra("intersection"),
  ...[...BULK_REMOVALS, "union"].flatMap(bulk).map(({ name, mayStop, prepare }): Operation => ({
    name: `keySet().${name}`,
    mayStop,
    prepare: (map, scene) => prepare((map as AnyMap).keySet(), scene),
  })),
];

export function operationsOn(collection: Collection): Operation[] {
  return collection instanceof TreeMap
    ? OF_MAPS
    : collection instanceof TreeMultiset
      ? OF_MULTISETS
      : OF_SETS;
}
