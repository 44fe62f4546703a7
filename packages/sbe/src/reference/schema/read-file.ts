import { InputError, readBytes, readText } from '@conformkit/core';
import { charsetNamed } from '../charsets.js';
import { SbeError } from '../error.js';

const DECLARATION = /^(<\?xml[^>]*?encoding\s*=\s*["'])([^"']+)/;

/** The text of an XML file, in the encoding that it marks or declares. It then declares UTF-8, ready to be saved so. */
export function readXmlFile(file: string): string {
  try {
    const bytes = readBytes(file);
    const declared = DECLARATION.exec(bytes.toString('latin1', 0, 200))?.[2];
    const legacy = declared && !/^utf/i.test(declared) ? charsetNamed(declared)?.decode(bytes) : undefined;
    return (legacy ?? readText(file)).replace(DECLARATION, '$1UTF-8');
  } catch (error) {
    throw error instanceof InputError
      ? new SbeError(error.problem, { file, line: error.place?.line })
      : error;
  }
}
