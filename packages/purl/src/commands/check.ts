import { type CommandCall, type CommandOutcome, InputError } from '@conformkit/core';
import { readPurls } from '../domain/purl-files/index.js';
import { prettyCheck } from './check-pretty.js';
import { checkReport } from './check-report.js';

/** The command escapes unprintable characters in a way that JSON lacks, so none may be left. */
function asciiJson(report: object): string {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(report, null, 2).replace(/[\u007f-\uffff]/g, escaped)}\n`;
}

export function check({ args, options, notice }: CommandCall): CommandOutcome {
  const { reporter = 'pretty', strict, verbose } = options;
  if (reporter !== 'pretty' && reporter !== 'json')
    throw new InputError(`--reporter must be pretty or json, not ${JSON.stringify(reporter)}`);
  const unreadable: string[] = [];
  const purls = readPurls(args, notice, ({ message }) => {
    unreadable.push(message);
    notice(`error: ${message}`);
  });
  const report = { ...checkReport(purls), unreadable };
  const { invalid, notCanonical } = report.summary;
  return {
    output: reporter === 'json' ? asciiJson(report) : prettyCheck(report, verbose === true),
    faulty: invalid > 0 || (strict === true && notCanonical > 0),
    incomplete: unreadable.length > 0,
  };
}
