import { changedByCallback } from "../messages.js";
import { foreignKey, rethrowUnlessForeign } from "../order/faults.js";
import type { Ordering } from "../order/ordering.js";
import type { LeafCursor } from "../tree/leaf-cursor.js";
import type { Tree } from "../tree/tree.js";
import type { EditLog } from "./edit-log.js";
import { ABSENT, type Engine } from "./engine.js";

export type Shape = "set" | "map" | "multiset";

/** One search or single edit costs about as much as passing over this many rows. */
export const ROWS_PER_SEARCH = 16;

// Which keys of two sets a merge keeps: any sum of these.
export const IN_BOTH = 1;
export const ONLY_OWN = 2;
export const ONLY_OTHER = 4;

/** The rows of a store at positions `start` up to `end`. */
export interface Span {
  readonly store: Store;
  readonly start: number;
  readonly end: number;
}

/** What a typed collection asks of its elements. */
export interface KeyRules {
  readonly holds: (element: unknown) => boolean;
  /** Throws unless the element can be stored. */
  requireHeld(element: unknown): void;
  /** Throws unless the element can be compared with those that are stored. */
  requireProbe(element: unknown): void;
}

/** The rows that a collection shares with its views. It is a `Tree`, or a `TypedStore` that holds either engine. */
export type Store = StoreBase & Engine;

/**
 * What a store has beside its engine's methods: its order, its rules for keys, and its record of writes. A store is
 * also the view of all its rows, so a whole collection needs no other object.
 */
export abstract class StoreBase {
  size = 0;
  /** Counts every write. */
  writes = 0;
  /** Counts the writes that only replaced a value or an element. */
  rewrites = 0;
  /** Records where rows come and go, while some iterator may need to know. */
  log: EditLog | undefined = undefined;
  /** These run once, just before the next write. One that throws forbids the write. */
  guards: (() => void)[] | undefined = undefined;

  constructor(
    readonly ordering: Ordering,
    readonly shape: Shape,
    readonly keyRules: KeyRules | undefined,
  ) {}

  /** Counts the writes that added or removed rows. */
  get resizes(): number {
    return this.writes - this.rewrites;
  }

  /** Whether the rows are in a kernel now. */
  get isOnKernel(): boolean {
    return false;
  }

  /** Stores of different families keep different things in their rows, so neither can stand in for the other. */
  get family(): string {
    return "collection";
  }

  get store(): Store {
    return this as StoreBase as Store;
  }

  get start(): number {
    return 0;
  }

  get end(): number {
    return this.size;
  }

  /** A reversed order is the same rows, read backwards. */
  get descending(): boolean {
    return this.ordering.reversed === true;
  }

  abstract setValueAt(position: number, value: unknown): void;
  /** Adds a copy of the row under a cursor, which must belong at this position. */
  abstract insertAt(position: number, source: LeafCursor): void;
  /** Puts an element in place of the equal one at a position, and returns that one. */
  abstract replaceAt(position: number, key: unknown, element: unknown): unknown;
  /** An empty store for the same type of element. */
  abstract spawn(ordering: Ordering, shape: Shape): Store;
  /** Takes a finished tree's rows in place of the present ones. The caller sees to the log. */
  abstract adopt(rows: Tree): void;
  /** Fills an empty store with rows that are sorted alike. It shares memory with their store where it can. */
  abstract copy(span: Span): void;
  /** The tree that has the rows, to share its nodes. Rows that are in a kernel move to a tree for this. */
  abstract asTree(): Tree;

  // A store may bring its own bulk operations. Where one is missing or declines, the general code takes over.
  /** Fills an empty store with the items, or returns false. */
  tryLoad?(items: Iterable<unknown>): boolean;
  /** Writes the elements of one of its own spans to an array, or returns false. */
  tryRead?(span: Span, elements: unknown[]): boolean;
  /** Takes a merge of two sets in place of the present rows, unless that is of the same size; or returns false. */
  tryMerge?(own: Span, other: Span, keep: number): boolean;
  /** Whether a merge would be empty, or else undefined. */
  isMergeEmpty?(own: Span, other: Span, keep: number): boolean | undefined;

  /** Vets an element, and gives it as it is to be stored. */
  admit(element: unknown): unknown {
    if (this.keyRules !== undefined) this.keyRules.requireHeld(element);
    return typeof element === "number" && element === 0 ? 0 : element;
  }

  /** Whether everything in `other` is known to pass `admit`. */
  admitsAllOf(other: Store): boolean {
    return this.keyRules === undefined || this.keyRules.holds === other.keyRules?.holds;
  }

  /** The sort key of a probe or a bound. */
  keyOf(element: unknown): unknown {
    if (this.keyRules !== undefined) this.keyRules.requireProbe(element);
    return this.keyToAdd(element);
  }

  keyToAdd(element: unknown): unknown {
    if (element === undefined) throw undefinedKey();
    const { extract } = this.ordering;
    return extract === undefined ? element : extract(element);
  }

  keyToFind(element: unknown): unknown {
    if (element === undefined || (this.keyRules !== undefined && !this.keyRules.holds(element)))
      return ABSENT;
    return this.ordering.extract === undefined ? element : this.extractIfAble(element);
  }

  private extractIfAble(element: unknown): unknown {
    try {
      return this.keyToAdd(element);
    } catch (error) {
      rethrowUnlessForeign(error);
      return ABSENT;
    }
  }

  /** Comes before each write. `count` rows are about to come (if it is positive) or go at `position`. */
  willWrite(position = 0, count = 0): void {
    if (this.guards !== undefined) this.guards.forEach((guard) => guard());
    this.guards = undefined;
    if (this.log !== undefined && count !== 0) this.log.record(position, count);
  }

  /** Counts a write that added or removed rows. */
  resized(change: number): void {
    this.size += change;
    this.writes++;
  }

  /** Counts a write that replaced a value or an element. */
  rewritten(): void {
    this.rewrites++;
    this.writes++;
  }

  /** Throws if user code has added or removed rows since `resizes` was read. */
  requireUnresized(resizes: number): void {
    if (this.resizes !== resizes) throw changedByCallback();
  }
}

const undefinedKey = (): TypeError =>
  foreignKey('Cannot use undefined as a key, because it means "none". Use null with nullsFirst().');

/** Two spans as they are now, because a view's own ends move with every write. */
export function fixed({ store, start, end }: Span, other: Span): [Span, Span] {
  const { resizes } = store;
  const second = { store: other.store, start: other.start, end: other.end };
  // Finding the ends of a view calls the comparator.
  store.requireUnresized(resizes);
  return [{ store, start, end }, second];
}
