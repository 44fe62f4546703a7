import { isCrash, lookUp, Unsupported } from './proofs.js';

/** One result for each step: its value, null, or the refusal. */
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

function transact(account, operations) {
  let result;
  for (const step of operations) {
    if (step.operation === 'balance') result = account.balance;
    else if (step.operation !== 'concurrent') result = account[step.operation](step.amount);
    else for (let round = 0; round < step.number; round++) transact(account, step.operations);
  }
  return result;
}

function bowl(m, rolls) {
  const game = new m.Bowling();
  for (const pins of rolls) game.roll(pins);
  return game;
}

function evaluate(forth, instructions) {
  for (const line of instructions) forth.evaluate(line);
  return forth.stack;
}

function enrol(m, students) {
  const school = new m.GradeSchool();
  return { school, added: students.map(([name, grade]) => school.add(name, grade)) };
}

function readScores(first, second) {
  return (m, i) => {
    const scores = new m.HighScores(i.scores);
    void scores[first];
    return scores[second];
  };
}

function walk(m, i) {
  const start = m.Zipper.fromTree(i.initialTree);
  const method = (name) => name.replace(/_(.)/, (_, letter) => letter.toUpperCase());
  return i.operations.reduce((zipper, step) => zipper[method(step.operation)](step.item), start);
}

/** Exercises whose proof is an object that takes a sequence of calls. */
export const sequences = {
  'bank-account': { bankAccount: (m, i) => transact(new m.BankAccount(), i.operations) },
  bowling: {
    roll: (m, i) => bowl(m, i.previousRolls).roll(i.roll),
    score: (m, i) => bowl(m, i.previousRolls).score(),
  },
  'circular-buffer': {
    run(m, i) {
      const buffer = new m.default(i.capacity);
      const methods = { write: 'write', overwrite: 'forceWrite', clear: 'clear' };
      return results(i.operations, ({ operation, item }) =>
        operation === 'read' ? buffer.read() : void buffer[lookUp(methods, operation)](item),
      );
    },
  },
  forth: {
    evaluate: (m, i) => evaluate(new m.Forth(), i.instructions),
    evaluateBoth: (m, i) =>
      [i.instructionsFirst, i.instructionsSecond].map((lines) => evaluate(new m.Forth(), lines)),
  },
  'game-of-life': {
    tick(m, i) {
      const game = new m.GameOfLife(i.matrix);
      game.tick();
      return game.state();
    },
  },
  'grade-school': {
    add: (m, i) => enrol(m, i.students).added,
    '*': (m, i, method) => enrol(m, i.students).school[method](i.desiredGrade),
  },
  'high-scores': {
    latestAfterTopThree: readScores('personalTopThree', 'latest'),
    scoresAfterTopThree: readScores('personalTopThree', 'scores'),
    latestAfterBest: readScores('personalBest', 'latest'),
    scoresAfterBest: readScores('personalBest', 'scores'),
    '*': (m, i, getter) => new m.HighScores(i.scores)[getter],
  },
  'linked-list': {
    list(m, i) {
      const list = new m.LinkedList();
      return results(i.operations, ({ operation, value }) =>
        value === undefined ? list[operation]() : void list[operation](value),
      );
    },
  },
  'robot-simulator': {
    '*'(m, i) {
      const robot = new m.Robot();
      robot.place({ ...i.position, direction: i.direction });
      if (i.instructions) robot.evaluate(i.instructions);
      const [x, y] = robot.coordinates;
      return { position: { x, y }, direction: robot.bearing };
    },
  },
  'split-second-stopwatch': {
    time(m, i) {
      let watch;
      return results(i.commands, ({ command, by }) => {
        if (command === 'new') watch = new m.SplitSecondStopwatch();
        else if (typeof watch[command] === 'function') watch[command](by);
        else return structuredClone(watch[command]);
        return null;
      });
    },
  },
  zipper: {
    '*'(m, i) {
      const end = walk(m, i);
      const last = i.operations.at(-1)?.operation;
      if (last === 'value') return { type: 'int', value: end };
      if (last === 'to_tree') return { type: 'tree', value: end };
      return { type: 'zipper', value: end === null ? null : end.tree };
    },
  },
};
