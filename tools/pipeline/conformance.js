// Runs every kit's suite through turbo, then prints one line for each kit.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { turbo } from './turbo.js';

const kits = readdirSync('suites');
/** @param {string} kit */
const reportOf = (kit) => `packages/${kit}/.reports/conformance.json`;

/** @param {string} kit */
function lineFor(kit) {
  if (!existsSync(reportOf(kit))) return 'did not run';
  const { total, ...statuses } = JSON.parse(readFileSync(reportOf(kit), 'utf8')).summary;
  const counts = Object.entries(statuses)
    .filter(([, count]) => count > 0)
    .map(([status, count]) => `${count} ${status}`);
  return `${String(total).padStart(5)} cases: ${counts.join(', ')}`;
}

// Delete old reports, so that a kit that fails to build is not shown as passing. Turbo restores the cached ones.
for (const kit of kits) rmSync(reportOf(kit), { force: true });
const args = process.argv.slice(2);
process.exitCode = turbo(['conformance', '--continue=dependencies-successful', ...args]);

if (!args.some((arg) => arg.startsWith('--dry'))) {
  console.log('Conformance of each reference implementation to its own suite');
  for (const kit of kits) console.log(`  ${kit.padEnd(14)}${lineFor(kit)}`);
  if (process.exitCode !== 0) console.log('To see what failed: npx pnpm@10.34.9 conformkit <kit> run');
}
