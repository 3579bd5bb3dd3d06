import { Ranking } from "sortwood";

export interface Row {
  readonly place: number;
  readonly player: string;
  readonly points: number;
}

/** Players who tie share a place, as in 1, 2, 2, 4, and are listed in reverse order of name. */
export class Leaderboard {
  readonly #points = new Ranking(null, { descending: true });

  /** Returns the player's new total. */
  award(player: string, points: number): number {
    return this.#points.increment(player, points);
  }

  placeOf(player: string): number | undefined {
    const points = this.#points.get(player);
    return points === undefined ? undefined : this.#placeWith(points);
  }

  top(count: number): Row[] {
    return this.#rows(this.#points.slice(0, Math.max(count, 0)));
  }

  /** The player's row, with up to `reach` rows on either side. None for an unknown player. */
  around(player: string, reach: number): Row[] {
    return this.#rows(this.#points.around(player, reach)?.entries ?? []);
  }

  #rows(entries: [player: string, points: number][]): Row[] {
    return entries.map(([player, points]) => ({ place: this.#placeWith(points), player, points }));
  }

  #placeWith(points: number): number {
    return this.#points.rank(points) + 1;
  }
}
