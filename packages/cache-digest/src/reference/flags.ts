/** In the order of their bits in a frame, from 0x1 up. */
export const FLAGS = ['reset', 'complete', 'validators', 'stale'] as const;

/** A flag that the draft defines, by its name in the header. */
export type Flag = (typeof FLAGS)[number];
