import type { Solution } from './solution.js';
import { solution as accumulate } from './solutions/accumulate.js';
import { solution as acronym } from './solutions/acronym.js';
import { solution as affineCipher } from './solutions/affine-cipher.js';
import { solution as allYourBase } from './solutions/all-your-base.js';
import { solution as allergies } from './solutions/allergies.js';
import { solution as alphametics } from './solutions/alphametics.js';
import { solution as anagram } from './solutions/anagram.js';
import { solution as armstrongNumbers } from './solutions/armstrong-numbers.js';
import { solution as atbashCipher } from './solutions/atbash-cipher.js';
import { solution as bafflingBirthdays } from './solutions/baffling-birthdays.js';
import { solution as bankAccount } from './solutions/bank-account.js';
import { solution as beerSong } from './solutions/beer-song.js';
import { solution as binary } from './solutions/binary.js';
import { solution as binarySearch } from './solutions/binary-search.js';
import { solution as binarySearchTree } from './solutions/binary-search-tree.js';
import { solution as bob } from './solutions/bob.js';
import { solution as bookStore } from './solutions/book-store.js';
import { solution as bottleSong } from './solutions/bottle-song.js';
import { solution as bowling } from './solutions/bowling.js';
import { solution as camicia } from './solutions/camicia.js';
import { solution as change } from './solutions/change.js';
import { solution as circularBuffer } from './solutions/circular-buffer.js';
import { solution as clock } from './solutions/clock.js';
import { solution as collatzConjecture } from './solutions/collatz-conjecture.js';
import { solution as complexNumbers } from './solutions/complex-numbers.js';
import { solution as connect } from './solutions/connect.js';
import { solution as cryptoSquare } from './solutions/crypto-square.js';
import { solution as customSet } from './solutions/custom-set.js';
import { solution as darts } from './solutions/darts.js';
import { solution as diamond } from './solutions/diamond.js';
import { solution as differenceOfSquares } from './solutions/difference-of-squares.js';
import { solution as diffieHellman } from './solutions/diffie-hellman.js';
import { solution as dndCharacter } from './solutions/dnd-character.js';
import { solution as dominoes } from './solutions/dominoes.js';
import { solution as dotDsl } from './solutions/dot-dsl.js';
import { solution as eliudsEggs } from './solutions/eliuds-eggs.js';
import { solution as etl } from './solutions/etl.js';
import { solution as flattenArray } from './solutions/flatten-array.js';
import { solution as flowerField } from './solutions/flower-field.js';
import { solution as foodChain } from './solutions/food-chain.js';
import { solution as forth } from './solutions/forth.js';
import { solution as gameOfLife } from './solutions/game-of-life.js';
import { solution as gigasecond } from './solutions/gigasecond.js';
import { solution as goCounting } from './solutions/go-counting.js';
import { solution as gradeSchool } from './solutions/grade-school.js';
import { solution as grains } from './solutions/grains.js';
import { solution as grep } from './solutions/grep.js';
import { solution as hamming } from './solutions/hamming.js';
import { solution as hangman } from './solutions/hangman.js';
import { solution as helloWorld } from './solutions/hello-world.js';
import { solution as highScores } from './solutions/high-scores.js';
import { solution as house } from './solutions/house.js';
import { solution as intergalacticTransmission } from './solutions/intergalactic-transmission.js';
import { solution as isbnVerifier } from './solutions/isbn-verifier.js';
import { solution as isogram } from './solutions/isogram.js';
import { solution as killerSudokuHelper } from './solutions/killer-sudoku-helper.js';
import { solution as kindergartenGarden } from './solutions/kindergarten-garden.js';
import { solution as knapsack } from './solutions/knapsack.js';
import { solution as largestSeriesProduct } from './solutions/largest-series-product.js';
import { solution as leap } from './solutions/leap.js';
import { solution as ledger } from './solutions/ledger.js';
import { solution as lineUp } from './solutions/line-up.js';
import { solution as linkedList } from './solutions/linked-list.js';
import { solution as listOps } from './solutions/list-ops.js';
import { solution as luhn } from './solutions/luhn.js';
import { solution as markdown } from './solutions/markdown.js';
import { solution as matchingBrackets } from './solutions/matching-brackets.js';
import { solution as matrix } from './solutions/matrix.js';
import { solution as meetup } from './solutions/meetup.js';
import { solution as microBlog } from './solutions/micro-blog.js';
import { solution as minesweeper } from './solutions/minesweeper.js';
import { solution as nthPrime } from './solutions/nth-prime.js';
import { solution as nucleotideCount } from './solutions/nucleotide-count.js';
import { solution as ocrNumbers } from './solutions/ocr-numbers.js';
import { solution as palindromeProducts } from './solutions/palindrome-products.js';
import { solution as pangram } from './solutions/pangram.js';
import { solution as parallelLetterFrequency } from './solutions/parallel-letter-frequency.js';
import { solution as pascalsTriangle } from './solutions/pascals-triangle.js';
import { solution as perfectNumbers } from './solutions/perfect-numbers.js';
import { solution as phoneNumber } from './solutions/phone-number.js';
import { solution as piecingItTogether } from './solutions/piecing-it-together.js';
import { solution as pigLatin } from './solutions/pig-latin.js';
import { solution as poker } from './solutions/poker.js';
import { solution as pov } from './solutions/pov.js';
import { solution as primeFactors } from './solutions/prime-factors.js';
import { solution as prism } from './solutions/prism.js';
import { solution as proteinTranslation } from './solutions/protein-translation.js';
import { solution as proverb } from './solutions/proverb.js';
import { solution as pythagoreanTriplet } from './solutions/pythagorean-triplet.js';
import { solution as queenAttack } from './solutions/queen-attack.js';
import { solution as railFenceCipher } from './solutions/rail-fence-cipher.js';
import { solution as raindrops } from './solutions/raindrops.js';
import { solution as rationalNumbers } from './solutions/rational-numbers.js';
import { solution as react } from './solutions/react.js';
import { solution as rectangles } from './solutions/rectangles.js';
import { solution as relativeDistance } from './solutions/relative-distance.js';
import { solution as resistorColor } from './solutions/resistor-color.js';
import { solution as resistorColorDuo } from './solutions/resistor-color-duo.js';
import { solution as resistorColorTrio } from './solutions/resistor-color-trio.js';
import { solution as restApi } from './solutions/rest-api.js';
import { solution as reverseString } from './solutions/reverse-string.js';
import { solution as rnaTranscription } from './solutions/rna-transcription.js';
import { solution as robotSimulator } from './solutions/robot-simulator.js';
import { solution as romanNumerals } from './solutions/roman-numerals.js';
import { solution as rotationalCipher } from './solutions/rotational-cipher.js';
import { solution as runLengthEncoding } from './solutions/run-length-encoding.js';
import { solution as saddlePoints } from './solutions/saddle-points.js';
import { solution as satellite } from './solutions/satellite.js';
import { solution as say } from './solutions/say.js';
import { solution as scaleGenerator } from './solutions/scale-generator.js';
import { solution as scrabbleScore } from './solutions/scrabble-score.js';
import { solution as secretHandshake } from './solutions/secret-handshake.js';
import { solution as series } from './solutions/series.js';
import { solution as sgfParsing } from './solutions/sgf-parsing.js';
import { solution as sieve } from './solutions/sieve.js';
import { solution as simpleCipher } from './solutions/simple-cipher.js';
import { solution as simpleLinkedList } from './solutions/simple-linked-list.js';
import { solution as spaceAge } from './solutions/space-age.js';
import { solution as spiralMatrix } from './solutions/spiral-matrix.js';
import { solution as splitSecondStopwatch } from './solutions/split-second-stopwatch.js';
import { solution as squareRoot } from './solutions/square-root.js';
import { solution as stateOfTicTacToe } from './solutions/state-of-tic-tac-toe.js';
import { solution as strain } from './solutions/strain.js';
import { solution as sublist } from './solutions/sublist.js';
import { solution as sumOfMultiples } from './solutions/sum-of-multiples.js';
import { solution as swiftScheduling } from './solutions/swift-scheduling.js';
import { solution as tournament } from './solutions/tournament.js';
import { solution as transpose } from './solutions/transpose.js';
import { solution as treeBuilding } from './solutions/tree-building.js';
import { solution as triangle } from './solutions/triangle.js';
import { solution as trinary } from './solutions/trinary.js';
import { solution as twelveDays } from './solutions/twelve-days.js';
import { solution as twoBucket } from './solutions/two-bucket.js';
import { solution as twoFer } from './solutions/two-fer.js';
import { solution as variableLengthQuantity } from './solutions/variable-length-quantity.js';
import { solution as wordCount } from './solutions/word-count.js';
import { solution as wordSearch } from './solutions/word-search.js';
import { solution as wordy } from './solutions/wordy.js';
import { solution as yacht } from './solutions/yacht.js';
import { solution as zebraPuzzle } from './solutions/zebra-puzzle.js';
import { solution as zipper } from './solutions/zipper.js';

/** The reference solutions, by slug. */
export const solutions: Readonly<Record<string, Solution>> = {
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
  'hello-world': helloWorld,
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
  'save-the-cow': hangman,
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
  'zebra-puzzle': zebraPuzzle,
  zipper,
};
