import { type CommandCall, type CommandOutcome, stringifyJson } from '@conformkit/core';
import { asInput } from '../../domain/schema-files.js';
import { readXmlFile } from '../../reference/schema/read-file.js';
import { readXml } from '../../reference/schema/xml.js';
import { reportOf, reportText } from './report.js';
import { Source } from './source.js';

const sourceOf = (file: string): Source => asInput(() => new Source(readXml(file, readXmlFile)));

/** `compat OLD NEW`: whether NEW is a compatible extension of OLD. */
export function compat({ args: [older = '', newer = ''], options }: CommandCall): CommandOutcome {
  const report = reportOf({ older: sourceOf(older), newer: sourceOf(newer) });
  const output = options.json ? `${stringifyJson(report, 2)}\n` : reportText(report);
  return { output, faulty: !report.compatible };
}
