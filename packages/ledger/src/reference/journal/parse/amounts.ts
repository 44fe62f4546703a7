import { Amount } from '../../amount.js';
import { checkBytes, limited } from '../../limits.js';
import { DirectiveError } from '../../problem.js';
import type { Commodities } from '../commodities.js';
import { type JournalFormat, NotSupported } from '../entries.js';
import { type Figure, hledgerFigure, ledgerFigure, plainFigure } from './numbers.js';
import type { Scanner } from './scanner.js';

const SYNTAX = {
  ledger: {
    number: /[\d.,]*\d/y,
    symbol:
      /"[^"]*"|(?!(?:and|div|else|false|if|or|not|true)\b)(?!")(?:[^ \t\d.,;:?!+*/^&|=<>{}[\]()@~\\-]|\\.)+/y,
  },
  hledger: {
    number: /(?=[.,]?\d)\d*(?:[., \u00a0\u2002\u2003\u2008\u2009\u202f\u205f]\d+)*[.,]?(?:[eE][+-]?\d+)?/y,
    symbol: /"[^";]*"|[^ \t\d+.@*;"{}=-]+/y,
  },
};

/** A sample amount, with the decimal mark that it shows. */
export interface Style {
  sample: Amount;
  mark: string;
}

/** What decides how an amount is read at some point of a journal. */
export interface AmountContext {
  format: JournalFormat;
  commodities: Commodities;
  /** From Ledger's `alias` under `commodity`. */
  commodityAliases: Map<string, string>;
  /** From hledger's `decimal-mark`, and its `D` for bare numbers. */
  decimalMark?: string;
  defaultStyle?: Style;
}

function signOf(scanner: Scanner, format: JournalFormat): number {
  if (scanner.accept('-')) return -1;
  if (format === 'hledger') scanner.accept('+');
  return 1;
}

function figureOf(
  text: string,
  currency: string,
  { format, commodities, decimalMark, defaultStyle }: AmountContext,
): Figure {
  const known = decimalMark ?? commodities.marks.get(currency) ?? defaultStyle?.mark;
  const plain = plainFigure(text, known === ',' ? ',' : '.');
  if (plain) return plain;
  return format === 'ledger' ? ledgerFigure(text, known) : hledgerFigure(text, known);
}

/** A commodity, without its quotes or backslashes. */
export function readSymbol(scanner: Scanner, format: JournalFormat): string | undefined {
  const symbol = scanner.match(SYNTAX[format].symbol);
  if (symbol === '""' && format === 'ledger')
    throw new DirectiveError('Syntax error: the commodity "" has no name');
  if (symbol?.startsWith('"')) return symbol.slice(1, -1);
  return format === 'ledger' && symbol?.includes('\\') ? symbol.replace(/\\(.)/g, '$1') : symbol;
}

/** `$-1.50`, `-1,50 EUR` or `2 "Fund A"`, with the decimal mark that it shows. Nothing, if there is no number. */
export function scanAmount(
  scanner: Scanner,
  context: AmountContext,
): { amount: Amount; mark?: string } | undefined {
  const { format } = context;
  const { number: NUMBER } = SYNTAX[format];
  const start = scanner.at;
  let sign = signOf(scanner, format);
  // Ledger takes a number that starts with its decimal mark only after the commodity, or alone.
  const isBare = format === 'ledger' && (scanner.peek() === '.' || scanner.peek() === ',');
  let digits = scanner.match(NUMBER);
  const symbol = isBare ? undefined : readSymbol(scanner, format);
  if (digits === undefined && symbol !== undefined) {
    const inner = signOf(scanner, format);
    sign *= inner;
    const afterSign = scanner.at;
    digits = scanner.match(NUMBER);
    if (format === 'ledger' && inner < 0 && digits && scanner.at - digits.length > afterSign)
      digits = undefined;
  }
  if (digits === undefined) {
    scanner.at = start;
    return undefined;
  }
  if (format === 'ledger') {
    checkBytes('ledgerWord', digits);
    checkBytes('ledgerWord', symbol ?? '');
  }
  const currency = context.commodities.symbols.shared(
    context.commodityAliases.get(symbol ?? '') ?? symbol ?? '',
  );
  const { number, mark } = figureOf(digits, currency, context);
  limited(number);
  const signed = sign < 0 ? number.negated() : number;
  const sample = symbol === undefined ? context.defaultStyle?.sample : undefined;
  if (!sample) return { amount: new Amount(signed, currency), mark };
  const places = Math.max(signed.places, sample.number.places);
  return { amount: new Amount(signed.withPlaces(places), sample.currency), mark };
}

/** With `learns`, Ledger takes the commodity's precision and decimal comma from it, as it does from postings but not prices. */
export function readAmount(scanner: Scanner, context: AmountContext, learns: boolean): Amount {
  const scanned = scanAmount(scanner, context);
  if (!scanned && context.format === 'ledger' && /^\s*--[\d.,]+\s*($|;)/.test(scanner.rest))
    throw new NotSupported('a number with two minus signs');
  if (!scanned) throw scanner.unexpected('an amount, such as $1.50 or 1.50 EUR');
  const { amount, mark } = scanned;
  if (learns) context.commodities.see(amount);
  if (learns && mark === ',' && context.format === 'ledger' && amount.currency)
    context.commodities.marks.set(amount.currency, mark);
  return amount;
}
