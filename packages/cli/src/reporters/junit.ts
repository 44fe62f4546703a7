import { failsRun, fullNameOf, noVerdictOf, type Report, type Result } from '@conformkit/core/internal';
import { inline, multiline } from '../terminal/text.js';
import { factsOf } from './facts.js';
import { firstLine, gistOf, staleEntriesOf, unexpectedGist } from './wording.js';
import { xml } from './xml.js';

interface Outcome {
  tag: 'failure' | 'error' | 'skipped';
  type: string;
  message: string;
  body: string;
}

interface TestCase {
  name: string;
  classname: string;
  outcome?: Outcome;
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${xml(inline(String(value)))}"`)
    .join('');
}

function headOf(result: Result, report: Report): Pick<Outcome, 'tag' | 'message'> {
  if (result.unexpected) return { tag: 'failure', message: unexpectedGist(result, report) };
  if (result.status === 'error') return { tag: 'error', message: gistOf(result) };
  if (failsRun(result, report.strict)) return { tag: 'failure', message: gistOf(result) };
  return { tag: 'skipped', message: `${result.status}: ${gistOf(result)}` };
}

function testCaseOf(result: Result, report: Report): TestCase {
  const { id, op, status } = result;
  const testCase = { name: id, classname: `${report.kit}.${op}` };
  if (status === 'pass') return testCase;
  const body = factsOf(result)
    .map(([label, fact]) => `${label}: ${fact}`)
    .join('\n');
  return { ...testCase, outcome: { ...headOf(result, report), type: status, body } };
}

function element({ name, classname, outcome }: TestCase): string {
  const start = `    <testcase${attributes({ name, classname })}`;
  if (!outcome) return `${start}/>`;
  const { tag, type, message, body } = outcome;
  const own = attributes(tag === 'skipped' ? { message } : { type, message });
  return `${start}>\n      <${tag}${own}>${xml(multiline(body))}</${tag}>\n    </testcase>`;
}

export function junit(report: Report): string {
  const { kit, implementation, crosscheck, suites } = report;
  const testCases = report.results.map((result) => testCaseOf(result, report));
  for (const { id, message } of staleEntriesOf(report)) {
    const outcome = { tag: 'failure', type: 'baseline', message, body: `${id} ${message}` } as const;
    testCases.push({ name: id, classname: `${kit}.baseline`, outcome });
  }
  const trouble = noVerdictOf(report);
  if (trouble) {
    const outcome = { tag: 'error', type: 'run', message: firstLine(trouble), body: trouble } as const;
    testCases.push({ name: 'the run', classname: kit, outcome });
  }
  const count = (tag: string): number => testCases.filter(({ outcome }) => outcome?.tag === tag).length;
  const totals = {
    tests: testCases.length,
    failures: count('failure'),
    errors: count('error'),
    skipped: count('skipped'),
  };
  const properties = [
    { name: 'implementation', value: fullNameOf(implementation) },
    ...(crosscheck ? [{ name: 'against', value: fullNameOf(crosscheck.against) }] : []),
    ...(crosscheck ? [] : suites).map(({ name, version, sha256 }) => ({
      name: 'suite',
      value: `${name} ${version} sha256:${sha256}`,
    })),
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: 'conformkit', ...totals })}>`,
    `  <testsuite${attributes({ name: kit, ...totals })}>`,
    '    <properties>',
    ...properties.map((property) => `      <property${attributes(property)}/>`),
    '    </properties>',
    ...testCases.map(element),
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n');
}
