import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { conformkit, folder, needsUpstream, ROOT, UPSTREAM } from '../../../tools/testing/harness.ts';

const Ajv = createRequire(join(ROOT, 'tools/build/package.json'))('ajv');
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

async function exported(kit, ...options) {
  const out = folder();
  const { code, stdout, stderr } = await conformkit(kit)(['export', '--out', out, ...options]);
  expect(code, stderr).toBe(0);
  const leftOut = [...stdout.matchAll(/^Left out, since .+\n((?: {2}.+\n)+)/gm)].flatMap(([, ids]) =>
    ids.trim().split(/\n */),
  );
  return { out, stdout, leftOut: new Set(leftOut) };
}

const casesOf = async (kit, ...options) =>
  (await conformkit(kit).json(['list', '--include-superseded', ...options])).report.cases;

const sorted = (_, value) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** The PTA format has a conversion's source inline. */
function withSourceInline(testCase) {
  const { format, file } = testCase.input?.source ?? {};
  if (testCase.op !== 'convert' || !file) return testCase;
  const source = { format, inline: testCase.files[file] };
  return { ...testCase, input: { ...testCase.input, source }, files: undefined };
}

/** Ids do not count, since some formats have none. */
const meanings = (cases) =>
  cases
    .map(withSourceInline)
    .map(({ op, input, expected, rejects, mayReject, files, level, skip }) =>
      JSON.stringify(
        { op, input, expected, rejects: Boolean(rejects), mayReject, files, level, skip },
        sorted,
      ),
    )
    .sort();

async function expectSameBack(kit, ...options) {
  const [{ out, stdout, leftOut }, cases] = await Promise.all([
    exported(kit, ...options),
    casesOf(kit, ...options),
  ]);
  const held = cases.filter(({ id }) => !leftOut.has(id));
  expect(stdout).toContain(`Wrote ${held.length} of ${cases.length} cases`);
  const back = await casesOf(kit, '--suite', out);
  // A plan is read as a whole and also in its parts.
  if (kit === 'sbe') expect(back.filter(({ input }) => input.plan)).toHaveLength(held.length);
  else expect(meanings(back)).toEqual(meanings(held));
  return out;
}

test.for(['purl', 'cache-digest', 'sbe', 'ledger', 'exercism'])(
  'each %s case reads back, or is named as left out',
  async (kit) => {
    const out = await expectSameBack(kit);
    const { findings } = (await conformkit(kit).json(['lint', out])).report;
    // Upstream's queen-attack has these keys, so our cases for it must have them too.
    expect(findings.filter(({ message }) => !/"(white|black)_queen" is not lower/.test(message))).toEqual([]);
  },
);

test('the official Exercism data comes back with no change at all', async (context) => {
  needsUpstream(context);
  const { out } = await exported('exercism', '--suite', 'official');
  const { report } = await conformkit('exercism').json(['diff', 'official', out]);
  expect(report.changes).toEqual([]);
});

test.for(['purl', 'ledger'])('the official %s suite reads back', async (kit, context) => {
  needsUpstream(context);
  await expectSameBack(kit, '--suite', 'official');
});

test.for([
  ['purl', 'purl-test.json', 'purl-spec/schemas/purl-test.schema-0.2.json'],
  ['exercism', 'canonical-data.json', 'problem-specifications/canonical-data.schema.json'],
  ['ledger', 'manifest.json', 'pta-standards/tests/harness/manifest.schema.json'],
  ['ledger', 'tests.json', 'pta-standards/tests/harness/test-case.schema.json'],
])("%s: each %s passes upstream's schema", async ([kit, name, schema], context) => {
  needsUpstream(context);
  const validate = new Ajv({ strict: false, validateFormats: false }).compile(readJson(UPSTREAM, schema));
  const { out } = await exported(kit);
  const values = readdirSync(out, { recursive: true })
    .filter((file) => file.endsWith(name))
    .map((file) => readJson(out, file))
    .flatMap((value) => (name === 'tests.json' ? value.tests : [value]));
  expect(values.length).toBeGreaterThan(0);
  expect(values.flatMap((value) => (validate(value) ? [] : validate.errors))).toEqual([]);
});

test('it overwrites only with --force', async () => {
  const out = folder({ 'purl-test.json': { mine: true } });
  expect((await conformkit('purl')(['export', '--out', out])).code).toBe(2);
  expect(readJson(out, 'purl-test.json')).toEqual({ mine: true });
  expect((await conformkit('purl')(['export', '--out', out, '--force'])).code).toBe(0);
  expect(readJson(out, 'purl-test.json')).toHaveProperty('tests');
});

test('it writes nothing when the format can hold no case', async () => {
  const out = folder();
  const { code, stderr } = await conformkit('cache-digest')(['export', '--out', out, '--op', 'decode']);
  expect([code, readdirSync(out)]).toEqual([2, []]);
  expect(stderr).toContain('the format has only encoding');
});
