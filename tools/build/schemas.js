// Turns each schemas/NAME.schema.json of the current package into generated/NAME.js (an Ajv validator) and
// generated/NAME.d.ts (its types), so the schema is the one source of both and no command loads Ajv.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import standalone from 'ajv/dist/standalone/index.js';
import { compile } from 'json-schema-to-typescript';

const SUFFIX = '.schema.json';

function validatorOf(schema, file) {
  const ajv = new Ajv({
    code: { source: true, esm: true },
    allErrors: true,
    verbose: true,
    ownProperties: true,
    allowUnionTypes: true,
    strictTypes: false,
    // Counting code points would make the validator import Ajv at run time.
    unicode: false,
    logger: false,
  });
  const code = standalone(ajv, ajv.compile(schema));
  if (code.includes('require(')) throw new Error(`${file} uses a keyword that needs Ajv at run time`);
  return code;
}

function forTypes(key, value) {
  // Rules that span several fields stand under allOf, and have no form as a type.
  if (key === 'allOf') return undefined;
  const allowsAnything = typeof value?.description === 'string' && Object.keys(value).length === 1;
  return allowsAnything ? { ...value, tsType: 'unknown' } : value;
}

async function typesOf(schema) {
  const shape = JSON.parse(JSON.stringify(schema, forTypes));
  const types = await compile(shape, schema.title, { bannerComment: '', format: false });
  return `${types}\nexport declare function validate(data: unknown): data is ${schema.title};\n`;
}

export async function compileSchemas() {
  mkdirSync('generated');
  for (const file of readdirSync('schemas').filter((name) => name.endsWith(SUFFIX))) {
    const schema = JSON.parse(readFileSync(`schemas/${file}`, 'utf8'));
    const name = file.slice(0, -SUFFIX.length);
    writeFileSync(`generated/${name}.js`, validatorOf(schema, file));
    writeFileSync(`generated/${name}.d.ts`, await typesOf(schema));
  }
}
