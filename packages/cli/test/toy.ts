import { join } from 'node:path';
import { command, folder } from '../../../tools/testing/harness.ts';

export const TOY = join(import.meta.dirname, 'fixtures/toy.js');
export const toy = command(TOY);
export const DRIVER = `"${process.execPath}" "${join(import.meta.dirname, 'fixtures/driver.js')}"`;

export const good = (input, more = {}) => ({
  id: input,
  description: `shouts ${input}`,
  op: 'shout',
  input,
  expected: input.toUpperCase(),
  ...more,
});
export const bad = (input, more = {}) => good(input, { expected: 'something else', ...more });
export const invalid = (input, more = {}) => good(input, { expected: undefined, rejects: true, ...more });

export const caseFile = (cases) => ({ formatVersion: 1, kit: 'toy', cases });
export const suite = (...cases) => join(folder({ 'cases.json': caseFile(cases) }), 'cases.json');
export const statuses = ({ results }) => results.map(({ status }) => status);

/** A stored report, from each case's status by its id. `each` adds to every result. */
export function reportOf(name, byId, more = {}, each = {}) {
  const results = Object.entries(byId).map(([id, status]) => ({ ...good(id), status, ...each }));
  const summary = { total: results.length };
  for (const { status } of results) summary[status] = (summary[status] ?? 0) + 1;
  const suites = [{ name: 'cases', version: '1.0.0', sha256: 'aa' }];
  return {
    reportVersion: 1,
    kit: 'toy',
    implementation: { name, version: '1' },
    suites,
    summary,
    results,
    ...more,
  };
}

/** The report with stored causes, from each one's case ids by its id. `each` adds to every cause. */
export function withCauses(report, casesById, each = {}) {
  const causes = Object.entries(casesById).map(([id, ids]) => {
    const cases = [...ids];
    const example = {
      level: 'required',
      tags: [],
      ...report.results.find((result) => result.id === cases[0]),
    };
    return { id, title: `Bug ${id}`, harm: 'wrong-answer', count: cases.length, cases, example, ...each };
  });
  return { ...report, causes };
}
