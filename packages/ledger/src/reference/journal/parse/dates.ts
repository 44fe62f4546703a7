import { isoDate } from '../../dates.js';
import { DirectiveError, quote } from '../../problem.js';
import type { JournalFormat } from '../entries.js';

const FORMS = {
  ledger: /^(?:(\d{4})[-/.])?(\d\d?)(?:[-/.](\d\d?))?$/,
  hledger: /^(?:(\d{4,})(?=-\d+-|\/\d+\/|\.\d+\.).)?(\d\d?)[-/.](\d\d?)$/,
};

/** `2024-01-31`, `2024/1/31` or `2024.01.31`; without a year, it is in the one given. */
export function readDate(text: string, format: JournalFormat, defaultYear: number): string {
  const [, year, month, day] = FORMS[format].exec(text) ?? [];
  if (!month || (!year && !day))
    throw new DirectiveError(`Invalid date ${quote(text)}; expected one such as 2024-01-31`);
  const inYear = Number(year ?? defaultYear);
  if (format === 'ledger' && inYear < 1400)
    throw new DirectiveError(`Invalid date ${quote(text)}: Ledger takes no year before 1400`);
  if (format === 'ledger' || (inYear >= 1 && inYear <= 9999))
    return isoDate(inYear, Number(month), Number(day ?? 1));
  // hledger takes any year, and the calendar repeats every 400.
  return (
    String(inYear).padStart(4, '0') + isoDate(2000 + (inYear % 400), Number(month), Number(day)).slice(4)
  );
}

const MONTH =
  '(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)';
const WEEKDAY =
  '(?:mon(?:day)?|tue(?:sday)?|wed(?:nesday)?|thu(?:rsday)?|fri(?:day)?|sat(?:urday)?|sun(?:day)?)';
const UNIT = '(?:day|week|month|quarter|year)';
const NTH = '\\d+(?:st|nd|rd|th)';
const DATE = `(?:\\d+(?:[-/.]\\d+){0,2}|(?:\\d{4})?q[1-4]|(?:this|next|last) ?${UNIT}|today|tomorrow|yesterday|${MONTH}(?: \\d{4})?|\\d+ ${UNIT}s? (?:ago|hence|ahead))`;
const HLEDGER_DATE = `(?:${DATE}|(?:this|next|last) ?(?:${MONTH}|${WEEKDAY}|${UNIT}s)|(?:in ?)?[+-]? ?\\d+ ?${UNIT}s?(?: ?(?:ago|ahead))?)`;
const span = (date: string): string =>
  `(?:(?:(?:from|since|in) ?)?${date})? ?(?:(?:to|until|\\.\\.|-) ?(?:${date})?)?`;
const INTERVAL = `daily|(?:bi)?weekly|(?:bi)?monthly|quarterly|yearly|every (?:\\d+ ${UNIT}s|${UNIT})`;
const HLEDGER_INTERVAL = `fortnightly|every ?(?:(?:\\d+ ?${UNIT}s|${UNIT})|${NTH} ?(?:day(?: of (?:week|month))?|${WEEKDAY}(?: of month)?)|(?:\\d+[-/.]\\d+|${NTH} ${MONTH}|${MONTH} ${NTH})(?: of year)?|${WEEKDAY}(?:,${WEEKDAY})*|weekday|weekendday)`;
const PERIODS = {
  ledger: `^${span(DATE)} ?(?:${INTERVAL})? ?${span(DATE)}$`,
  hledger: `^(?:${INTERVAL}|${HLEDGER_INTERVAL})? ?${span(HLEDGER_DATE)}$`,
};

/** Checks the period of a periodic transaction, which has no effect on balances. */
export function checkPeriod(text: string, format: JournalFormat): void {
  const period = new RegExp(PERIODS[format], 'i');
  if ((text === '' && format === 'hledger') || text.length > 200 || !period.test(text.replace(/\s+/g, ' '))) {
    throw new DirectiveError(`Invalid period ${quote(text)}; expected one such as "monthly from 2024-01-01"`);
  }
}
