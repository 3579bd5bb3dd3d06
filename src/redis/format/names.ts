// Names the keys that a collection has beside its own. A script's keys must all be in one slot of a cluster.

const SLOTS = 16384;
const HAS_HASH_TAG = /^[^{]*\{[^}]+\}/;
const CAN_BE_HASH_TAG = /^[^{}]+$/;
const ZERO = 0x30;

/**
 * The name of the key for `role`. The client puts `prefix` before every name, and the result depends only on
 * the prefix and the name joined, so clients that split them differently find the same data.
 */
export function companionName(prefix: string | Uint8Array, name: string, role: string): string {
  const whole = prefix.toString() + name;
  const stem = `${name}:sortwood:${role}`;
  if (HAS_HASH_TAG.test(whole)) return stem;
  const isText = typeof prefix === "string" || !prefix.toString().includes("\ufffd");
  if (isText && CAN_BE_HASH_TAG.test(whole)) return `${stem}{${whole}}`;

  // With no tag the whole key is hashed, and some number at its end brings it to the slot.
  const crcOf = (key: string): number => [...Buffer.from(prefix), ...Buffer.from(key)].reduce(crc16, 0);
  const slot = crcOf(name) % SLOTS;
  const start = crcOf(`${stem}:`);
  const crcs: number[] = [];
  for (let number = 0; ; number++) {
    crcs[number] = crc16(number < 10 ? start : crcs[Math.floor(number / 10)], ZERO + (number % 10));
    if (crcs[number] % SLOTS === slot) return `${stem}:${number}`;
  }
}

/** CRC-16/XMODEM, after one more byte. */
function crc16(crc: number, byte: number): number {
  crc ^= byte << 8;
  for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (-(crc >> 15) & 0x1021)) & 0xffff;
  return crc;
}
