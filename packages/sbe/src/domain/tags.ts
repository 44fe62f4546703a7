/** The tag of a case in which a MonthYear with month 255 also counts as null. */
export const NULL_MONTH = 'erratum:null-month';
