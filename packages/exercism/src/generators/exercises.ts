import type { Arbitrary } from 'fast-check';
import type { Draft } from './draft.js';
import { drafts as accumulate } from './exercises/accumulate.js';
import { drafts as acronym } from './exercises/acronym.js';
import { drafts as affineCipher } from './exercises/affine-cipher.js';
import { drafts as allYourBase } from './exercises/all-your-base.js';
import { drafts as allergies } from './exercises/allergies.js';
import { drafts as alphametics } from './exercises/alphametics.js';
import { drafts as anagram } from './exercises/anagram.js';
import { drafts as armstrongNumbers } from './exercises/armstrong-numbers.js';
import { drafts as atbashCipher } from './exercises/atbash-cipher.js';
import { drafts as bafflingBirthdays } from './exercises/baffling-birthdays.js';
import { drafts as bankAccount } from './exercises/bank-account.js';
import { drafts as beerSong } from './exercises/beer-song.js';
import { drafts as binary } from './exercises/binary.js';
import { drafts as binarySearch } from './exercises/binary-search.js';
import { drafts as binarySearchTree } from './exercises/binary-search-tree.js';
import { drafts as bob } from './exercises/bob.js';
import { drafts as bookStore } from './exercises/book-store.js';
import { drafts as bottleSong } from './exercises/bottle-song.js';
import { drafts as bowling } from './exercises/bowling.js';
import { drafts as camicia } from './exercises/camicia.js';
import { drafts as change } from './exercises/change.js';
import { drafts as circularBuffer } from './exercises/circular-buffer.js';
import { drafts as clock } from './exercises/clock.js';
import { drafts as collatzConjecture } from './exercises/collatz-conjecture.js';
import { drafts as complexNumbers } from './exercises/complex-numbers.js';
import { drafts as connect } from './exercises/connect.js';
import { drafts as cryptoSquare } from './exercises/crypto-square.js';
import { drafts as customSet } from './exercises/custom-set.js';
import { drafts as darts } from './exercises/darts.js';
import { drafts as diamond } from './exercises/diamond.js';
import { drafts as differenceOfSquares } from './exercises/difference-of-squares.js';
import { drafts as diffieHellman } from './exercises/diffie-hellman.js';
import { drafts as dndCharacter } from './exercises/dnd-character.js';
import { drafts as dominoes } from './exercises/dominoes.js';
import { drafts as dotDsl } from './exercises/dot-dsl.js';
import { drafts as eliudsEggs } from './exercises/eliuds-eggs.js';
import { drafts as etl } from './exercises/etl.js';
import { drafts as flattenArray } from './exercises/flatten-array.js';
import { drafts as flowerField } from './exercises/flower-field.js';
import { drafts as foodChain } from './exercises/food-chain.js';
import { drafts as forth } from './exercises/forth.js';
import { drafts as gameOfLife } from './exercises/game-of-life.js';
import { drafts as gigasecond } from './exercises/gigasecond.js';
import { drafts as goCounting } from './exercises/go-counting.js';
import { drafts as gradeSchool } from './exercises/grade-school.js';
import { drafts as grains } from './exercises/grains.js';
import { drafts as grep } from './exercises/grep.js';
import { drafts as hamming } from './exercises/hamming.js';
import { drafts as hangman } from './exercises/hangman.js';
import { drafts as highScores } from './exercises/high-scores.js';
import { drafts as house } from './exercises/house.js';
import { drafts as intergalacticTransmission } from './exercises/intergalactic-transmission.js';
import { drafts as isbnVerifier } from './exercises/isbn-verifier.js';
import { drafts as isogram } from './exercises/isogram.js';
import { drafts as killerSudokuHelper } from './exercises/killer-sudoku-helper.js';
import { drafts as kindergartenGarden } from './exercises/kindergarten-garden.js';
import { drafts as knapsack } from './exercises/knapsack.js';
import { drafts as largestSeriesProduct } from './exercises/largest-series-product.js';
import { drafts as leap } from './exercises/leap.js';
import { drafts as ledger } from './exercises/ledger.js';
import { drafts as lineUp } from './exercises/line-up.js';
import { drafts as linkedList } from './exercises/linked-list.js';
import { drafts as listOps } from './exercises/list-ops.js';
import { drafts as luhn } from './exercises/luhn.js';
import { drafts as markdown } from './exercises/markdown.js';
import { drafts as matchingBrackets } from './exercises/matching-brackets.js';
import { drafts as matrix } from './exercises/matrix.js';
import { drafts as meetup } from './exercises/meetup.js';
import { drafts as microBlog } from './exercises/micro-blog.js';
import { drafts as minesweeper } from './exercises/minesweeper.js';
import { drafts as nthPrime } from './exercises/nth-prime.js';
import { drafts as nucleotideCount } from './exercises/nucleotide-count.js';
import { drafts as ocrNumbers } from './exercises/ocr-numbers.js';
import { drafts as palindromeProducts } from './exercises/palindrome-products.js';
import { drafts as pangram } from './exercises/pangram.js';
import { drafts as parallelLetterFrequency } from './exercises/parallel-letter-frequency.js';
import { drafts as pascalsTriangle } from './exercises/pascals-triangle.js';
import { drafts as perfectNumbers } from './exercises/perfect-numbers.js';
import { drafts as phoneNumber } from './exercises/phone-number.js';
import { drafts as piecingItTogether } from './exercises/piecing-it-together.js';
import { drafts as pigLatin } from './exercises/pig-latin.js';
import { drafts as poker } from './exercises/poker.js';
import { drafts as pov } from './exercises/pov.js';
import { drafts as primeFactors } from './exercises/prime-factors.js';
import { drafts as prism } from './exercises/prism.js';
import { drafts as proteinTranslation } from './exercises/protein-translation.js';
import { drafts as proverb } from './exercises/proverb.js';
import { drafts as pythagoreanTriplet } from './exercises/pythagorean-triplet.js';
import { drafts as queenAttack } from './exercises/queen-attack.js';
import { drafts as railFenceCipher } from './exercises/rail-fence-cipher.js';
import { drafts as raindrops } from './exercises/raindrops.js';
import { drafts as rationalNumbers } from './exercises/rational-numbers.js';
import { drafts as react } from './exercises/react.js';
import { drafts as rectangles } from './exercises/rectangles.js';
import { drafts as relativeDistance } from './exercises/relative-distance.js';
import { drafts as resistorColor } from './exercises/resistor-color.js';
import { drafts as resistorColorDuo } from './exercises/resistor-color-duo.js';
import { drafts as resistorColorTrio } from './exercises/resistor-color-trio.js';
import { drafts as restApi } from './exercises/rest-api.js';
import { drafts as reverseString } from './exercises/reverse-string.js';
import { drafts as rnaTranscription } from './exercises/rna-transcription.js';
import { drafts as robotSimulator } from './exercises/robot-simulator.js';
import { drafts as romanNumerals } from './exercises/roman-numerals.js';
import { drafts as rotationalCipher } from './exercises/rotational-cipher.js';
import { drafts as runLengthEncoding } from './exercises/run-length-encoding.js';
import { drafts as saddlePoints } from './exercises/saddle-points.js';
import { drafts as satellite } from './exercises/satellite.js';
import { drafts as saveTheCow } from './exercises/save-the-cow.js';
import { drafts as say } from './exercises/say.js';
import { drafts as scaleGenerator } from './exercises/scale-generator.js';
import { drafts as scrabbleScore } from './exercises/scrabble-score.js';
import { drafts as secretHandshake } from './exercises/secret-handshake.js';
import { drafts as series } from './exercises/series.js';
import { drafts as sgfParsing } from './exercises/sgf-parsing.js';
import { drafts as sieve } from './exercises/sieve.js';
import { drafts as simpleCipher } from './exercises/simple-cipher.js';
import { drafts as simpleLinkedList } from './exercises/simple-linked-list.js';
import { drafts as spaceAge } from './exercises/space-age.js';
import { drafts as spiralMatrix } from './exercises/spiral-matrix.js';
import { drafts as splitSecondStopwatch } from './exercises/split-second-stopwatch.js';
import { drafts as squareRoot } from './exercises/square-root.js';
import { drafts as stateOfTicTacToe } from './exercises/state-of-tic-tac-toe.js';
import { drafts as strain } from './exercises/strain.js';
import { drafts as sublist } from './exercises/sublist.js';
import { drafts as sumOfMultiples } from './exercises/sum-of-multiples.js';
import { drafts as swiftScheduling } from './exercises/swift-scheduling.js';
import { drafts as tournament } from './exercises/tournament.js';
import { drafts as transpose } from './exercises/transpose.js';
import { drafts as treeBuilding } from './exercises/tree-building.js';
import { drafts as triangle } from './exercises/triangle.js';
import { drafts as trinary } from './exercises/trinary.js';
import { drafts as twelveDays } from './exercises/twelve-days.js';
import { drafts as twoBucket } from './exercises/two-bucket.js';
import { drafts as twoFer } from './exercises/two-fer.js';
import { drafts as variableLengthQuantity } from './exercises/variable-length-quantity.js';
import { drafts as wordCount } from './exercises/word-count.js';
import { drafts as wordSearch } from './exercises/word-search.js';
import { drafts as wordy } from './exercises/wordy.js';
import { drafts as yacht } from './exercises/yacht.js';
import { drafts as zipper } from './exercises/zipper.js';

