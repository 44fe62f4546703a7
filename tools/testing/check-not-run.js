// Ends .ci/run: reads its log, and fails if a test or check did not run. Usage: check-not-run.js LOG
// The upstream data cannot be installed. If there is none, what needs it is reported as a warning instead.
import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';

const log = stripVTControlCharacters(readFileSync(process.argv[2] ?? 0, 'utf8'));
const lines = [...new Set(log.match(/^NOT RUN\b.*/gm))];
const excused = process.env.CONFORMKIT_UPSTREAM
  ? []
  : lines.filter((line) => line.endsWith('upstream data in CONFORMKIT_UPSTREAM'));
const failures = lines.filter((line) => !excused.includes(line));

if (excused.length > 0) {
  const warning = `INCOMPLETE: ${excused.length} checks did not run, because CONFORMKIT_UPSTREAM is not set.`;
  const rule = '!'.repeat(warning.length);
  console.log(
    [...excused, rule, warning, 'Nothing was checked against the official suites.', rule].join('\n'),
  );
  if (process.env.GITHUB_ACTIONS) console.log(`::warning::${warning}`);
}
if (failures.length > 0) {
  console.log(
    ['FAIL  These should have run. Install what they need; see CONTRIBUTING.md.', ...failures].join('\n'),
  );
  process.exitCode = 1;
}
if (lines.length === 0) console.log('ok    every test and check ran');
