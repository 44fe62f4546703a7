import type { Solution } from '../solution.js';

/** What each letter adds to the left side, less the right side, for each unit of its digit. The largest comes first. */
function weightsOf(words: readonly string[]): [letter: string, weight: number][] {
  const weights = new Map<string, number>();
  for (const [index, word] of words.entries()) {
    const sign = index === words.length - 1 ? -1 : 1;
    for (const [place, letter] of [...word].reverse().entries())
      weights.set(letter, (weights.get(letter) ?? 0) + sign * 10 ** place);
  }
  return [...weights].sort(([, a], [, b]) => Math.abs(b) - Math.abs(a));
}

/** The reference solution to alphametics. */
export const solution = {
  solve({ puzzle }: { puzzle: string }) {
    const words = puzzle.match(/[A-Z]+/g) ?? [];
    const weights = weightsOf(words);
    const leading = new Set(words.filter((word) => word.length > 1).map((word) => word[0]));
    const reach = weights.map((_, at) =>
      weights.slice(at).reduce((sum, [, weight]) => sum + 9 * Math.abs(weight), 0),
    );
    function search(digits: number[], total: number): Record<string, number> | null {
      if (Math.abs(total) > (reach[digits.length] ?? 0)) return null;
      const next = weights[digits.length];
      if (!next) return {};
      const [letter, weight] = next;
      for (let digit = leading.has(letter) ? 1 : 0; digit <= 9; digit++) {
        if (digits.includes(digit)) continue;
        const rest = search([...digits, digit], total + digit * weight);
        if (rest) return { [letter]: digit, ...rest };
      }
      return null;
    }
    return search([], 0);
  },
} satisfies Solution;
