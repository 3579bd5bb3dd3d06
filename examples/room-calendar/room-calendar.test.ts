import { expect, test } from "vitest";
import { type Booking, RoomCalendar, type Slot } from "./room-calendar.js";

const at = (time: string) => new Date(`2025-03-03T${time}Z`);
const slot = (from: string, to: string): Slot => [at(from), at(to)];

const day = slot("09:00", "17:00");
const planning: Booking = [...slot("09:00", "11:00"), "planning"];
const interview: Booking = [...slot("10:00", "12:00"), "interview"];
const lunch: Booking = [...slot("12:30", "14:00"), "lunch"];

function busyRoom() {
  const room = new RoomCalendar();
  for (const booking of [lunch, interview, planning]) room.book(...booking);
  return room;
}

test("a booking reports its clashes, earliest first", () => {
  expect(busyRoom().book(...slot("10:30", "13:00"), "review")).toEqual([planning, interview, lunch]);
});

test("bookings that only touch do not clash", () => {
  expect(busyRoom().clashes(...slot("12:00", "12:30"))).toEqual([]);
});

test("the first free slot is in the first gap that is long enough", () => {
  expect(busyRoom().firstFreeSlot(30, ...day)).toEqual(slot("12:00", "12:30"));
  expect(busyRoom().firstFreeSlot(31, ...day)).toEqual(slot("14:00", "14:31"));
  expect(busyRoom().firstFreeSlot(181, ...day)).toBeUndefined();
});

test("cancelling frees only the time that no other booking holds", () => {
  const room = busyRoom();
  expect([room.cancel(...planning), room.cancel(...planning)]).toEqual([true, false]);
  expect(room.firstFreeSlot(60, ...day)).toEqual(slot("09:00", "10:00"));
  expect(room.firstFreeSlot(61, ...day)).toEqual(slot("14:00", "15:01"));
});

test("a backward, empty or invalid time is refused, and books nothing", () => {
  const room = new RoomCalendar();
  expect(() => room.book(...slot("11:00", "10:00"), "backward")).toThrow(RangeError);
  expect(() => room.book(...slot("10:00", "10:00"), "empty")).toThrow(RangeError);
  expect(() => room.book(...slot("10:00", "noon"), "invalid")).toThrow(TypeError);
  expect(() => room.firstFreeSlot(0, ...day)).toThrow(RangeError);
  expect([room.clashes(...day), room.firstFreeSlot(480, ...day)]).toEqual([[], day]);
});
