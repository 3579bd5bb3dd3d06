import { expect, test } from "vitest";
import { type Page, TicketTable } from "./ticket-table.js";

function fiveTickets() {
  const table = new TicketTable();
  table.put({ id: 1, priority: 1, due: "2025-03-01" });
  table.put({ id: 2, priority: 2 });
  table.put({ id: 3, priority: 2, due: "2025-03-09" });
  table.put({ id: 4, priority: 2 });
  table.put({ id: 5, priority: 3, due: "2025-04-01" });
  return table;
}

const ids = ({ tickets }: Page) => tickets.map(({ id }) => id);

test("pages forwards: the highest priority first, and a missing day last", () => {
  const table = fiveTickets();
  const first = table.pageAfter(2);
  const second = table.pageAfter(2, first.next);
  const third = table.pageAfter(2, second.next);
  expect([first, second, third].map(ids)).toEqual([[5, 3], [2, 4], [1]]);
  expect([first.previous, third.next]).toEqual([undefined, undefined]);
});

test("pages backwards, with each page still in the index's order", () => {
  const table = fiveTickets();
  const last = table.pageBefore(2);
  const middle = table.pageBefore(2, last.previous);
  const first = table.pageBefore(2, middle.previous);
  expect([first, middle, last].map(ids)).toEqual([[5], [3, 2], [4, 1]]);
  expect([first.previous, last.next]).toEqual([undefined, undefined]);
});

test("a key survives JSON and the deletion of its ticket", () => {
  const table = fiveTickets();
  const key = JSON.parse(JSON.stringify(table.pageAfter(3).next));
  expect(key).toEqual([2, null, 2]);
  expect([table.delete(2), table.delete(2)]).toEqual([true, false]);
  expect([table.pageAfter(1, key), table.pageBefore(1, key)].map(ids)).toEqual([[4], [3]]);
});

test("a changed ticket moves, and an unchanged one stays", () => {
  const table = fiveTickets();
  table.put({ id: 4, priority: 2, due: "2025-03-02" });
  table.put({ id: 2, priority: 2 });
  expect(ids(table.pageAfter(9))).toEqual([5, 4, 3, 2, 1]);
});

test("a count takes in the whole of its lowest priority", () => {
  expect([4, 3, 2, 1].map((priority) => fiveTickets().countAtLeast(priority))).toEqual([0, 1, 4, 5]);
});

test("a bad priority or size is refused, and loses nothing", () => {
  const table = fiveTickets();
  expect(() => table.put({ id: 3, priority: NaN })).toThrow(TypeError);
  expect(() => table.pageBefore(0)).toThrow(RangeError);
  expect(ids(table.pageAfter(9))).toEqual([5, 3, 2, 4, 1]);
});
