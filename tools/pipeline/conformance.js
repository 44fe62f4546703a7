// Runs every kit's suite through turbo, then prints one line for each kit.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { turbo } from './turbo.js';

const kits = readdirSync('suites');
const reportOf = (kit) => `packages/${kit}/.reports/conformance.json`;

function lineFor(kit) {
  if (!existsSync(reportOf(kit))) return 'did not run';
  const { total, ...statuses } = JSON.parse(readFileSync(reportOf(kit), 'utf8')).summary;
  const counts = Object.entries(statuses).filter(([, count]) => count > 0);
  return `${String(total).padStart(5)} cases: ${counts.map(([status, count]) => `${count} ${status}`).join(', ')}`;
}

// Turbo restores the reports of cached kits; an old one must not speak for a kit that failed to build.
for (const kit of kits) rmSync(reportOf(kit), { force: true });
const args = process.argv.slice(2);
process.exitCode = turbo(['conformance', '--continue=dependencies-successful', ...args]);

if (!args.some((arg) => arg.startsWith('--dry'))) {
  console.log('Conformance of each reference implementation to its own suite');
  for (const kit of kits) console.log(`  ${kit.padEnd(14)}${lineFor(kit)}`);
  if (process.exitCode !== 0) console.log('To see what failed: npx pnpm@10.34.9 conformkit <kit> run');
}
