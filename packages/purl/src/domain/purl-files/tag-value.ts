import { InputError } from '@conformkit/core';
import { isPurlKind } from './fields.js';
import type { FoundPurl, Line } from './found.js';

const EXTERNAL_REF = /^\s*ExternalRef\s*:\s*\S+\s+(\S+)\s*/;
const OPENS_TEXT = /^\s*\w+\s*:\s*<text>/;

/** The PURLs of an SPDX tag-value document. */
export function* tagValuePurls(lines: Iterable<Line>, file: string): Iterable<FoundPurl> {
  let textOpenedAt: number | undefined;
  for (const { text, line } of lines) {
    if (OPENS_TEXT.test(text)) textOpenedAt ??= line;
    if (textOpenedAt !== undefined) {
      if (text.includes('</text>')) textOpenedAt = undefined;
      continue;
    }
    const [start = '', kind = ''] = EXTERNAL_REF.exec(text) ?? [];
    if (isPurlKind(kind))
      yield { purl: text.slice(start.length).trimEnd(), place: { file, line, column: start.length + 1 } };
  }
  if (textOpenedAt !== undefined)
    throw new InputError('this <text> is never closed', { file, line: textOpenedAt });
}
