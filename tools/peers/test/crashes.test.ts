import { join } from 'node:path';
import { expect, test } from 'vitest';
import { schemaXml } from '../../../packages/sbe/test/xml.ts';
import { folder, needsPeer, PEERS, PYTHON, start } from '../../testing/harness.ts';

/** The kind of each reply of a Python driver: output, error or crash. */
async function replies(driver, requests, env = {}) {
  const input = requests.map(([op, value], id) => `${JSON.stringify({ id, op, input: value })}\n`).join('');
  const { stdout } = await start(PYTHON, [join(PEERS, driver)], { input, env });
  return stdout
    .trim()
    .split('\n')
    .map((line) => Object.keys(JSON.parse(line))[1]);
}

test.for([
  ['packageurl-js', 'purl/packageurl-js.mjs', 'parse', ['', 'pkg:', 'pkg:x/%zz']],
  ['purl', 'purl/purl.mjs', 'parse', ['', 'pkg:', 'pkg:x/%zz']],
  ['cache-digest-immutable', 'cache-digest/cache-digest-immutable.mjs', 'encode', [{ pbits: 32, uris: [] }]],
])(
  "the wrapper of %s tells the library's errors from the engine's",
  async ([name, file, op, inputs], context) => {
    needsPeer(context, `node_modules/${name}`);
    const wrapper = await import(join(PEERS, file));
    for (const input of inputs)
      await expect(async () => wrapper[op](input)).rejects.toSatisfy(wrapper.isRejection);
    await expect(async () => wrapper.missing.member).rejects.not.toSatisfy(wrapper.isRejection);
  },
);

test("Python's sbe rejects a value, but crashes on a schema that it cannot load", async (context) => {
  needsPeer(context, PYTHON);
  const xml = (type) => schemaXml('<field name="F" id="1" type="T"/>', type, { attributes: 'version="0"' });
  const files = folder({
    'good.xml': xml('<type name="T" primitiveType="uint8"/>'),
    'latin.xml': xml('<type name="T" primitiveType="char" length="2" characterEncoding="ISO-8859-1"/>'),
  });
  const encode = (file, fields) => ['encode', { schema: join(files, file), message: 'M', fields }];
  const requests = [
    encode('good.xml', { F: 1 }),
    encode('good.xml', { F: 256 }),
    encode('good.xml', {}),
    encode('good.xml', { F: 'the driver fails to convert this' }),
    encode('latin.xml', { F: 'too long' }),
  ];
  expect(await replies('sbe/python_sbe.py', requests)).toEqual([
    'output',
    'error',
    'error',
    'crash',
    'crash',
  ]);
});

test("the driver of packageurl-python takes only the library's own ValueError for a rejection", async (context) => {
  needsPeer(context, PYTHON);
  const library = folder({
    'packageurl.py': `class PackageURL:
    def from_string(text):
        scheme, rest = text.split(":")
        raise ValueError("invalid")
`,
  });
  const requests = ['pkg:', 'pkg'].map((text) => ['parse', text]);
  expect(await replies('purl/packageurl_python.py', requests, { PYTHONPATH: library })).toEqual([
    'error',
    'crash',
  ]);
});
