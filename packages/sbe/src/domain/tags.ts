/** The tag of a case in which a MonthYear with month 255 also counts as null. */
export const NULL_MONTH = 'erratum:null-month';

/** The tag of a case whose value cannot be given to a typed setter, such as 256 for a uint8. */
export const RANGE_CHECK = 'range-check';
