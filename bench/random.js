/** Scatters 32-bit integers, one to one. */
export function scatter(x) {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return (x ^ (x >>> 16)) >>> 0;
}

/** A seeded source of integers: each call gives one from 0 up to `limit`, exclusive. */
export function createRandom(seed) {
  let state = scatter(seed) | 0;
  return (limit) => {
    state = (state + 0x9e3779b9) | 0;
    return Math.floor((scatter(state) / 2 ** 32) * limit);
  };
}

/** `count` of the items in random order, none twice. */
export function sample(items, count, random) {
  const pool = items.slice();
  for (let i = 0; i < count; i++) {
    const j = i + random(pool.length - i);
    const item = pool[j];
    pool[j] = pool[i];
    pool[i] = item;
  }
  pool.length = count;
  return pool;
}
