// The server checks a script's commands against the user's ACL one by one, as they run, and rolls nothing back. So
// before its first write, a script asks about every command that may follow that write.
//
// Those are found in the script's text, where a command is always written `call('NAME', key, ...)`. A command may
// follow a write if the two share a loop or a function, or if it comes later and not in another branch of one `if`.
// A user therefore needs no permission for a branch that the call does not take:
//
//   if whole then call('UNLINK', ...) else call('ZREM', ...) call('HDEL', ...) end call('SET', ...)
//                 asks about SET           asks about HDEL and SET

/** Comments and strings are matched only to pass over the words in them. */
const TOKEN = /call\('(\w+)', ([^,)]*)|--.*|'.*?'|".*?"|\b(?:if|elseif|else|do|function|end)\b/g;

const WRITE = /ADD|REM|SET|DEL|UNLINK|INCR|POP|EXPIRE(AT)?$|PERSIST/;

/** The server wants as many arguments as the command takes. All other commands can take three. */
const ONE_ARGUMENT = /^(PERSIST|PEXPIRETIME|ZCARD|HLEN)$/;
const TWO_ARGUMENTS = /^(ZSCORE|ZRANK|HGET|HSTRLEN|HEXISTS)$/;

/** `may` is nil on servers that only imitate Redis, and again once `need()` has ended the questions. */
export const PERMIT = `
local may = redis.acl_check_cmd
local function need(command, ...)
  if not command then may = nil
  elseif not may(command, ...) then error(redis.error_reply('NOPERM This user may not run ' .. command .. ' here. Nothing was changed.')) end
end`;

/** Every write is followed by the SET of its receipt. */
const LAST_QUESTIONS = ["need('SET', KEYS[#KEYS], '')", "need()"];

/** A block that is open at some place in the text. Its numbers are offsets. */
interface Block {
  readonly start: number;
  readonly branch: number;
  readonly repeats: boolean;
}

interface Call {
  readonly offset: number;
  readonly command: string;
  readonly key: string;
  readonly blocks: Block[];
}

/** Makes each write in `source`, which must define `PERMIT`, ask first. */
export function askingFirst(source: string): string {
  const calls = callsIn(source);
  return source.replace(/call\('(\w+)'/g, (text, command: string, offset: number) => {
    const write = calls.find((call) => call.offset === offset);
    if (!write || !WRITE.test(command) || command === "SET") return text;
    const later = calls.filter((call) => call.command !== "SET" && mayFollow(write, call));
    const questions = [...new Set(later.map(questionAbout)), ...LAST_QUESTIONS];
    return `call(may and (${questions.join(" or ")}) or '${command}'`;
  });
}

function callsIn(source: string): Call[] {
  const calls: Call[] = [];
  const blocks: Block[] = [];
  for (const { 0: word, 1: command, 2: key, index: offset } of source.matchAll(TOKEN)) {
    if (command) calls.push({ offset, command, key, blocks: [...blocks] });
    else if (word === "end") blocks.pop();
    else if (word.startsWith("else")) blocks.push({ ...(blocks.pop() as Block), branch: offset });
    else if (/^\w/.test(word)) blocks.push({ start: offset, branch: offset, repeats: word !== "if" });
  }
  return calls;
}

function mayFollow(write: Call, call: Call): boolean {
  for (const [depth, block] of write.blocks.entries()) {
    if (block.start !== call.blocks[depth]?.start) break;
    if (block.repeats) return true;
    if (block.branch !== call.blocks[depth].branch) return false;
  }
  return call.offset > write.offset;
}

/** Lua that refuses the call if the command is forbidden. */
function questionAbout({ command, key }: Call): string {
  const count = ONE_ARGUMENT.test(command) ? 1 : TWO_ARGUMENTS.test(command) ? 2 : 3;
  // A set has no key for values.
  return `${key === "values" ? "values and " : ""}need('${command}'${`, ${key}`.repeat(count)})`;
}
