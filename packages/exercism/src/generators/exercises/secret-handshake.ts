import type fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';

const ACTIONS = Object.entries({ wink: 1, 'double blink': 2, 'close your eyes': 4, jump: 8 });

// All 32 handshakes. The canonical data leaves larger numbers open.
let handshakes = [{ number: 0, actions: [] as string[] }];
for (const [action, worth] of ACTIONS) {
  handshakes = handshakes.flatMap((one) => [
    one,
    { number: one.number + worth, actions: [...one.actions, action] },
  ]);
}
const reversed = handshakes.map(({ number, actions }) => ({
  number: number + 16,
  actions: actions.toReversed(),
}));

/** Generated cases of secret-handshake. */
export const drafts: fc.Arbitrary<Draft> = eachKind(inTurn(...handshakes), inTurn(...reversed)).map(
  ({ number, actions }) => ({
    property: 'commands',
    input: { number },
    expected: actions,
  }),
);
