import { solutions } from '../src/reference/solutions.ts';

/** A wrong solution, written in terms of the sound one. */
const wrong = (op, mistake, solve) => {
  const [slug, property] = op.split('/');
  return [op, mistake, (input) => solve(input, solutions[slug][property])];
};
const ranksOf = (hand) => hand.split(' ').map((card) => card.slice(0, -1));

/** Mistakes in the exercises about boards, grids and games. The canonical data passes each. */
export const WRONG_BOARDS = [
  wrong('connect/winner', 'takes the board to be no taller than wide', ({ board }, sound) =>
    sound({ board: board.slice(0, Math.max(5, board[0].split(' ').length)) }),
  ),
  ...['flower-field', 'minesweeper'].map((slug) =>
    wrong(`${slug}/annotate`, 'has no sign for 6 or 7', (input, sound) =>
      sound(input).map((row) => row.replace(/[67]/g, ' ')),
    ),
  ),
  wrong('game-of-life/tick', 'takes the grid to be square', ({ matrix }, sound) =>
    sound({ matrix: matrix.map((row) => row.slice(0, matrix.length)) }),
  ),
  wrong('go-counting/territories', 'lists neutral points only on an empty board', (input, sound) => ({
    ...sound(input),
    ...(/[BW]/.test(input.board) && { territoryNone: [] }),
  })),
  ...['hangman', 'save-the-cow'].map((slug) =>
    wrong(`${slug}/guess`, 'forgives a repeated wrong letter', ({ word, guesses }, sound) =>
      sound({
        word,
        guesses: guesses.filter((letter, at) => word.includes(letter) || guesses.indexOf(letter) === at),
      }),
    ),
  ),
  wrong('matrix/row', 'drops zeros', (input, sound) => sound(input).filter(Boolean)),
  wrong('ocr-numbers/convert', 'does not look at the corners', ({ rows }, sound) =>
    sound({ rows: rows.map((row, at) => (at % 4 === 0 ? row.replace(/.(.)./g, ' $1 ') : row)) }),
  ),
  wrong('poker/bestHands', 'takes four of a suit for a flush', ({ hands }, sound) => {
    const suited = (hand) => {
      const suit = [...'SHDC'].find((one) => hand.split(one).length === 5);
      return suit && new Set(ranksOf(hand)).size === 5 ? hand.replace(/[SHDC]/g, suit) : hand;
    };
    const best = sound({ hands: hands.map(suited) });
    return hands.filter((hand) => best.includes(suited(hand)));
  }),
  wrong('poker/bestHands', 'lets a later hand win by its second card', ({ hands }, sound) => {
    const values = (hand) =>
      ranksOf(hand)
        .map((rank) => Number(rank) || 11 + 'JQKA'.indexOf(rank))
        .sort((a, b) => b - a);
    const [best, ...tied] = sound({ hands });
    const [top, second] = values(best);
    const isRival = (hand) =>
      new Set(values(hand)).size === 5 && values(hand)[0] < top && values(hand)[1] > second;
    const rival = hands.slice(hands.indexOf(best)).find(isRival);
    return rival && new Set(values(best)).size === 5 && second > 5 ? [rival] : [best, ...tied];
  }),
  wrong('prism/findSequence', 'starts at the origin', ({ start, prisms }, sound) =>
    sound({ start: { ...start, x: 0, y: 0 }, prisms }),
  ),
  wrong('queen-attack/create', 'refuses row and column 0', ({ queen }, sound) =>
    sound({ queen: { position: { row: queen.position.row || -1, column: queen.position.column || -1 } } }),
  ),
  wrong('queen-attack/canAttack', 'rounds the slope down', (input, sound) => {
    const [white, black] = [input.white_queen.position, input.black_queen.position];
    return (
      sound(input) || Math.abs(Math.trunc((white.column - black.column) / (white.row - black.row))) === 1
    );
  }),
  wrong('rectangles/rectangles', 'takes an upright stroke for part of a level side', ({ strings }, sound) =>
    sound({ strings: strings.map((row) => row.replace(/(?<=[-+])\|(?=[-+])/g, '-')) }),
  ),
  wrong('robot-simulator/move', 'keeps coordinates in 16 bits', (input, sound) => {
    const { position, direction } = sound(input);
    return { position: { x: (position.x << 16) >> 16, y: (position.y << 16) >> 16 }, direction };
  }),
  wrong('spiral-matrix/spiralMatrix', 'fills two rings and the centre', ({ size }, sound) =>
    sound({ size }).map((row) => row.map((number) => (number > 8 * size - 16 && size > 5 ? 0 : number))),
  ),
  wrong('state-of-tic-tac-toe/gamestate', 'calls a game with one free cell a draw', (input, sound) => {
    const state = sound(input);
    return state === 'ongoing' && input.board.join('').split(' ').length === 2 ? 'draw' : state;
  }),
  wrong('transpose/transpose', 'pads with underscores, then replaces them', (input, sound) =>
    sound(input).map((line) => line.replaceAll('_', ' ')),
  ),
  wrong(
    'word-search/search',
    'searches only the square part of a tall grid',
    ({ grid, wordsToSearchFor }, sound) => sound({ grid: grid.slice(0, grid[0].length), wordsToSearchFor }),
  ),
  wrong('tournament/tally', 'puts two spaces before each count', (input, sound) =>
    sound(input).map((line) => line.replace(/\| (\d\d) (?=\|)/g, '|  $1 ')),
  ),
];
