import { type Report, storedReport } from '@conformkit/core/internal';
import { badge } from '../reporters/badge.js';
import { json } from '../reporters/json.js';
import { junit } from '../reporters/junit.js';
import { pretty } from '../reporters/pretty.js';
import type { Style } from '../reporters/style.js';
import { tap } from '../reporters/tap.js';
import { html } from '../scoreboard/html.js';
import { markdown } from '../scoreboard/markdown.js';

type Reporter = (report: Report, style: Style) => string;

/** The values of `--reporter`. */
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
