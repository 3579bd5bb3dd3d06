// Finds the phrases that many texts share, so that each can be shipped once.
//
// This is Re-Pair: the commonest pair of neighbouring symbols becomes a new symbol, until no pair comes twice. Most of
// those symbols are then written out again, because gzip deals with short repeats better than a reference does.

/** A phrase is kept if that saves this many characters. */
const LEAST_SAVING = 120;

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
  const phrases = [];
  const written = [];
  const write = (symbols) => symbols.map((symbol) => written[symbol]).join("");
  for (const [symbol, meaning] of meanings.entries()) {
    const text = Array.isArray(meaning) ? write(meaning) : meaning;
    const isKept = Array.isArray(meaning) && (uses[symbol] - 1) * (text.length - 2) > LEAST_SAVING;
    written[symbol] = isKept ? MARK + String.fromCharCode(FIRST_NUMBER + phrases.push(text) - 1) : text;
  }
  texts = texts.map(write);
  if (texts.some((text, i) => expand(text, phrases) !== tokenLists[i].join("")))
    throw new Error(`A text does not come back whole. It may not contain ${MARK}.`);
  return { texts, phrases };
}
