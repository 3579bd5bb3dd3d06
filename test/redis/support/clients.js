import { HOST } from "../../../scripts/redis-server.js";

export const LIBRARIES = ["redis", "ioredis", "iovalkey"];
export const IO_LIBRARIES = ["ioredis", "ioredis-5", "iovalkey"];
export const OFFICIAL_LIBRARIES = ["redis", "redis-5"];
/** Each kind of client of one server. */
export const SINGLE_SERVER = [...OFFICIAL_LIBRARIES, "redis+pool", "redis-5+pool", ...IO_LIBRARIES];
export const TOPOLOGIES = ["standalone", "cluster"];

/** The clients that most tests run with. Each is a package, and perhaps a way to set it up. */
export const MATRIX = {
  standalone: [...LIBRARIES, "redis-5", "ioredis-5+pipelining", "redis-5+sentinel", "ioredis+sentinel"],
  cluster: [...LIBRARIES, "redis-5", "ioredis-5"],
};

/** The name by which a Sentinel knows its master. */
export const MASTER = "main";

export const isOfficial = (library) => library.startsWith("redis");

/**
 * A ready client, and a function that closes it. One port is a standalone server, and more are a cluster.
 * `detours` has, for each port, the one to dial in its place. A "+sentinel" client asks at the port `sentinel`.
 * A client reconnects sooner than it would by default, unless it is to be `plain`.
 */
export async function connect(
  library,
  ports,
  { detours = ports, sentinel = 0, plain = false, ...options } = {},
) {
  const [name, way] = library.split("+");
  const nodes = detours.map((port) => ({ host: HOST, port }));
  const addresses = Object.fromEntries(ports.map((port, i) => [`${HOST}:${port}`, nodes[i]]));
  const sentinels = way === "sentinel" ? [{ host: HOST, port: sentinel }] : undefined;
  if (way === "pipelining") options.enableAutoPipelining = true;
  const create = isOfficial(library) ? createOfficial : createIo;
  const client = create(await import(name), { nodes, addresses, sentinels, plain, way }, options);
  // Some tests cut connections. A failure that matters also rejects a call.
  client.on("error", () => {});
  await client.connect();
  return {
    client,
    close: () => (isOfficial(library) ? client.isOpen && client.destroy() : client.disconnect()),
  };
}

const soon = () => 20;

function createOfficial(module, { nodes, addresses: nodeAddressMap, sentinels, plain, way }, options) {
  const socket = plain ? {} : { reconnectStrategy: soon };
  if (sentinels)
    return module.createSentinel({ name: MASTER, sentinelRootNodes: sentinels, nodeAddressMap, ...options });
  const create = way === "pool" ? module.createClientPool : module.createClient;
  if (nodes.length === 1) return create({ socket: { ...nodes[0], ...socket }, ...options });
  const rootNodes = nodes.map((node) => ({ socket: node }));
  return module.createCluster({ rootNodes, nodeAddressMap, defaults: { socket }, ...options });
}

function createIo(module, { nodes, addresses: natMap, sentinels, plain }, options) {
  const shared = { lazyConnect: true, ...options };
  if (nodes.length > 1) return new module.Cluster(nodes, { natMap, slotsRefreshTimeout: 10_000, ...shared });
  const server = sentinels ? { name: MASTER, sentinels, natMap } : nodes[0];
  return new module.Redis({ ...server, ...(!plain && { retryStrategy: soon }), ...shared });
}
