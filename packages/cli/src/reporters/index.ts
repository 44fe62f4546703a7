import type { Report } from '@conformkit/core/internal';
import type { Colours } from '../terminal/colours.js';

export interface Style {
  colours: Colours;
  /** Whether to leave nothing out, however long it gets. */
  verbose: boolean;
}

export type Reporter = (report: Report, style: Style) => string;

export const REPORTERS = {
  pretty: async () => (await import('./pretty.js')).pretty,
  json: async () => (await import('./json.js')).json,
  tap: async () => (await import('./tap.js')).tap,
  junit: async () => (await import('./junit.js')).junit,
} satisfies Record<string, () => Promise<Reporter>>;

export type ReporterName = keyof typeof REPORTERS;
