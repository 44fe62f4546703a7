/** The trait, if it applies. */
export const traitIf = (applies: unknown, trait: string): string[] => (applies ? [trait] : []);

/** The first numbers that do not fit an int8, a uint8, an int16 and a uint16. */
const THRESHOLDS = [128, 256, 32768, 65536];

/** One trait for each threshold that a number reaches, such as `count-128` and `count-256` for 300. */
export const sizeTraits = (name: string, size: number): string[] =>
  THRESHOLDS.filter((threshold) => size >= threshold).map((threshold) => `${name}-${threshold}`);
