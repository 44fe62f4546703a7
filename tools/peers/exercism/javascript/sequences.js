import { isCrash, lookUp, Unsupported } from './proofs.js';

/** @import { Adapters } from './adapter.js' */
/** @import { Account, AccountStep, Exercises, Forth, Stopwatch, ZipperMove } from './sequences-types.js' */

/**
 * One result for each step: its value, null, or the refusal.
 * @template Step
 * @param {Step[]} steps
 * @param {(step: Step) => unknown} perform
 */
function results(steps, perform) {
  return steps.map((step) => {
    try {
      return perform(step) ?? null;
    } catch (error) {
      if (error instanceof Unsupported || isCrash(error)) throw error;
      return { error: String(error) };
    }
  });
}

/**
 * @param {Account} account
 * @param {AccountStep[]} operations
 */
function transact(account, operations) {
  let result;
  for (const step of operations) {
    if (step.operation === 'balance') result = account.balance;
    else if (step.operation !== 'concurrent') result = account[step.operation](step.amount);
    else for (let round = 0; round < step.number; round++) transact(account, step.operations);
  }
  return result;
}

/**
 * @param {Exercises['bowling']['proof']} proof
 * @param {number[]} rolls
 */
function bowl(proof, rolls) {
  const game = new proof.Bowling();
  for (const pins of rolls) game.roll(pins);
  return game;
}

/**
 * @param {Forth} forth
 * @param {string[]} instructions
 */
function evaluate(forth, instructions) {
  for (const line of instructions) forth.evaluate(line);
  return forth.stack;
}

/**
 * @param {Exercises['grade-school']['proof']} proof
 * @param {[string, number][]} students
 */
function enrol(proof, students) {
  const school = new proof.GradeSchool();
  return { school, added: students.map(([name, grade]) => school.add(name, grade)) };
}

/**
 * Reads one getter and returns another, to show whether the first changed the scores.
 * @param {string} first
 * @param {string} second
 * @returns {import('./adapter.js').Adapter<Exercises['high-scores']>}
 */
function readScores(first, second) {
  return (proof, input) => {
    const scores = new proof.HighScores(input.scores);
    void scores[first];
    return scores[second];
  };
}

/**
 * @param {Exercises['zipper']['proof']} proof
 * @param {Exercises['zipper']['input']} input
 */
function walk(proof, input) {
  const start = proof.Zipper.fromTree(input.initialTree);
  /** @param {string} name */
  const method = (name) =>
    /** @type {ZipperMove} */ (name.replace(/_(.)/, (_, letter) => letter.toUpperCase()));
  return input.operations.reduce((zipper, step) => zipper[method(step.operation)](step.item), start);
}

/**
 * Exercises whose proof is an object that takes a sequence of calls.
 * @type {Adapters<Exercises>}
 */
export const sequences = {
  'bank-account': { bankAccount: (proof, input) => transact(new proof.BankAccount(), input.operations) },
  bowling: {
    roll: (proof, input) => bowl(proof, input.previousRolls).roll(input.roll),
    score: (proof, input) => bowl(proof, input.previousRolls).score(),
  },
  'circular-buffer': {
    run(proof, input) {
      const buffer = new proof.default(input.capacity);
      const methods = /** @type {const} */ ({ write: 'write', overwrite: 'forceWrite', clear: 'clear' });
      return results(input.operations, ({ operation, item }) =>
        operation === 'read' ? buffer.read() : void buffer[lookUp(methods, operation)](item),
      );
    },
  },
  forth: {
    evaluate: (proof, input) => evaluate(new proof.Forth(), input.instructions),
    evaluateBoth: (proof, input) =>
      [input.instructionsFirst, input.instructionsSecond].map((lines) => evaluate(new proof.Forth(), lines)),
  },
  'game-of-life': {
    tick(proof, input) {
      const game = new proof.GameOfLife(input.matrix);
      game.tick();
      return game.state();
    },
  },
  'grade-school': {
    add: (proof, input) => enrol(proof, input.students).added,
    '*': (proof, input, method) => enrol(proof, input.students).school[method](input.desiredGrade),
  },
  'high-scores': {
    latestAfterTopThree: readScores('personalTopThree', 'latest'),
    scoresAfterTopThree: readScores('personalTopThree', 'scores'),
    latestAfterBest: readScores('personalBest', 'latest'),
    scoresAfterBest: readScores('personalBest', 'scores'),
    '*': (proof, input, getter) => new proof.HighScores(input.scores)[getter],
  },
  'linked-list': {
    list(proof, input) {
      const list = new proof.LinkedList();
      return results(input.operations, ({ operation, value }) =>
        value === undefined ? list[operation]() : void list[operation](value),
      );
    },
  },
  'robot-simulator': {
    '*'(proof, input) {
      const robot = new proof.Robot();
      robot.place({ ...input.position, direction: input.direction });
      if (input.instructions) robot.evaluate(input.instructions);
      const [x, y] = robot.coordinates;
      return { position: { x, y }, direction: robot.bearing };
    },
  },
  'split-second-stopwatch': {
    time(proof, input) {
      /** @type {Stopwatch} */
      let watch;
      return results(input.commands, ({ command, by }) => {
        if (command === 'new') watch = new proof.SplitSecondStopwatch();
        else if (typeof watch[command] === 'function') watch[command](by);
        else return structuredClone(watch[command]);
        return null;
      });
    },
  },
  zipper: {
    '*'(proof, input) {
      const end = walk(proof, input);
      const last = input.operations.at(-1)?.operation;
      if (last === 'value') return { type: 'int', value: end };
      if (last === 'to_tree') return { type: 'tree', value: end };
      return { type: 'zipper', value: end === null ? null : end.tree };
    },
  },
};
