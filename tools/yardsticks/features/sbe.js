// The features of SBE 1.0. A case counts for those that its message uses, not for the rest of its schema.

/** @param {string} text */
const words = (text) => text.trim().split(/\s+/);

const FEATURES = words(`
  big-endian several-messages include forward-reference header-type
  header-width header-order header-offset header-extra header-counts template-id-256 schema-id-256 version-256
  signed 64-bit float char char-array numeric-array character-encoding primitive-field
  optional field-presence custom-null range uint64-literal negative-literal constant value-ref
  enum set named-encoding composite nested-composite ref member-offset decimal wire-exponent
  offset offset-256 padding padded-entry block-256 block-32768
  group sibling-groups nested-entries several-entries count-128 count-256 count-32768 count-range
  dimension-type dimension-width dimension-order dimension-offset dimension-extra dimension-counts
  var-data several-data data-in-entry length-width length-128 length-256 length-32768 binary-data utf-16
  null negative top-bit wide-integer limit infinity subnormal high-choice full-text non-ascii nul
  older-message newer-message added-field added-entry-field added-group added-data ignored-bytes
  descending-ids deprecated shared-name header-ref dimension-ref month-year empty-text more-digits
  truncated out-of-range`);

/** A case has at most one of these. */
const KINDS = words('older-message newer-message truncated out-of-range');
const FLAWS = words('truncated out-of-range');

/** @type {import('../pairs.js').FeatureList[]} */
export const lists = [
  {
    kit: 'sbe',
    features: FEATURES,
    featuresOf: (generated) => Object(generated).exercised,
    excludes(a, b) {
      if (KINDS.includes(a) && KINDS.includes(b)) return true;
      // A case with a flaw has no second version, and one that is encoded has no bytes to ignore.
      return (FLAWS.includes(a) && b.startsWith('added-')) || (a === 'out-of-range' && b === 'ignored-bytes');
    },
  },
];
