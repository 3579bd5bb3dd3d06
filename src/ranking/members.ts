// Finds a ranking's members by name. One native `Map` would not do, for two reasons. V8 leaves a deleted entry in its
// key's chain, so a member that keeps leaving and coming back would get slower each time. And deleted entries count
// towards a `Map`'s size limit. So a member that leaves is only marked, marked members are deleted in batches, and a
// very large ranking has several maps.
import { MAX_MAP_SIZE } from "../tuning.js";

/** The members of one ranking are all of one type, which `<` orders. */
export type Name = string | number | bigint;

export interface Standing {
  readonly member: Name;
  /** NaN once the member has left. */
  score: number;
}

export class MemberIndex {
  private readonly maps: Map<unknown, Standing>[] = [];
  /** Those that have left since the last batch. Some may have come back. */
  private leavers: Standing[] = [];

  /** The member's standing, which may be that of one who has left. */
  find(member: unknown): Standing | undefined {
    let standing: Standing | undefined;
    for (let i = 0; i < this.maps.length && standing === undefined; i++) standing = this.maps[i].get(member);
    return standing;
  }

  /** Takes a member that `find` does not know. */
  add(member: Name, score: number): void {
    let map = this.maps.find(({ size }) => size < MAX_MAP_SIZE);
    if (map === undefined) this.maps.push((map = new Map<unknown, Standing>()));
    map.set(member, { member, score });
  }

  /** `size` is how many members stay. */
  remove(standing: Standing, size: number): void {
    standing.score = NaN;
    if (this.leavers.push(standing) <= size / 4) return;
    for (const leaver of this.leavers) {
      if (!Number.isNaN(leaver.score)) continue;
      this.maps.some((map) => map.delete(leaver.member));
      // It may be listed again further on, and need not be deleted twice.
      leaver.score = 0;
    }
    this.leavers = [];
  }
}
