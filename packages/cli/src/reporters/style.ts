import type { Colours } from '../terminal/colours.js';

export interface Style {
  colours: Colours;
  /** Whether to print everything, however long the output gets. */
  verbose: boolean;
}
