// Runs the benchmarks, or the groups named as arguments, each beside its peer. Exits 1 if a target is missed.
import { spawnSync } from 'node:child_process';
import { hasGnuTime, NotRun, peaks } from './measure.js';

const GROUPS = ['core', 'crosscheck', 'purl', 'cache-digest', 'sbe', 'ledger', 'growth', 'exercism'];

const asked = process.argv.slice(2);
const unknown = asked.find((group) => !GROUPS.includes(group));
if (unknown) {
  console.error(`There is no group "${unknown}"; expected ${GROUPS.join(', ')}.`);
  process.exit(2);
}

/**
 * @param {string} group
 * @param {import('./measure.js').Row} row
 */
function show(group, row) {
  const { name, ratio, ours, theirs } = row;
  const holds = 'atLeast' in row ? ratio >= row.atLeast : ratio <= row.atMost;
  if (!holds) process.exitCode = 1;
  const target = 'atLeast' in row ? `≥ ${row.atLeast}` : `≤ ${row.atMost}`;
  const isTimed = ours !== undefined && theirs !== undefined;
  const times = isTimed ? `${ours.toFixed(0)} ms against ${theirs.toFixed(0)} ms` : '';
  console.log(
    `${group.padEnd(13)}${name.padEnd(52)}${ratio.toFixed(2).padStart(7)}  ${target.padEnd(7)}${holds ? 'holds ' : 'MISSED'}  ${times}`,
  );
}

/** @param {string} group */
function showMemory(group) {
  /** @type {[string, number][]} */
  const all = [...peaks, ['the measuring process', process.resourceUsage().maxRSS / 1024]];
  const figures = all.map(([name, peak]) => `${name} ${peak.toFixed(0)}`).join(', ');
  console.log(
    `${group.padEnd(13)}  peak MiB: ${figures}${hasGnuTime ? '' : '; programs NOT MEASURED without GNU time'}`,
  );
}

/**
 * @param {string} group
 * @param {string} name
 */
async function runOne(group, name) {
  try {
    const benchmarks = await import(`./${group}.js`);
    for (const row of await benchmarks[name]()) show(group, row);
    showMemory(group);
  } catch (error) {
    if (!(error instanceof NotRun)) throw error;
    console.log(`${group.padEnd(13)}${name}: NOT RUN, ${error.message}`);
  }
}

// Each benchmark gets a process of its own, so that its peak memory is its own too.
if (asked[0] && process.env.BENCHMARK) await runOne(asked[0], process.env.BENCHMARK);
else {
  for (const group of asked.length > 0 ? asked : GROUPS) {
    for (const name of Object.keys(await import(`./${group}.js`))) {
      const env = { ...process.env, BENCHMARK: name };
      const { status } = spawnSync(process.execPath, [import.meta.filename, group], {
        env,
        stdio: 'inherit',
      });
      if (status !== 0) process.exitCode = 1;
    }
  }
}
