export type { ValueCodec } from "./format/value-codec.js";
export type { RedisOptions } from "./public/options.js";
export { RedisRanking } from "./public/redis-ranking.js";
export { RedisTreeMap } from "./public/redis-tree-map.js";
export { RedisTreeSet } from "./public/redis-tree-set.js";
export type { RedisClient } from "./wire/client.js";
