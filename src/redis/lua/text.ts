// Small pieces of Lua that the scripts are written with.

export const REFUSE = `
local function refuse(reason, detail) error(redis.error_reply('SORTWOOD ' .. reason .. ' <' .. (detail or '') .. '>')) end`;

/** Ends the script with an error that `explain` knows. Nothing is rolled back, so it must come before any write. */
export function refuse(reason: string, detail?: string): string {
  return `refuse('${reason}'${detail ? `, ${detail}` : ""})`;
}

/** A Lua literal for ASCII or UTF-8 text. */
export function literal(text: string): string {
  const escaped = encodeURIComponent(text)
    .replaceAll("%20", " ")
    .replace(/%(..)/g, (_, hex: string) => `\\${String(parseInt(hex, 16)).padStart(3, "0")}`);
  return `"${escaped}"`;
}
