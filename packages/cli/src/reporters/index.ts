import { type Report, storedReport } from '@conformkit/core/internal';
import { html } from '../scoreboard/html.js';
import { markdown } from '../scoreboard/markdown.js';
import type { Colours } from '../terminal/colours.js';
import { badge } from './badge.js';
import { json } from './json.js';
import { junit } from './junit.js';
import { pretty } from './pretty.js';
import { tap } from './tap.js';

export interface Style {
  colours: Colours;
  /** Whether to leave nothing out, however long it gets. */
  verbose: boolean;
}

export type Reporter = (report: Report, style: Style) => string;

export const REPORTERS = {
  pretty,
  json: (report: Report) => json(storedReport(report)),
  tap,
  junit,
  markdown: (report: Report, style: Style) => markdown({ reports: [report] }, style),
  html: (report: Report) => html({ reports: [report] }),
  badge,
} satisfies Record<string, Reporter>;

export type ReporterName = keyof typeof REPORTERS;
