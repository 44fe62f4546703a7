import { lines } from './conversions.js';

/** @import { Adapters } from './adapter.js' */
/** @import { Complex, CustomSet, Exercises, Pair, Queen, Rational, SearchTree, SetOperation, SetRelation, Sets, Time } from './classes-types.js' */

/**
 * @param {Exercises['clock']['proof']} proof
 * @param {Time} time
 */
const clock = (proof, { hour, minute }) => new proof.Clock(hour, minute);
/**
 * @param {Exercises['complex-numbers']['proof']} proof
 * @param {Pair | number} z
 */
const complex = (proof, z) =>
  Array.isArray(z) ? new proof.ComplexNumber(...z) : new proof.ComplexNumber(z, 0);
/** @param {Complex} z */
const parts = (z) => [z.real, z.imag];
/**
 * @param {Exercises['rational-numbers']['proof']} proof
 * @param {Pair} r
 */
const rational = (proof, r) => new proof.Rational(...r);
/** @param {Rational} r */
const terms = (r) => [r.numerator, r.denominator];
/** @param {Queen} queen */
const square = ({ position }) => [position.row, position.column];
/** @param {CustomSet} set */
const members = (set) => set.toList().map(Number);

/**
 * Calls a method of the first set with the second. A result that is a set becomes the list of its members.
 * @param {Exercises['custom-set']['proof']} proof
 * @param {Sets} input
 * @param {SetRelation | SetOperation} method
 */
function onTwoSets(proof, input, method) {
  const first = new proof.CustomSet(input.set1);
  const second = new proof.CustomSet(input.set2);
  if (method === 'eql' || method === 'subset' || method === 'disjoint') return first[method](second);
  return members(first[method](second));
}

/**
 * @param {SearchTree | undefined} tree
 * @returns {object | null}
 */
const nodes = (tree) => (tree ? { data: tree.data, left: nodes(tree.left), right: nodes(tree.right) } : null);

/**
 * @param {Exercises['binary-search-tree']['proof']} proof
 * @param {[string, ...string[]]} values
 */
function searchTree(proof, [first, ...rest]) {
  const tree = new proof.BinarySearchTree(first);
  for (const value of rest) tree.insert(value);
  return tree;
}

/** @param {{ error?: string }} result */
function rejectIfError(result) {
  if (result.error) throw new Error(result.error);
  return result;
}

/**
 * Exercises whose proof is a class that is built and asked once.
 * @type {Adapters<Exercises>}
 */
