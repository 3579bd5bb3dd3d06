import { comparing, type Comparator } from "sortwood";

const SUITS = ["H", "D", "C", "S"] as const;
const RANKS = ["A", "2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K"] as const;

/** A rank and a suit, such as `JC` or `10H`. */
export type Card = `${(typeof RANKS)[number]}${(typeof SUITS)[number]}`;

export const ALL_CARDS: readonly Card[] = SUITS.flatMap((suit) =>
  RANKS.map((rank): Card => `${rank}${suit}`),
);

/** Hearts, diamonds, clubs, spades; ace to king within a suit. */
export const bySuit: Comparator<Card> = comparing((card) => ALL_CARDS.indexOf(card));
