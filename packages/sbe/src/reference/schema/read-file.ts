import { isUtf8 } from 'node:buffer';
import { decodeText, InputError, readBytes } from '@conformkit/core';
import { charsetNamed } from '../charsets.js';
import { SbeError } from '../error.js';

const DECLARATION = /^(<\?xml[^>]*?encoding\s*=\s*["'])([^"']+)/;
/** Comments and descriptions. A CDATA section is matched too, since what looks like them in there is a value. */
const PROSE = /<!\[CDATA\[.*?(?:\]\]>|$)|<!--.*?(?:-->|$)|\sdescription\s*=\s*(?:"[^"<]*"|'[^'<]*')/gs;

/** Prose is often pasted in from a legacy code page. No bytes on the wire depend on it, so `?` can stand in. */
function withoutStrayBytes(bytes: Buffer): Buffer {
  if (isUtf8(bytes)) return bytes;
  const repaired = bytes.toString('latin1').replace(PROSE, (text) => {
    if (text.startsWith('<![') || isUtf8(Buffer.from(text, 'latin1'))) return text;
    return text.replace(/[\x80-\xff]/g, '?');
  });
  return Buffer.from(repaired, 'latin1');
}

/** UTF-16 and UTF-32 have zeros too, but there a tag or white space comes first. */
function isBinary(bytes: Buffer): boolean {
  const start = bytes.toString('latin1', 0, 64);
  return start.includes('\0') && !/^[\xfe\xff]*[<\s]/.test(start.replaceAll('\0', ''));
}

/** Reads an XML file by its byte-order mark or declared encoding. The result declares UTF-8, so it can be saved. */
export function readXmlFile(file: string): string {
  try {
    const bytes = readBytes(file);
    if (isBinary(bytes)) throw new SbeError('expected an XML schema, found a binary file', { file });
    const declared = DECLARATION.exec(bytes.toString('latin1', 0, 200))?.[2];
    const legacy = declared && !/^utf/i.test(declared) ? charsetNamed(declared)?.decode(bytes) : undefined;
    return (legacy ?? decodeText(withoutStrayBytes(bytes), file)).replace(DECLARATION, '$1UTF-8');
  } catch (error) {
    if (error instanceof InputError) throw new SbeError(error.problem, { file, line: error.place?.line });
    throw error;
  }
}