export const classes = {
  allergies: { '*': (proof, input, method) => new proof.Allergies(input.score)[method](input.item) },
  binary: { decimal: (proof, input) => new proof.Binary(input.binary).toDecimal() },
  'binary-search-tree': {
    data: (proof, input) => nodes(searchTree(proof, input.treeData)),
    sortedData(proof, input) {
      /** @type {string[]} */
      const visited = [];
      searchTree(proof, input.treeData).each((value) => visited.push(value));
      return visited;
    },
  },
  change: { findFewestCoins: (proof, input) => new proof.Change().calculate(input.coins, input.target) },
  clock: {
    create: (proof, input) => clock(proof, input).toString(),
    add: (proof, input) => clock(proof, input).plus(input.value).toString(),
    subtract: (proof, input) => clock(proof, input).minus(input.value).toString(),
    equal: (proof, input) => clock(proof, input.clock1).equals(clock(proof, input.clock2)),
  },
  'complex-numbers': {
    real: (proof, input) => complex(proof, input.z).real,
    imaginary: (proof, input) => complex(proof, input.z).imag,
    abs: (proof, input) => complex(proof, input.z).abs,
    conjugate: (proof, input) => parts(complex(proof, input.z).conj),
    exp: (proof, input) => parts(complex(proof, input.z).exp),
    '*': (proof, input, method) => parts(complex(proof, input.z1)[method](complex(proof, input.z2))),
  },
  connect: { winner: (proof, input) => new proof.Board(input.board).winner() },
  'crypto-square': { ciphertext: (proof, input) => new proof.Crypto(input.plaintext).ciphertext },
  'custom-set': {
    empty: (proof, input) => new proof.CustomSet(input.set).empty(),
    contains: (proof, input) => new proof.CustomSet(input.set).contains(input.element),
    add: (proof, input) => members(new proof.CustomSet(input.set).add(input.element)),
    equal: (proof, input) => onTwoSets(proof, input, 'eql'),
    '*': onTwoSets,
  },
  'difference-of-squares': {
    differenceOfSquares: (proof, input) => new proof.Squares(input.number).difference,
    '*': (proof, input, getter) => new proof.Squares(input.number)[getter],
  },
  'diffie-hellman': {
    privateKey: (proof, input) => proof.DiffieHellman.getPrivateKey(input.p),
    publicKey: (proof, input) => new proof.DiffieHellman(input.p, input.g).getPublicKey(input.privateKey),
    // The constructor demands a prime g, which has no part in the secret.
    secret: (proof, input) =>
      new proof.DiffieHellman(input.p, 2).getSecret(input.theirPublicKey, input.myPrivateKey),
  },
  'dnd-character': {
    modifier: 'abilityModifier',
    ability: (proof) => proof.Character.rollAbility(),
    character: (proof) => new proof.Character(),
  },
  'food-chain': {
    recite: (proof, input) => lines(new proof.Song().verses(input.startVerse, input.endVerse)),
  },
  'go-counting': {
    territory: (proof, input) =>
      rejectIfError(new proof.GoCounting(input.board).getTerritory(input.x, input.y)),
    territories: (proof, input) => new proof.GoCounting(input.board).getTerritories(),
  },
  house: {
    // The data gives a verse as one line; the proof breaks it up, with an empty line between verses.
    recite: (proof, input) =>
      proof.House.verses(input.startVerse, input.endVerse)
        .join('\n')
        .split('\n\n')
        .map((verse) => lines(verse).join(' ')),
  },
  'kindergarten-garden': { plants: (proof, input) => new proof.Garden(input.diagram).plants(input.student) },
  matrix: {
    '*': (proof, input, property) => new proof.Matrix(input.string)[`${property}s`][input.index - 1],
  },
  'palindrome-products': {
    '*'(proof, input, property) {
      const { value, factors } = proof.Palindromes.generate({ minFactor: input.min, maxFactor: input.max })[
        property
      ];
      return { value, factors };
    },
  },
  'queen-attack': {
    create(proof, input) {
      // The proof always places two queens, so the other one takes a free corner. The data writes success as 0.
      const white = square(input.queen);
      new proof.QueenAttack({ white, black: white[0] === 0 ? [7, 7] : [0, 0] });
      return 0;
    },
    canAttack: (proof, input) =>
      new proof.QueenAttack({ white: square(input.white_queen), black: square(input.black_queen) }).canAttack,
  },
  'rational-numbers': {
    abs: (proof, input) => terms(rational(proof, input.r).abs()),
    reduce: (proof, input) => terms(rational(proof, input.r).reduce()),
    exprational: (proof, input) => terms(rational(proof, input.r).exprational(input.n)),
    expreal: (proof, input) => rational(proof, input.r).expreal(input.x),
    '*': (proof, input, method) => terms(rational(proof, input.r1)[method](rational(proof, input.r2))),
  },
  'resistor-color-trio': {
    label(proof, input) {
      const [value, unit] = new proof.ResistorColorTrio(input.colors).toString().split(' ');
      return { value: Number(value), unit };
    },
  },
  'rest-api': {
    get: (proof, input) =>
      new proof.RestAPI(input.database).get(
        input.payload ? `${input.url}?users=${input.payload.users}` : input.url,
      ),
    post: (proof, input) => new proof.RestAPI(input.database).post(input.url, input.payload),
  },
  'scale-generator': { '*': (proof, input, method) => new proof.Scale(input.tonic)[method](input.intervals) },
  series: {
    slices: (proof, input) =>
      new proof.Series(input.series).slices(input.sliceLength).map((digits) => digits.join('')),
  },
  'simple-cipher': {
    key: (proof) => new proof.Cipher().key,
    encode: (proof, input) => new proof.Cipher(input.key).encode(input.plaintext),
    decode: (proof, input) => new proof.Cipher(input.key).decode(input.ciphertext),
  },
  sublist: {
    sublist: (proof, input) =>
      new proof.List(...input.listOne).compare(new proof.List(...input.listTwo)).toLowerCase(),
  },
  triangle: {
    '*': (proof, input, kind) =>
      new proof.Triangle(...input.sides)[`is${kind.charAt(0).toUpperCase()}${kind.slice(1)}`],
  },
  trinary: { toDecimal: (proof, input) => new proof.Trinary(String(input.trinary)).toDecimal() },
  'two-bucket': {
    measure: (proof, input) =>
      new proof.TwoBucket(input.bucketOne, input.bucketTwo, input.goal, input.startBucket).solve(),
  },
  'word-search': {
    search(proof, input) {
      /** @param {Pair} position */
      const point = ([row, column]) => ({ column, row });
      const found = Object.entries(new proof.default(input.grid).find(input.wordsToSearchFor));
      return Object.fromEntries(
        found.map(([word, at]) => [word, at ? { start: point(at.start), end: point(at.end) } : null]),
      );
    },
  },
  'zebra-puzzle': {
    drinksWater: (proof) => new proof.ZebraPuzzle().waterDrinker(),
    ownsZebra: (proof) => new proof.ZebraPuzzle().zebraOwner(),
  },
};
