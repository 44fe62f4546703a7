import { existsSync, realpathSync, statSync } from 'node:fs';
import { DirectiveError, quote } from '../../problem.js';
import { includedFiles, withDeepStars } from '../../source.js';
import { type JournalFormat, NotSupported } from '../entries.js';

const OTHER_FORMATS = 'timeclock|timedot|csv|ssv|tsv|rules';
const OTHER_FORMAT = new RegExp(`^(${OTHER_FORMATS}):|\\.(${OTHER_FORMATS})$`, 'i');

const realPath = (file: string): string => (existsSync(file) ? realpathSync(file) : file);

/** hledger 1.25 takes the whole line, from the folder of a link. Later versions stop at a comment, and follow the link. */
function hledgerFiles(from: string, argument: string): string[] {
  const written = argument.replace(/;.*/, '').trimEnd();
  if (written === '') throw new DirectiveError('Syntax error: "include" needs a file or a glob');
  if (OTHER_FORMAT.test(written)) throw new NotSupported('timeclock, timedot and CSV files');
  if (written.includes('***')) throw new DirectiveError(`The glob ${quote(written)} has too many stars`);
  const attempts = [
    [from, argument],
    [from, written],
    [realPath(from), written],
  ] as const;
  for (const [file, path] of attempts) {
    const glob = withDeepStars(path.replace(/^journal:/, ''));
    const files = includedFiles(file, glob).filter((match) => statSync(match).isFile());
    if (files.length > 0) return files;
  }
  if (/<\d*-\d*>/.test(written)) throw new NotSupported('a range of numbers in a glob');
  return [];
}

/** The files that an `include` in the file `from` reads, in order. */
export function filesToInclude(from: string, argument: string, format: JournalFormat): string[] {
  if (format === 'ledger' && /^(timeclock|timedot|csv):|\.(timeclock|timedot|csv)$/.test(argument))
    throw new NotSupported('timeclock, timedot and CSV files');
  const files = format === 'ledger' ? includedFiles(from, argument) : hledgerFiles(from, argument);
  if (files.length === 0) throw new DirectiveError(`The include ${quote(argument)} does not match any files`);
  // Since 1.50, hledger skips the including file itself.
  return format === 'ledger' ? files : files.filter((file) => realPath(file) !== realPath(from));
}
