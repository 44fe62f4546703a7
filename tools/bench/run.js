// Runs the benchmarks, or the groups named as arguments, each beside its peer. Exits 1 if a target is missed.
import { NotRun } from './measure.js';

const GROUPS = ['core', 'purl', 'cache-digest', 'sbe', 'ledger', 'exercism'];

const asked = process.argv.slice(2);
const unknown = asked.find((group) => !GROUPS.includes(group));
if (unknown) {
  console.error(`There is no group "${unknown}"; expected ${GROUPS.join(', ')}.`);
  process.exit(2);
}

function show(group, { name, ratio, atLeast, atMost, ours, theirs }) {
  const holds = atLeast === undefined ? ratio <= atMost : ratio >= atLeast;
  if (!holds) process.exitCode = 1;
  const target = atLeast === undefined ? `≤ ${atMost}` : `≥ ${atLeast}`;
  const times = ours === undefined ? '' : `${ours.toFixed(0)} ms against ${theirs.toFixed(0)} ms`;
  console.log(
    `${group.padEnd(13)}${name.padEnd(52)}${ratio.toFixed(2).padStart(7)}  ${target.padEnd(7)}${holds ? 'holds ' : 'MISSED'}  ${times}`,
  );
}

for (const group of asked.length > 0 ? asked : GROUPS) {
  for (const [name, benchmark] of Object.entries(await import(`./${group}.js`))) {
    try {
      for (const row of await benchmark()) show(group, row);
    } catch (error) {
      if (!(error instanceof NotRun)) throw error;
      console.log(`${group.padEnd(13)}${name}: NOT RUN, ${error.message}`);
    }
  }
}
