// A driver for the Rust code that the crate sbe_gen generates.
import { join } from 'node:path';
import { INSTALLED, language } from './build.js';
import { kit } from './kit.js';

/** @import { Source } from './kit.js' */

/**
 * sbe_gen takes the byte order as an option, not from the schema.
 * @param {string} schema
 */
function endianOf(schema) {
  try {
    return kit.readXml(schema, kit.readXmlFile).get('byteOrder') === 'bigEndian' ? 'big' : 'little';
  } catch {
    // Refusing a schema that cannot be read is up to the generator.
    return 'little';
  }
}

const GENERATOR = join(INSTALLED, 'bin/sbe_gen');
const { stdout: versionLine } = await kit.runTool([GENERATOR, '--version']);

/** @type {Source} */
const source = {
  name: 'sbe_gen',
  version: versionLine.trim().split(' ').at(-1),
  libraries: [],
  async codeFor({ schema, out }) {
    const options = ['--input', schema, '--output', out, '--endian', endianOf(schema)];
    const { code, stderr } = await kit.runTool([GENERATOR, ...options]);
    if (code === 0) return out;
    if (code === 1) throw new kit.Refusal('error', `the generator refused the schema: ${stderr.trim()}`);
    throw new kit.Refusal('crash', `the generator failed: ${stderr.trim()}`);
  },
};

await kit.inWorkspace((folder) =>
  kit.serve(new kit.Codecs({ language, source, libraries: [] }, folder), source),
);