/** By slug. */
export const DRAFTS: Readonly<Record<string, Arbitrary<Draft>>> = {
  accumulate,
  acronym,
  'affine-cipher': affineCipher,
  'all-your-base': allYourBase,
  allergies,
  alphametics,
  anagram,
  'armstrong-numbers': armstrongNumbers,
  'atbash-cipher': atbashCipher,
  'baffling-birthdays': bafflingBirthdays,
  'bank-account': bankAccount,
  'beer-song': beerSong,
  binary,
  'binary-search': binarySearch,
  'binary-search-tree': binarySearchTree,
  bob,
  'book-store': bookStore,
  'bottle-song': bottleSong,
  bowling,
  camicia,
  change,
  'circular-buffer': circularBuffer,
  clock,
  'collatz-conjecture': collatzConjecture,
  'complex-numbers': complexNumbers,
  connect,
  'crypto-square': cryptoSquare,
  'custom-set': customSet,
  darts,
  diamond,
  'difference-of-squares': differenceOfSquares,
  'diffie-hellman': diffieHellman,
  'dnd-character': dndCharacter,
  dominoes,
  'dot-dsl': dotDsl,
  'eliuds-eggs': eliudsEggs,
  etl,
  'flatten-array': flattenArray,
  'flower-field': flowerField,
  'food-chain': foodChain,
  forth,
  'game-of-life': gameOfLife,
  gigasecond,
  'go-counting': goCounting,
  'grade-school': gradeSchool,
  grains,
  grep,
  hamming,
  hangman,
  'high-scores': highScores,
  house,
  'intergalactic-transmission': intergalacticTransmission,
  'isbn-verifier': isbnVerifier,
  isogram,
  'killer-sudoku-helper': killerSudokuHelper,
  'kindergarten-garden': kindergartenGarden,
  knapsack,
  'largest-series-product': largestSeriesProduct,
  leap,
  ledger,
  'line-up': lineUp,
  'linked-list': linkedList,
  'list-ops': listOps,
  luhn,
  markdown,
  'matching-brackets': matchingBrackets,
  matrix,
  meetup,
  'micro-blog': microBlog,
  minesweeper,
  'nth-prime': nthPrime,
  'nucleotide-count': nucleotideCount,
  'ocr-numbers': ocrNumbers,
  'palindrome-products': palindromeProducts,
  pangram,
  'parallel-letter-frequency': parallelLetterFrequency,
  'pascals-triangle': pascalsTriangle,
  'perfect-numbers': perfectNumbers,
  'phone-number': phoneNumber,
  'piecing-it-together': piecingItTogether,
  'pig-latin': pigLatin,
  poker,
  pov,
  'prime-factors': primeFactors,
  prism,
  'protein-translation': proteinTranslation,
  proverb,
  'pythagorean-triplet': pythagoreanTriplet,
  'queen-attack': queenAttack,
  'rail-fence-cipher': railFenceCipher,
  raindrops,
  'rational-numbers': rationalNumbers,
  react,
  rectangles,
  'relative-distance': relativeDistance,
  'resistor-color': resistorColor,
  'resistor-color-duo': resistorColorDuo,
  'resistor-color-trio': resistorColorTrio,
  'rest-api': restApi,
  'reverse-string': reverseString,
  'rna-transcription': rnaTranscription,
  'robot-simulator': robotSimulator,
  'roman-numerals': romanNumerals,
  'rotational-cipher': rotationalCipher,
  'run-length-encoding': runLengthEncoding,
  'saddle-points': saddlePoints,
  satellite,
  'save-the-cow': saveTheCow,
  say,
  'scale-generator': scaleGenerator,
  'scrabble-score': scrabbleScore,
  'secret-handshake': secretHandshake,
  series,
  'sgf-parsing': sgfParsing,
  sieve,
  'simple-cipher': simpleCipher,
  'simple-linked-list': simpleLinkedList,
  'space-age': spaceAge,
  'spiral-matrix': spiralMatrix,
  'split-second-stopwatch': splitSecondStopwatch,
  'square-root': squareRoot,
  'state-of-tic-tac-toe': stateOfTicTacToe,
  strain,
  sublist,
  'sum-of-multiples': sumOfMultiples,
  'swift-scheduling': swiftScheduling,
  tournament,
  transpose,
  'tree-building': treeBuilding,
  triangle,
  trinary,
  'twelve-days': twelveDays,
  'two-bucket': twoBucket,
  'two-fer': twoFer,
  'variable-length-quantity': variableLengthQuantity,
  'word-count': wordCount,
  'word-search': wordSearch,
  wordy,
  yacht,
  zipper,
};
