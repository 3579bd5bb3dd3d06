// Finds the phrases that many texts share, so that each can be shipped once.
//
// This is Re-Pair: the commonest pair of neighbouring symbols becomes a new symbol, until no pair comes twice. Most of
// those symbols are then written out again, because gzip deals with short repeats better than a reference does. Each
// one stays a phrase only if the whole compresses better with it.
import { gzipSync } from "node:zlib";

/** A phrase is tried if it saves this many characters. */
const LEAST_SAVING = 25;

/** A reference is a mark, which Lua has no use for, and one character for the phrase's number. */
const MARK = "@";
const FIRST_NUMBER = 33;

function commonestPair(texts, symbolCount) {
  const counts = new Map();
  let [best, bestCount] = [undefined, 1];
  for (const symbols of texts) {
    for (let i = 1; i < symbols.length; i++) {
      const pair = symbols[i - 1] * symbolCount + symbols[i];
      const count = (counts.get(pair) ?? 0) + 1;
      counts.set(pair, count);
      if (count > bestCount) [best, bestCount] = [[symbols[i - 1], symbols[i]], count];
    }
  }
  return best;
}

function withPairReplaced(symbols, [first, second], symbol) {
  const replaced = [];
  for (let i = 0; i < symbols.length; i++) {
    const isPair = symbols[i] === first && symbols[i + 1] === second;
    replaced.push(isPair ? symbol : symbols[i]);
    if (isPair) i++;
  }
  return replaced;
}

/** Runs in the package. It names nothing outside itself, because it is shipped as its own text. */
export function expand(text, phrases) {
  return text.replace(/@(.)/g, (_, number) => expand(phrases[number.charCodeAt(0) - 33], phrases));
}

/** The texts, with a reference for each symbol that is `kept`, and the phrases that those stand for. */
function writeOut(meanings, texts, kept) {
  const phrases = [];
  const written = [];
  const write = (symbols) => symbols.map((symbol) => written[symbol]).join("");
  for (const [symbol, meaning] of meanings.entries()) {
    const text = Array.isArray(meaning) ? write(meaning) : meaning;
    written[symbol] = kept.has(symbol)
      ? MARK + String.fromCharCode(FIRST_NUMBER + phrases.push(text) - 1)
      : text;
  }
  return { phrases, texts: texts.map(write) };
}

/** Takes lists of tokens. `expand` turns each of the `texts` back into its tokens, joined. */
export function sharePhrases(tokenLists) {
  // A symbol is an index here, of a token or of a pair of earlier symbols.
  const meanings = [...new Set(tokenLists.flat())];
  let texts = tokenLists.map((tokens) => tokens.map((token) => meanings.indexOf(token)));
  for (let pair; (pair = commonestPair(texts, meanings.length));) {
    const symbol = meanings.push(pair) - 1;
    texts = texts.map((symbols) => withPairReplaced(symbols, pair, symbol));
  }

  const uses = meanings.map(() => 0);
  for (const symbol of [...texts, ...meanings.filter(Array.isArray)].flat()) uses[symbol]++;
  const lengths = [];
  for (const meaning of meanings)
    lengths.push(Array.isArray(meaning) ? lengths[meaning[0]] + lengths[meaning[1]] : meaning.length);
  const candidates = [...meanings.keys()].filter(
    (symbol) => Array.isArray(meanings[symbol]) && (uses[symbol] - 1) * (lengths[symbol] - 2) > LEAST_SAVING,
  );

  const kept = new Set();
  const toggle = (symbol) => kept.delete(symbol) || kept.add(symbol);
  const size = () =>
    gzipSync(
      Object.values(writeOut(meanings, texts, kept))
        .flat()
        .join("\t"),
    ).length;
  let least = size();
  for (const symbol of [...candidates, ...candidates]) {
    toggle(symbol);
    const next = size();
    if (next < least) least = next;
    else toggle(symbol);
  }

  const shared = writeOut(meanings, texts, kept);
  if (shared.texts.some((text, i) => expand(text, shared.phrases) !== tokenLists[i].join("")))
    throw new Error(`A text does not come back whole. It may not contain ${MARK}.`);
  return shared;
}
