// What speaks for and against one cause behind two groups of failures. tools/yardsticks/causes.js measures the outcome.

export interface Measures {
  /** Always 1: without evidence, two groups stay apart. */
  doubt: number;
  /** The shares of their cases with the same harm, kind of mistake, message or exception, and changed characters. */
  sameHarm: number;
  sameKind: number;
  sameWording: number;
  sameEdit: number;
  /** The shares that differ, where both groups have such a sign. */
  otherWording: number;
  otherEdit: number;
  /** How much better two triggers predict the failures than one. */
  lostPrecision: number;
  /** How many cases with the common trigger pass, for each that fails. */
  contradiction: number;
  /** How few of all the passes have the common trigger. */
  rarity: number;
  /** The share of the shorter list of features that the other has too, squared. */
  sharedFeatures: number;
  /** 1 where both only break recommendations, in the same way. */
  alikeWarnings: number;
  /** 1 where they have a feature in common. */
  anyFeature: number;
  /** 1 where one has some features, and the other has them all and fails much like it. */
  nested: number;
  /** An accepted input leaves no other sign, so a rare common trigger counts for more. */
  acceptedRarity: number;
  /** How often even the smaller group failed on features of its own. */
  independence: number;
  /** 1 where one is a special case of a refusal in the other. One bug can trip many checks, each with its own message. */
  nestedRefusal: number;
}

export type Weights = Readonly<Measures>;

/** For a suite's cases, most of whose features are beside the point. */
export const FOR_WHOLE_CASES: Weights = {
  doubt: -3.75,
  sameHarm: 3,
  sameKind: 1.5,
  sameWording: 7,
  sameEdit: 2,
  otherWording: -2,
  otherEdit: -1.75,
  lostPrecision: -1.75,
  contradiction: -1.5,
  rarity: 0.5,
  sharedFeatures: 1.5,
  alikeWarnings: 1.5,
  anyFeature: 0.75,
  nested: 0,
  acceptedRarity: 7,
  independence: 0,
  nestedRefusal: 0,
};

/** For shrunk cases, most of whose features are needed. */
export const FOR_SHRUNK_CASES: Weights = {
  doubt: -3.25,
  sameHarm: 0,
  sameKind: 2,
  sameWording: 6.5,
  sameEdit: 1.25,
  otherWording: -0.25,
  otherEdit: 0,
  lostPrecision: 0,
  contradiction: 0,
  rarity: 0.75,
  sharedFeatures: 0,
  alikeWarnings: 0,
  anyFeature: 1,
  nested: 1.75,
  acceptedRarity: 6.5,
  independence: -1.75,
  nestedRefusal: 2.5,
};
