/** The fewest coins that make the target, or nothing if none do. */
export function coinCount(coins: readonly number[], target: number): number | undefined {
  let sums = new Set([0]);
  for (let count = 0; count <= target; count++) {
    if (sums.has(target)) return count;
    sums = new Set(
      [...sums].flatMap((sum) => coins.map((coin) => sum + coin)).filter((sum) => sum <= target),
    );
  }
  return undefined;
}
