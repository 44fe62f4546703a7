/** How many times each distinct item is in the list. */
export function countsOf(items: readonly string[]): Record<string, number> {
  return Object.fromEntries(
    [...new Set(items)].map((item) => [item, items.filter((other) => other === item).length]),
  );
}
