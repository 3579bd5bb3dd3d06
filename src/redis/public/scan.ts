// Reads a whole ranking while its scores change. Pages in order of score would miss a member that moves behind the
// reader, and repeat one that moves ahead. ZSCAN goes by the members' hashes, and so meets each one that stays.
import { RANKING_SCRIPTS } from "../lua/ranking.js";
import type { Remote } from "../wire/remote.js";

/** Members and scores take turns in `found`. `server` tells apart the runs of servers, when there are several pages. */
type ScanPage = [cursor: Buffer, server: Buffer, found: Buffer[]];

/** Each member's bytes, as Latin-1 so that they compare as the server's do, and the last score that was seen for it. */
export async function scanScores(remote: Remote): Promise<Map<string, string>> {
  const scores = new Map<string, string>();
  for (let cursor = "0", server = ""; ;) {
    const [next, answerer, found] = await remote.run<ScanPage>(RANKING_SCRIPTS.scan, [cursor]);
    for (let i = 0; i < found.length; i += 2) scores.set(found[i].toString("latin1"), String(found[i + 1]));
    // Each run of a server hashes in its own way, so after a restart or a failover the cursor means nothing.
    const startsOver = cursor !== "0" && String(answerer) !== server;
    [cursor, server] = [startsOver ? "0" : String(next), String(answerer)];
    if (cursor === "0" && !startsOver) return scores;
  }
}
