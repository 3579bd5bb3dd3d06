// Lays out the results for one kind of key.
import { geometricMean, median, spread } from "./statistics.js";

export const count = (n) => n.toLocaleString("en-US");

/** A cell is one operation at one size, with a timing for each entrant. */
function toCells({ size, operations, entrants, byRound }) {
  return operations.map((operation, o) => {
    const timings = entrants.map((_, e) => {
      const samples = byRound.map((results) => results[e][o].nanoseconds);
      return { time: median(samples), spread: spread(samples) };
    });
    const peerTimes = timings.filter((_, e) => entrants[e].role === "peer").map(({ time }) => time);
    return { size, operation, timings, fasterPeer: Math.min(...peerTimes) };
  });
}

function formatTable(rows) {
  const widths = rows[0].map((_, c) => Math.max(...rows.map((row) => row[c].length)));
  const pad = (text, c) => (c === 0 ? text.padEnd(widths[c]) : text.padStart(widths[c]));
  return rows.map((row) => row.map(pad).join("   ").trimEnd()).join("\n");
}

function formatTiming({ time, spread }) {
  return `${time.toFixed(time < 100 ? 1 : 0)} ${`±${(spread * 100).toFixed(0)}%`.padStart(4)}`;
}

function formatRace({ size, kind, entrants, byRound }, cells) {
  const hasPeers = entrants.some(({ role }) => role === "peer");
  const rows = entrants.map(({ label, role }, e) => {
    const engines = new Set(byRound.flatMap((results) => results[e].flatMap(({ engine }) => engine ?? [])));
    return [
      engines.size > 0 ? `${label} (${[...engines].join(", ")})` : label,
      ...cells.flatMap(({ timings, fasterPeer }) => [
        formatTiming(timings[e]),
        role === "ours" && hasPeers ? `${(fasterPeer / timings[e].time).toFixed(2)}×` : "",
      ]),
    ];
  });
  const header = [`${count(size)} ${kind.name}`, ...cells.flatMap(({ operation }) => [operation.name, ""])];
  return formatTable([header, ...rows]);
}

function formatMeans(entrants, cells) {
  const headline = cells.filter(({ operation }) => operation.headline);
  const counted = headline.length > 0 ? headline : cells;
  const hasPeers = entrants.some(({ role }) => role === "peer");
  const rows = entrants.map(({ label }, e) => {
    const time = geometricMean(counted.map(({ timings }) => timings[e].time));
    const ratio = geometricMean(counted.map(({ timings, fasterPeer }) => fasterPeer / timings[e].time));
    return [label, time.toFixed(1), hasPeers ? `${ratio.toFixed(2)}×` : ""];
  });
  const names = [...new Set(counted.map(({ operation }) => operation.name))].join(", ");
  return formatTable([[`Geometric mean of ${names}`, "ns", hasPeers ? "speed" : ""], ...rows]);
}

/** `races` are the finished races of one kind of key, which all have the same entrants. */
export function formatReport(races) {
  const cells = races.map(toCells);
  const tables = races.map((race, i) => formatRace(race, cells[i]));
  return [...tables, formatMeans(races[0].entrants, cells.flat())].join("\n\n");
}
