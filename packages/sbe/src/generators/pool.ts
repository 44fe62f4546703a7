import type { Sharing } from '@conformkit/core';
import { Choices, type Dice, type Recording } from './choices/choices.js';
import { drawStage } from './random-message.js';
import { drawSchema, MORE_MESSAGES, REORDERS_DIMENSIONS } from './schema/random-schema.js';

const POOL_SIZE = 100;
/** A default run, with room for cases that an implementation does not support. */
const CASES_PER_POOL = 2400;

/** How many messages a schema has, in turn. Some stay small, since one part that does not compile spoils them all. */
const MESSAGE_COUNTS = [2, 5, 3, 7, 4, 6, 1, 8, 4, 5];
/** The stage that a schema is compiled in, in turn. The last has every part, but only the others meet newer messages. */
const STAGES = [2, 1, 2, 0, 2, 1, 2];
/** One schema in this many is only for encoding, so its dimensions may have another order. */
const ENCODE_ONLY_EVERY = 9;

/** The choices that hold for a whole schema: its ids and byte order, header, usual dimensions and way of writing. */
const SCHEMA_WIDE = /^(|h0|u0|x0)\|/;

/** One version of a schema, which many cases share. */
export interface PooledSchema {
  /** The choices that make it. */
  recording: Recording;
  files: Record<string, string>;
  isEncodeOnly: boolean;
}

/** Dice that land once in each hundredth of their range before they repeat one, in a random order. */
function evenDice(random: Dice): Dice {
  let left: number[] = [];
  return {
    nextInt(min, max) {
      if (left.length === 0) left = [...Array(POOL_SIZE).keys()];
      const [part = 0] = left.splice(random.nextInt(0, left.length - 1), 1);
      return min + Math.floor(((part + 0.5) / POOL_SIZE) * (max - min + 1));
    },
  };
}

function drawPool(random: Dice): PooledSchema[] {
  const even = new Map<string, Dice>();
  function diceFor(key: string): Dice {
    if (!SCHEMA_WIDE.test(key)) return random;
    return {
      nextInt(min, max) {
        // A choice may roll twice: for whether, and then for which.
        const roll = `${key} ${min} ${max}`;
        const dice = even.get(roll) ?? evenDice(random);
        even.set(roll, dice);
        return dice.nextInt(min, max);
      },
    };
  }
  return Array.from({ length: POOL_SIZE }, (_, index) => {
    const count = MESSAGE_COUNTS[index % MESSAGE_COUNTS.length] as number;
    const stage = STAGES[index % STAGES.length] as number;
    const isEncodeOnly = index % ENCODE_ONLY_EVERY === 0;
    const choices = new Choices({ diceFor });
    choices.number(MORE_MESSAGES, () => 1);
    choices.number(REORDERS_DIMENSIONS, () => Number(isEncodeOnly));
    for (let slot = 0; slot < 10; slot++)
      choices.at(`m${slot}`).number('present', () => Number(slot < count));
    drawStage(choices, stage);
    const { files } = drawSchema(choices, { mayReorderDimensions: true })(stage);
    return { recording: choices.made, files, isEncodeOnly };
  });
}

const pools = new WeakMap<Dice, readonly PooledSchema[]>();

/** The schemas for a case at some position in a run. */
export function poolOf({ position, stream }: Sharing): readonly PooledSchema[] {
  const random = stream(`pool ${Math.floor(position / CASES_PER_POOL)}`);
  const pool = pools.get(random) ?? drawPool(random);
  pools.set(random, pool);
  return pool;
}
