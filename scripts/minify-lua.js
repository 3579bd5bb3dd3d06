// Shortens the Lua scripts, which are sent to servers as well as bundled. A name gets the same short name in every
// script, so that the scripts go on sharing their text.

const TOKEN = /#!.*\n|--.*|'[^']*'|"[^"]*"|\.\.+|[.:]\w+|\d[\d.]*|\w+|\S/g;
const DECLARATION = /\b(?:local(?! function)|for) (\w+(?:, \w+)*)|\bfunction (\w*)\((.*?)\)/g;
const LETTERS = [..."etnrisoahcldupfmgybvwxkjqzETNRISOAHCLDUPFMGYBVWXKJQZ"];
const NAMES = [...LETTERS, ...LETTERS.map((letter) => `${letter}_`)];

const tokensOf = (source) => source.match(TOKEN).filter((token) => !token.startsWith("--"));

function variablesOf(source) {
  const code = source.replace(TOKEN, (token) => (/^(--|['"])/.test(token) ? "" : token));
  return new Set(
    [...code.matchAll(DECLARATION)].flatMap((match) => match.slice(1).join().match(/\w+/g) ?? []),
  );
}

/** Two variables may share a letter if no script has both. The ones that are written most often choose first. */
function shortNamesFor(sources) {
  const scripts = sources.map(variablesOf);
  const scriptsWith = (name) => scripts.filter((variables) => variables.has(name));
  const names = [...new Set(scripts.flatMap((variables) => [...variables]))];
  const tokens = [...new Set(sources.flatMap((source) => source.split("\n")))].flatMap((line) =>
    line.match(TOKEN),
  );
  const uses = new Map(names.map((name) => [name, tokens.filter((token) => token === name).length]));
  const short = new Map();
  for (const name of names.sort((a, b) => uses.get(b) - uses.get(a))) {
    const taken = new Set(
      scriptsWith(name).flatMap((variables) => [...variables].map((other) => short.get(other))),
    );
    short.set(
      name,
      NAMES.find((letter) => !taken.has(letter)),
    );
  }
  return short;
}

/** `literal` escapes more than Lua needs. */
function shortString(token) {
  const unescaped = token.slice(1, -1).replace(/\\(\d{3})(?=(\d?))/g, (escape, code, digitAfter) => {
    const character = String.fromCharCode(code);
    return /[ -&(-[\]-~]/.test(character) ? character : digitAfter ? escape : `\\${Number(code)}`;
  });
  return `'${unescaped}'`;
}

/** Each script as a list of tokens that are to be joined with nothing between them. */
export function minifyLua(sources) {
  const short = shortNamesFor(sources);
  return sources.map((source) =>
    tokensOf(source.replace(/\bstring\.(?!format)(\w+)\((\w+)(?:, |(?=\)))/g, "$2 :$1("))
      .map((token) => (token.startsWith('"') ? shortString(token) : (short.get(token) ?? token)))
      .map((token, i, tokens) =>
        /\w\w|\d\.|--/.test((tokens[i - 1]?.at(-1) ?? "") + token[0]) ? ` ${token}` : token,
      ),
  );
}
