import { InputError, readBytes, readText } from '@conformkit/core';
import { charsetNamed } from '../charsets.js';
import { SbeError } from '../error.js';

const DECLARATION = /^(<\?xml[^>]*?encoding\s*=\s*["'])([^"']+)/;

/** Reads an XML file by its byte-order mark or declared encoding. The result declares UTF-8, so it can be saved. */
export function readXmlFile(file: string): string {
  try {
    const bytes = readBytes(file);
    const declared = DECLARATION.exec(bytes.toString('latin1', 0, 200))?.[2];
    const legacy = declared && !/^utf/i.test(declared) ? charsetNamed(declared)?.decode(bytes) : undefined;
    return (legacy ?? readText(file)).replace(DECLARATION, '$1UTF-8');
  } catch (error) {
    if (error instanceof InputError) throw new SbeError(error.problem, { file, line: error.place?.line });
    throw error;
  }
}
