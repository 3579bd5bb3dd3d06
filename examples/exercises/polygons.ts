export abstract class Polygon {
  protected constructor(readonly sides: readonly number[]) {
    if (!sides.every((side) => Number.isFinite(side) && side > 0)) {
      throw new RangeError(`Every side must be a positive length, not ${sides.join(", ")}.`);
    }
  }

  abstract get area(): number;

  get perimeter(): number {
    return this.sides.reduce((total, side) => total + side, 0);
  }
}

export class Triangle extends Polygon {
  constructor(a: number, b: number, c: number) {
    super([a, b, c]);
    if (Math.max(a, b, c) >= this.perimeter / 2) {
      throw new RangeError(
        `${a}, ${b}, ${c} is no triangle: each side must be shorter than the other two together.`,
      );
    }
  }

  /** By Heron's formula. */
  override get area(): number {
    const [a, b, c] = this.sides;
    const half = this.perimeter / 2;
    return Math.sqrt(half * (half - a) * (half - b) * (half - c));
  }
}

export class Rectangle extends Polygon {
  constructor(width: number, height: number) {
    super([width, height, width, height]);
  }

  override get area(): number {
    const [width, height] = this.sides;
    return width * height;
  }
}

export class Square extends Rectangle {
  constructor(side: number) {
    super(side, side);
  }
}
