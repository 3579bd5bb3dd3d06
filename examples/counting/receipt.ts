import { comparing, TreeMultiset } from "sortwood";

export interface Purchase {
  readonly name: string;
  readonly cents: number;
}

/** A line for each distinct name and price, in that order, then the total. */
export function receipt(purchases: readonly Purchase[]): string[] {
  const sorted = new TreeMultiset(
    purchases,
    comparing(({ name, cents }) => [name, cents]),
  );
  const lines = Array.from(
    sorted.counts(),
    ([{ name, cents }, count]) => `${count} x ${name}: ${dollars(count * cents)}`,
  );
  const total = purchases.reduce((sum, { cents }) => sum + cents, 0);
  return [...lines, `Total: ${dollars(total)}`];
}

function dollars(cents: number): string {
  return `$${(cents / 100).toFixed(2)}`;
}
