import { checkInvariants, type Structure } from "../support/invariants.js";
import { call, requireSame } from "./agree.js";
import { Contents } from "./contents.js";
import { type Draw, rarely } from "./draw.js";
import { Model } from "./model.js";
import type { Subject } from "./subjects.js";
import { type Universe, universeOf, withValue } from "./universe.js";
import type { ModelCursor, ModelIterator } from "./walkers.js";

/** A library object and the model that it must agree with. */
export interface Twin<M> {
  readonly real: object;
  readonly model: M;
}

export interface Target extends Twin<Model> {
  /** The whole collection, if this is a view. */
  readonly whole: Target | undefined;
}

const COLLECTIONS = 3;
const VIEWS = 3;

/** Several live collections of one subject, with views, cursors and iterators over them. */
export class World {
  readonly universe: Universe;
  /** Whole collections, then views and minor copies. A view keeps its collection alive. */
  readonly targets: Target[] = [];
  readonly cursors: Twin<ModelCursor>[] = [];
  readonly iterators: Twin<ModelIterator>[] = [];
  /** Where a run of ascending or descending keys has got to, and which way it goes. */
  readonly run = { index: 0, step: 1 };

  /** The first collection starts full, the second with every third key, and the third empty. */
  constructor(
    readonly subject: Subject,
    span: number,
  ) {
    this.universe = universeOf(subject, span);
    const { keys } = this.universe;
    for (const chosen of [keys, keys.filter((_, i) => i % 3 === 0), []]) {
      const rows = subject.shape === "map" ? chosen.map((key, i) => withValue(key, i)) : chosen;
      const model = new Model(new Contents(subject.shape, false, []));
      model.addAll(rows);
      this.targets.push({ real: subject.create(model.items(rows)), model, whole: undefined });
    }
    for (const whole of this.targets.slice()) {
      const { real, model } = whole;
      this.targets.push(
        subject.startsWithKeySets
          ? { real: call(real, "keySet") as object, model: model.keySet(), whole }
          : whole,
      );
    }
  }

  keep(draw: Draw, target: Target): void {
    const { whole, model } = target;
    // Were the first places open to all, a world would soon run out of large collections, and of maps.
    const isMinor =
      whole !== undefined ||
      model.shape !== this.subject.shape ||
      (model.size * 8 < this.universe.keys.length && !rarely(draw, 4));
    this.targets[isMinor ? COLLECTIONS + draw(VIEWS) : draw(COLLECTIONS)] = target;
  }

  /** Checks every live collection in full, since a write to one may have damaged a clone. */
  verify(observe: (collection: object, structure: Structure) => void): void {
    for (const { real, model } of new Set(this.targets.map((target) => target.whole ?? target))) {
      observe(real, checkInvariants(real));
      requireSame("A whole collection's toArray()", call(real, "toArray"), model.items());
    }
  }
}
