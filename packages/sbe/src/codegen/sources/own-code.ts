import { basename, resolve } from 'node:path';
import { asInput } from '../../domain/schema-files.js';
import { readXmlFile } from '../../reference/schema/read-file.js';
import { readXml } from '../../reference/schema/xml.js';
import { Refusal } from '../refusal.js';
import { keyOf } from '../schema-key.js';
import type { Source } from './source.js';

/** Code that the user has already generated, for one schema. */
export function ownCode(schema: string, folder: string): Source {
  const own = keyOf(asInput(() => readXml(schema, readXmlFile)));
  return {
    name: `code generated from ${basename(schema)}`,
    libraries: [],
    async codeFor({ key }) {
      if (key !== own) throw new Refusal('unsupported', `the code was generated from ${basename(schema)}`);
      return resolve(folder);
    },
  };
}
