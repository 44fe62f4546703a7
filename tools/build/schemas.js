// Turns each schemas/NAME.schema.json of the current package into generated/NAME.js (an Ajv validator) and
// generated/NAME.d.ts (its types), so the schema is the one source of both and no command loads Ajv.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import standalone from 'ajv/dist/standalone/index.js';
import { transformSync } from 'esbuild';
import { compile } from 'json-schema-to-typescript';

const SUFFIX = '.schema.json';

/**
 * @param {object} schema
 * @param {import('ajv').Options} options
 * @param {string} name
 */
function codeOf(schema, options, name) {
  const ajv = new Ajv2020({
    ...options,
    code: { source: true },
    ownProperties: true,
    allowUnionTypes: true,
    strictTypes: false,
    // Counting code points would make the validator import Ajv at run time.
    unicode: false,
    logger: false,
  });
  const code = standalone.default(ajv, ajv.compile(schema));
  if (code.includes('require('))
    throw new Error(`${name}${SUFFIX} uses a keyword that needs Ajv at run time`);
  return code;
}

/**
 * Most of a validator's code builds its errors. So the bundle gets a small one that only gives the verdict, and
 * the full one is loaded for data that fails.
 * @param {Record<string, unknown>} schema
 * @param {string} name
 */
function writeValidator(schema, name) {
  const { $schema, $id, $defs, ...rules } = schema;
  // Under "not", Ajv builds no errors.
  const verdictOnly = { $schema, $id, $defs, not: { not: rules } };
  const small = codeOf(verdictOnly, { messages: false }, name);
  const full = codeOf(schema, { allErrors: true, verbose: true }, name);
  // It is kept in a string until its first use, since Node skips a string much faster than code.
  const body = `${transformSync(small, { minify: true, format: 'cjs' }).code}return module.exports;`;
  writeFileSync(`dist/${name}.errors.cjs`, full);
  writeFileSync(
    `generated/${name}.js`,
    `import { createRequire } from 'node:module';
const body = ${JSON.stringify(body)};
let accepts;
export function validate(data) {
  accepts ??= new Function('module', body)({});
  validate.errors = null;
  if (accepts(data)) return true;
  const explain = createRequire(import.meta.url)('../dist/${name}.errors.cjs');
  const valid = explain(data);
  validate.errors = explain.errors;
  return valid;
}
`,
  );
}

/**
 * @param {string} key
 * @param {unknown} value
 */
function forTypes(key, value) {
  // allOf holds the rules that span several fields, which a type cannot express.
  if (key === 'allOf') return undefined;
  if (typeof value !== 'object' || value === null || !('description' in value)) return value;
  const allowsAnything = typeof value.description === 'string' && Object.keys(value).length === 1;
  return allowsAnything ? { ...value, tsType: 'unknown' } : value;
}

/** @param {{ title: string }} schema */
async function typesOf(schema) {
  const shape = JSON.parse(JSON.stringify(schema, forTypes));
  const types = await compile(shape, schema.title, { bannerComment: '', format: false });
  return `${types}\nexport declare function validate(data: unknown): data is ${schema.title};\n`;
}

/**
 * A `$ref` to a schema in the same folder is replaced by that schema.
 * @param {string} file
 * @returns {{ title: string } & Record<string, unknown>}
 */
function readSchema(file) {
  return JSON.parse(readFileSync(`schemas/${file}`, 'utf8'), (_, value) => {
    if (typeof value?.$ref !== 'string' || !value.$ref.endsWith(SUFFIX)) return value;
    const { $schema, ...rules } = readSchema(value.$ref);
    return rules;
  });
}

export async function compileSchemas() {
  for (const folder of ['generated', 'dist']) mkdirSync(folder);
  for (const file of readdirSync('schemas').filter((name) => name.endsWith(SUFFIX))) {
    const schema = readSchema(file);
    const name = file.slice(0, -SUFFIX.length);
    writeValidator(schema, name);
    writeFileSync(`generated/${name}.d.ts`, await typesOf(schema));
  }
}
