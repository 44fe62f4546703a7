import type { Arbitrary } from 'fast-check';
import type { Draft } from './draft.js';
import { drafts as accumulate } from './exercises/accumulate.js';
import { drafts as acronym } from './exercises/acronym.js';
import { drafts as affineCipher } from './exercises/affine-cipher.js';
import { drafts as allYourBase } from './exercises/all-your-base.js';
import { drafts as allergies } from './exercises/allergies.js';
import { drafts as anagram } from './exercises/anagram.js';
import { drafts as armstrongNumbers } from './exercises/armstrong-numbers.js';
import { drafts as atbashCipher } from './exercises/atbash-cipher.js';
import { drafts as bankAccount } from './exercises/bank-account.js';
import { drafts as binarySearch } from './exercises/binary-search.js';
import { drafts as bob } from './exercises/bob.js';
import { drafts as bowling } from './exercises/bowling.js';
import { drafts as change } from './exercises/change.js';
import { drafts as circularBuffer } from './exercises/circular-buffer.js';
import { drafts as clock } from './exercises/clock.js';
import { drafts as collatzConjecture } from './exercises/collatz-conjecture.js';
import { drafts as complexNumbers } from './exercises/complex-numbers.js';
import { drafts as customSet } from './exercises/custom-set.js';
import { drafts as darts } from './exercises/darts.js';
import { drafts as dndCharacter } from './exercises/dnd-character.js';
import { drafts as grains } from './exercises/grains.js';
import { drafts as grep } from './exercises/grep.js';
import { drafts as hamming } from './exercises/hamming.js';
import { drafts as isbnVerifier } from './exercises/isbn-verifier.js';
import { drafts as isogram } from './exercises/isogram.js';
import { drafts as largestSeriesProduct } from './exercises/largest-series-product.js';
import { drafts as leap } from './exercises/leap.js';
import { drafts as linkedList } from './exercises/linked-list.js';
import { drafts as listOps } from './exercises/list-ops.js';
import { drafts as luhn } from './exercises/luhn.js';
import { drafts as matchingBrackets } from './exercises/matching-brackets.js';
import { drafts as meetup } from './exercises/meetup.js';
import { drafts as pangram } from './exercises/pangram.js';
import { drafts as perfectNumbers } from './exercises/perfect-numbers.js';
import { drafts as phoneNumber } from './exercises/phone-number.js';
import { drafts as primeFactors } from './exercises/prime-factors.js';
import { drafts as pythagoreanTriplet } from './exercises/pythagorean-triplet.js';
import { drafts as railFenceCipher } from './exercises/rail-fence-cipher.js';
import { drafts as raindrops } from './exercises/raindrops.js';
import { drafts as rationalNumbers } from './exercises/rational-numbers.js';
import { drafts as romanNumerals } from './exercises/roman-numerals.js';
import { drafts as rotationalCipher } from './exercises/rotational-cipher.js';
import { drafts as runLengthEncoding } from './exercises/run-length-encoding.js';
import { drafts as saddlePoints } from './exercises/saddle-points.js';
import { drafts as simpleCipher } from './exercises/simple-cipher.js';
import { drafts as spaceAge } from './exercises/space-age.js';
import { drafts as strain } from './exercises/strain.js';
import { drafts as sublist } from './exercises/sublist.js';
import { drafts as sumOfMultiples } from './exercises/sum-of-multiples.js';
import { drafts as triangle } from './exercises/triangle.js';
import { drafts as variableLengthQuantity } from './exercises/variable-length-quantity.js';
import { drafts as yacht } from './exercises/yacht.js';

/** By slug. */
export const DRAFTS: Readonly<Record<string, Arbitrary<Draft>>> = {
  accumulate,
  acronym,
  'affine-cipher': affineCipher,
  'all-your-base': allYourBase,
  allergies,
  anagram,
  'armstrong-numbers': armstrongNumbers,
  'atbash-cipher': atbashCipher,
  'bank-account': bankAccount,
  'binary-search': binarySearch,
  bob,
  bowling,
  change,
  'circular-buffer': circularBuffer,
  clock,
  'collatz-conjecture': collatzConjecture,
  'complex-numbers': complexNumbers,
  'custom-set': customSet,
  darts,
  'dnd-character': dndCharacter,
  grains,
  grep,
  hamming,
  'isbn-verifier': isbnVerifier,
  isogram,
  'largest-series-product': largestSeriesProduct,
  leap,
  'linked-list': linkedList,
  'list-ops': listOps,
  luhn,
  'matching-brackets': matchingBrackets,
  meetup,
  pangram,
  'perfect-numbers': perfectNumbers,
  'phone-number': phoneNumber,
  'prime-factors': primeFactors,
  'pythagorean-triplet': pythagoreanTriplet,
  'rail-fence-cipher': railFenceCipher,
  raindrops,
  'rational-numbers': rationalNumbers,
  'roman-numerals': romanNumerals,
  'rotational-cipher': rotationalCipher,
  'run-length-encoding': runLengthEncoding,
  'saddle-points': saddlePoints,
  'simple-cipher': simpleCipher,
  'space-age': spaceAge,
  strain,
  sublist,
  'sum-of-multiples': sumOfMultiples,
  triangle,
  'variable-length-quantity': variableLengthQuantity,
  yacht,
};
