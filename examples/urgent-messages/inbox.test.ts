import { expect, test } from "vitest";
import { Inbox } from "./inbox.js";

test("urgent messages come first, and each group oldest first", () => {
  const inbox = new Inbox("urgent");
  for (const message of ["lunch?", "urgent: leak", "agenda", "URGENT: fire"]) inbox.receive(message);
  const taken = Array.from({ length: 5 }, () => inbox.takeNext());
  expect(taken).toEqual(["urgent: leak", "URGENT: fire", "lunch?", "agenda", undefined]);
});

test("a repeated message is kept, and a late urgent one overtakes it", () => {
  const inbox = new Inbox("urgent");
  inbox.receive("ping");
  inbox.receive("ping");
  expect(inbox.takeNext()).toBe("ping");
  inbox.receive("urgent");
  expect([inbox.takeNext(), inbox.takeNext()]).toEqual(["urgent", "ping"]);
});

test("an empty keyword is refused", () => {
  expect(() => new Inbox("")).toThrow(RangeError);
});
