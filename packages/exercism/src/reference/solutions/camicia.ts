import type { Solution } from '../solution.js';

const penaltyOf = (card: string) => ['J', 'Q', 'K', 'A'].indexOf(card) + 1;

/** The reference solution of camicia. */
export const solution = {
  simulateGame({ playerA, playerB }: { playerA: string[]; playerB: string[] }) {
    const decks = [playerA.map(penaltyOf), playerB.map(penaltyOf)] as const;
    const seen = new Set<string>();
    let [player, opponent] = decks;
    let [cards, tricks] = [0, 0];
    while (player.length > 0 && opponent.length > 0) {
      const position = JSON.stringify([decks, player === decks[0]]);
      if (seen.has(position)) return { status: 'loop', cards, tricks };
      seen.add(position);
      const pile: number[] = [];
      let owed = 0;
      for (let card = player.shift(); card !== undefined; card = player.shift()) {
        pile.push(card);
        if (card > 0 || owed === 0) [player, opponent, owed] = [opponent, player, card];
        else if (--owed === 0) break;
      }
      opponent.push(...pile);
      [player, opponent] = [opponent, player];
      cards += pile.length;
      tricks++;
    }
    return { status: 'finished', cards, tricks };
  },
} satisfies Solution;
