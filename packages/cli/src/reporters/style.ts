import type { Colours } from '../terminal/colours.js';

export interface Style {
  colours: Colours;
  /** Whether to print everything, however long the output gets. */
  verbose: boolean;
  /** Whether to print only the parts of a case that show the failure. */
  brief?: boolean;
}
