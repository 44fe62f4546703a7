import { Decimal } from '../../decimal.js';
import { checkLimit } from '../../limits.js';
import { DirectiveError, quote } from '../../problem.js';

/** A number, and the decimal mark that it shows. */
export interface Figure {
  number: Decimal;
  mark?: string;
}

function figure(text: string, mark: string): Figure {
  const at = text.indexOf(mark);
  const digits = text.replace(/\D/g, '');
  return {
    number: new Decimal(BigInt(digits), at === -1 ? 0 : text.length - at - 1),
    mark: at === -1 ? undefined : mark,
  };
}

/** A double holds any whole number of this many digits exactly. */
const SAFE_DIGITS = 15;

/** Whether the other mark is here, with three digits between it and the next mark. */
function startsGroup(text: string, at: number, decimalMark: string): boolean {
  const groupMark = decimalMark === '.' ? ',' : '.';
  return at > 0 && text[at] === groupMark && (text[at + 4] === groupMark || text[at + 4] === decimalMark);
}

/** A short number in the usual form, such as `12`, `12.50` or `1,200.50`, which both dialects read alike. */
export function plainFigure(text: string, mark: string): Figure | undefined {
  if (text.length > SAFE_DIGITS) return undefined;
  let digits = 0;
  let places = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (text[at] === mark && places === 0 && at > 0 && at < text.length - 1)
      places = text.length - at - 1;
    else if (places > 0 || !startsGroup(text, at, mark)) return undefined;
  }
  return { number: new Decimal(BigInt(digits), places), mark: places > 0 ? mark : undefined };
}

const badNumber = (text: string): DirectiveError =>
  new DirectiveError(
    `Invalid amount: the separators in ${quote(text)} do not form digit groups and one decimal mark`,
  );

/** To Ledger a comma before three digits groups them, unless the commodity is known to have a decimal comma. */
export function ledgerFigure(text: string, known: string | undefined): Figure {
  if (known !== ',' && /^\d*(,(\d{3})+)*(\.\d*)?$/.test(text)) return figure(text, '.');
  const fraction = /^\d*(?:\.(?:\d{3})+)*(?:,(\d*))?$/.exec(text);
  if (fraction && (known === ',' || (fraction[1]?.length ?? 0) % 3 !== 0)) return figure(text, ',');
  throw badNumber(text);
}

/** The decimal mark of a number, or `undefined` if all its marks group digits. */
function hledgerDecimalMark(digits: string, declared: string | undefined): string | undefined {
  const [first, ...others] = digits.replace(/\d/g, '');
  const last = others.at(-1);
  if (last !== undefined) return last === first ? undefined : last;
  // A lone mark is the decimal mark, unless it is a space or a directive has declared another.
  const groupsDigits = /\d\D\d/.test(digits) && (first === ' ' || (declared && declared !== first));
  return groupsDigits ? undefined : first;
}

export function hledgerFigure(text: string, declared: string | undefined): Figure {
  const [digits = '', exponent] = text.replace(/\s/g, ' ').split(/e/i);
  const mark = hledgerDecimalMark(digits, declared);
  const groups = mark ? digits.slice(0, digits.lastIndexOf(mark)) : digits;
  if (mark === ' ' || !/^(\d+(\D)\d+(\2\d+)*|\d*)$/.test(groups) || (mark && groups.includes(mark)))
    throw badNumber(text);
  if (exponent !== undefined && /\D/.test(groups)) throw badNumber(text);
  const { number } = figure(digits, mark ?? '\0');
  const shifted = new Decimal(number.digits, number.places - Number(exponent ?? 0));
  if (exponent !== undefined && shifted.places > 255)
    throw new DirectiveError(`Invalid amount: ${quote(text)} has more than 255 decimal places`);
  checkLimit('digits', -shifted.places);
  return { number: shifted.places < 0 ? shifted.withPlaces(0) : shifted, mark };
}
