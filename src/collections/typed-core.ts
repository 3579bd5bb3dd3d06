import { show } from "../messages.js";
import { foreignKey } from "../order/faults.js";
import { NATURAL, type Ordering, sortAlike } from "../order/ordering.js";
import type { KeyType } from "../simd/key-types.js";
import { SimdStore } from "../simd/store.js";
import type { Store } from "../tree/store.js";
import { SIMD_MIN_SIZE } from "../tuning.js";
import { Core, type Shape } from "./core.js";

/** A set leaves the kernel this many times below the size at which it enters, so it does not flit. */
const LEAVE_RATIO = 4;
/** A kernel's memory cannot shrink, so a set this many times below its peak moves to a new one. */
const COMPACT_RATIO = 8;
/** Compacting fewer keys than this would free less memory than a new instance takes. */
const MIN_COMPACT_SIZE = SIMD_MIN_SIZE * 4;

/** A typed set's core: it vets elements, and moves between the tree and the kernel as the size changes. */
export class TypedCore extends Core {
  /** The engine is chosen again when the size leaves this range. */
  private lowMark = 0;
  private highMark = 0;

  constructor(
    readonly type: KeyType,
    ordering: Ordering,
    store?: Store,
  ) {
    super(ordering, "set", store);
    this.chooseEngine();
  }

  override spawn(ordering: Ordering, _shape: Shape, store?: Store): Core {
    return new TypedCore(this.type, ordering, store);
  }

  override admitsAllOf(other: Core): boolean {
    return other instanceof TypedCore && other.type.holds === this.type.holds;
  }

  override accepts(element: unknown): boolean {
    return this.type.holds(element);
  }

  override admit(element: unknown): unknown {
    const { holds, min, max } = this.type;
    if (holds(element)) return super.admit(element);
    this.requireProbe(element);
    throw new RangeError(
      `Cannot add ${show(element)}: this set holds integers from ${min} to ${max}. Round it, or use a wider set.`,
    );
  }

  override keyOf(element: unknown): unknown {
    this.requireProbe(element);
    return super.keyOf(element);
  }

  private requireProbe(element: unknown): void {
    if (typeof element !== this.type.typeOf || element !== element) {
      throw foreignKey(
        `Cannot use ${show(element)} in a set of ${this.type.typeOf}s. Pass a valid ${this.type.typeOf}.`,
      );
    }
  }

  override swap(store: Store): void {
    const old = this.store;
    super.swap(store);
    if (old instanceof SimdStore) old.retire();
    this.lowMark = this.highMark = -1;
  }

  override changed(): void {
    const { store } = this;
    if (store.size >= this.highMark || store.size < this.lowMark || (store as SimdStore).isStarved) {
      this.chooseEngine();
    }
    super.changed();
  }

  private chooseEngine(): void {
    const { store } = this;
    const { size } = store;
    let next: Store | undefined = store;
    if (!(store instanceof SimdStore)) {
      if (size >= SIMD_MIN_SIZE && sortAlike(this.ordering, NATURAL))
        next = SimdStore.of(store, this.type) ?? store;
    } else if (store.isStarved || size < SIMD_MIN_SIZE / LEAVE_RATIO) next = store.toTree();
    else if (size < this.lowMark) next = SimdStore.of(store, this.type) ?? store.toTree();
    if (next !== store) this.swap(next);

    const onKernel = next instanceof SimdStore;
    const compactAt = Math.floor(size / COMPACT_RATIO);
    this.lowMark = !onKernel ? 0 : compactAt < MIN_COMPACT_SIZE ? SIMD_MIN_SIZE / LEAVE_RATIO : compactAt;
    // On the kernel this tracks the peak. Off it, a refused set asks again only once it has doubled.
    this.highMark = size < SIMD_MIN_SIZE ? SIMD_MIN_SIZE : size * 2;
  }
}
