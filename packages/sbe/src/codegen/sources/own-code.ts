import { basename, resolve } from 'node:path';
import { asInput } from '../../domain/schema-files.js';
import { readXmlFile } from '../../reference/schema/read-file.js';
import { readXml } from '../../reference/schema/xml.js';
import { Refusal } from '../refusal.js';
import { keyOf } from '../schema-key.js';
import { sourceFiles } from '../source-files.js';
import type { Source } from './source.js';
import { checkStamp } from './stamp.js';

/** Code that the user has already generated, for one schema. */
export function ownCode(schema: string, folder: string, extension: string): Source {
  const root = asInput(() => readXml(schema, readXmlFile));
  checkStamp(schema, root, sourceFiles(folder, extension));
  const own = keyOf(root);
  return {
    name: `code generated from ${basename(schema)}`,
    schema,
    libraries: [],
    async codeFor({ key }) {
      if (key !== own) throw new Refusal('unsupported', `the code was generated from ${basename(schema)}`);
      return resolve(folder);
    },
  };
}
