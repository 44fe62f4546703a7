// The exercises at the pinned commit, by the name of the file that states their rules.
const slugsIn = (text: string): string[] => text.trim().split(/\s+/);

export const WITH_INSTRUCTIONS = slugsIn(`
  all-your-base anagram baffling-birthdays bank-account binary-search bob camicia change collatz-conjecture
  dnd-character dominoes eliuds-eggs etl flatten-array flower-field game-of-life gigasecond grains grep
  hamming intergalactic-transmission kindergarten-garden knapsack largest-series-product leap line-up
  linked-list luhn matching-brackets meetup minesweeper ocr-numbers pangram pascals-triangle phone-number
  piecing-it-together pig-latin prism pythagorean-triplet raindrops relative-distance reverse-string
  rna-transcription roman-numerals saddle-points save-the-cow say scrabble-score secret-handshake sieve
  simple-linked-list space-age spiral-matrix split-second-stopwatch square-root sum-of-multiples
  swift-scheduling two-fer word-count yacht zebra-puzzle
`);

export const WITH_DESCRIPTION = slugsIn(`
  accumulate acronym affine-cipher allergies alphametics armstrong-numbers atbash-cipher beer-song binary
  binary-search-tree book-store bottle-song bowling circular-buffer clock complex-numbers connect counter
  crypto-square custom-set darts diamond difference-of-squares diffie-hellman dot-dsl error-handling
  food-chain forth go-counting grade-school hangman hello-world hexadecimal high-scores house isbn-verifier
  isogram killer-sudoku-helper ledger lens-person list-ops markdown matrix micro-blog nth-prime
  nucleotide-codons nucleotide-count octal paasio palindrome-products parallel-letter-frequency
  perfect-numbers point-mutations poker pov prime-factors protein-translation proverb queen-attack
  rail-fence-cipher rational-numbers react rectangles resistor-color resistor-color-duo resistor-color-trio
  rest-api robot-name robot-simulator rotational-cipher run-length-encoding satellite scale-generator series
  sgf-parsing simple-cipher state-of-tic-tac-toe strain sublist tournament transpose tree-building triangle
  trinary twelve-days two-bucket variable-length-quantity word-search wordy zipper
`);
