import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { pageData } from './page-data.js';
import type { Scoreboard } from './sections.js';

const built = (name: string): string => readFileSync(new URL(name, import.meta.url), 'utf8');

/** A self-contained page. Text from cases and drivers goes only in its JSON data, and no other script may run. */
export function html(board: Scoreboard): string {
  const script = built('page.js');
  const hash = createHash('sha256').update(script).digest('base64');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<link rel="icon" href="data:,">
<title>Conformance report</title>
<style>${built('page.css')}</style>
</head>
<body>
<noscript>This report needs JavaScript. The markdown reporter gives a static one.</noscript>
<script type="application/json" id="data">${JSON.stringify(pageData(board)).replaceAll('<', '\\u003c')}</script>
<script type="module">${script}</script>
</body>
</html>
`;
}
