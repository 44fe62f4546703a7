// The smallest kit that exercises core, in this process.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { folder } from '../../../tools/testing/harness.ts';
import { runFuzz, runSuite, verdictOf } from '../src/index.js';

const words = fc
  .string({ unit: fc.constantFrom(...'abcdefghijklmnop!?'), maxLength: 12 })
  .map((text) => text || 'a');

const generator = (op, answer) => ({
  name: op,
  cases: words.map((input) => ({
    description: op,
    op,
    input,
    expected: answer(input),
    traits: input.match(/[!?]/g) ?? [],
  })),
});

export const sound = { shout: (text) => text.toUpperCase(), echo: (text) => text };

export const kit = {
  name: 'toy',
  summary: 'A kit for tests',
  root: new URL('../', import.meta.url),
  suitePackage: 'none',
  operations: { shout: { summary: 'text → TEXT' }, echo: { summary: 'text → the same' } },
  generators: async () => [generator('shout', sound.shout), generator('echo', sound.echo)],
  reference: async () => ({ operations: sound, isRejection: () => false }),
};

export const shout = (input, more) => ({
  id: input,
  description: `shouts ${input}`,
  op: 'shout',
  input,
  expected: input.toUpperCase(),
  ...more,
});
export const echo = (input, more) => shout(input, { op: 'echo', expected: input, ...more });

export const suite = (...cases) =>
  join(folder({ 'cases.json': { formatVersion: 1, kit: 'toy', cases } }), 'cases.json');

export const newFile = () => join(folder(), 'known.json');
export const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
export const withErrata = (...errata) => ({
  root: pathToFileURL(`${folder({ 'errata.json': { errataVersion: 1, errata } })}/`),
});

export function unsupported() {
  throw Object.assign(new Error('not here'), { unsupported: true });
}
export const crash = () => undefined.length;

async function outcomeOf(start) {
  const notices = [];
  const report = await start((message) => notices.push(message));
  const findings = report.results.filter(({ finding }) => finding);
  const statuses = report.results.map(({ status }) => status);
  return { report, verdict: verdictOf(report), statuses, findings, notices };
}

export const run = (cases, functions, options, changes) =>
  outcomeOf((onNotice) =>
    runSuite({ ...kit, ...changes }, { suites: [suite(...cases)], functions, onNotice, ...options }),
  );

export const fuzz = (functions, options, changes) =>
  outcomeOf((onNotice) =>
    runFuzz({ ...kit, ...changes }, { functions, seed: 1, runs: 200, onNotice, ...options }),
  );
