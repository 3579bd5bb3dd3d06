// A ranking's store is a map from scores to members, in which rows with one score are ordered by their members.
// A `chain` would do, but needs an object for each row, with which a ranking's edits take 1.6 times as long.
import { requireScore } from "../arguments.js";
import { requireRoom, show, wrongArgument } from "../messages.js";
import { compareScalars } from "../order/natural.js";
import type { Ordering } from "../order/ordering.js";
import { ELEMENTS, ENTRIES, VALUES } from "../store/parts.js";
import { insert } from "../tree/insert.js";
import { LeafCursor } from "../tree/leaf-cursor.js";
import type { Node } from "../tree/node.js";
import { placeFor } from "../tree/place.js";
import { positionOf } from "../tree/position.js";
import { remove } from "../tree/remove.js";
import { seekCoded } from "../tree/search.js";
import { spot } from "../tree/spot.js";
import { Tree } from "../tree/tree.js";
import { MAX_MEMBERS } from "../tuning.js";
import { clampIndex } from "../view/copy.js";
import { takeAtIndex } from "../view/view.js";
import { MemberIndex, type Name, type Standing } from "./members.js";

export class Standings extends Tree {
  private index = new MemberIndex();

  constructor(ordering: Ordering) {
    super(ordering, "map", undefined);
  }

  override get family(): string {
    return "ranking";
  }

  private standingOf(member: unknown): Standing | undefined {
    const standing = this.index.find(member);
    return standing === undefined || Number.isNaN(standing.score) ? undefined : standing;
  }

  private seekRow(score: number, member: Name): Node {
    if (this.size === 0) return placeFor(this, score, score, false);
    return seekCoded(this, this.root, member, score, false, compareScalars, VALUES);
  }

  scoreOf(member: unknown): number | undefined {
    return this.standingOf(member)?.score;
  }

  positionOfMember(member: unknown): number {
    const standing = this.standingOf(member);
    if (standing === undefined) return -1;
    return positionOf(this, this.seekRow(standing.score, standing.member), spot.path, spot.slot);
  }

  /** Sets a member's score to `amount`, or with `adds`, raises it by that. Returns the new score. */
  setScore(given: unknown, amount: number, adds: boolean): number {
    const standing = this.index.find(given);
    const old = standing === undefined ? NaN : standing.score;
    const isThere = old === old;
    const score = adds && isThere ? old + amount : amount;
    if (score !== score) throw new TypeError(`Cannot add ${amount} to a score of ${old}: that gives NaN.`);
    if (score === old) return score;
    if (!isThere) this.vetNewMember(given);
    const member = standing === undefined ? (this.admit(given) as Name) : standing.member;
    if (isThere) remove(this, this.seekRow(old, member));
    insert(this, this.seekRow(score, member), score, score, member);
    if (standing === undefined) this.index.add(member, score);
    else standing.score = score;
    return score;
  }

  private vetNewMember(member: unknown): void {
    const kind = typeof member;
    if ((kind !== "string" && kind !== "number" && kind !== "bigint") || member !== member)
      throw wrongArgument("a member", "a string, a number or a bigint", member);
    requireRoom(this.size + 1, MAX_MEMBERS);
    const other = this.size > 0 ? this.itemAt(0, VALUES) : member;
    if (typeof other === kind) return;
    throw new TypeError(
      `Cannot rank ${show(member)} with ${show(other)}: they are different kinds of member. Convert one of them.`,
    );
  }

  deleteMember(member: unknown): boolean {
    const standing = this.standingOf(member);
    if (standing === undefined) return false;
    remove(this, this.seekRow(standing.score, standing.member));
    this.index.remove(standing, this.size);
    return true;
  }

  takeRowAt(index: number): unknown {
    const row = takeAtIndex(this, index, ENTRIES) as [score: number, member: Name] | undefined;
    if (row) this.index.remove(this.index.find(row[1]) as Standing, this.size);
    return row;
  }

  /** `slice`, as `[member, score]` entries. Turning each row round afterwards would take twice as long. */
  entriesBetween(from: number, to: number): unknown[] {
    const { size, descending } = this;
    const first = clampIndex(from, size);
    const entries = new Array<unknown>(Math.max(clampIndex(to, size) - first, 0));
    const cursor = new LeafCursor(this);
    for (let i = 0; i < entries.length; i++) {
      cursor.seek(descending ? size - 1 - first - i : first + i);
      entries[i] = [cursor.item(VALUES), cursor.item(ELEMENTS)];
    }
    return entries;
  }

  /** Removes and returns what `entriesBetween` gives, for indexes that are not negative. */
  takeBetween(from: number, to: number): unknown[] {
    const entries = this.entriesBetween(from, to) as [member: Name, score: number][];
    const start = this.descending ? this.size - to : from;
    if (from < to) this.removeRange(start, start + entries.length);
    for (const [member] of entries) this.index.remove(this.index.find(member) as Standing, this.size);
    return entries;
  }

  clear(): void {
    if (this.size > 0) this.removeRange(0, this.size);
    this.index = new MemberIndex();
  }

  copyInto(target: Standings): void {
    target.copy(this);
    const cursor = new LeafCursor(this);
    for (let i = 0; i < this.size; i++)
      target.index.add(cursor.seek(i).item(VALUES) as Name, cursor.item(ELEMENTS) as number);
  }

  /** Fills a deep copy, which has the rows as `[score, member]`. */
  override tryLoad(rows: Iterable<unknown>): boolean {
    for (const [score, member] of rows as Iterable<unknown[]>)
      this.setScore(member, requireScore(score), false);
    return true;
  }
}
