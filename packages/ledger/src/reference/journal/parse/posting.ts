import { Amount } from '../../amount.js';
import type { Decimal } from '../../decimal.js';
import { DirectiveError } from '../../problem.js';
import { blankPosting, NotSupported, type PostingKind, type WrittenPosting } from '../entries.js';
import { readAmount } from './amounts.js';
import { readDate } from './dates.js';
import { Scanner } from './scanner.js';
import { fullAccount, type Scope } from './scope.js';
import { HLEDGER_SPACE, withPlainSpaces } from './spaces.js';

/** Two spaces end an account's name; in Ledger a tab does too. */
const ACCOUNT_END = { ledger: / {2}| ?\t/, hledger: new RegExp(HLEDGER_SPACE + HLEDGER_SPACE) };

function amountOrExpression(scanner: Scanner, scope: Scope, learns: boolean): Amount {
  if (scope.expressions && scanner.peek() === '(') return scope.expressions.amount(scanner, learns);
  return readAmount(scanner, scope, learns);
}

function forAllUnits(price: Amount, units: Decimal, isTotal: boolean): Amount {
  if (!isTotal) return new Amount(price.number.times(units), price.currency);
  return units.sign < 0 ? price.negated() : price;
}

/** Reads a lot's price after its `{`, and gives one spelling for all the ways to write it. */
function lotPrice(scanner: Scanner, scope: Scope, posting: WrittenPosting, units: Amount): string {
  const isTotal = scanner.accept('{');
  const fixed = scanner.accept('=') ? '=' : '';
  const price =
    scope.format === 'hledger' && scanner.peek() === '}' ? undefined : readAmount(scanner, scope, false);
  scanner.expect(isTotal ? '}}' : '}');
  posting.basis = price && forAllUnits(price, units.number, isTotal);
  if (!price || scope.format === 'hledger') return '{}';
  if (isTotal && units.number.sign === 0)
    throw new DirectiveError('Division by zero: a total lot price needs some units');
  const each = isTotal ? price.number.dividedBy(units.number.abs()) : price.number;
  return `{${fixed}${each.trimmed()} ${price.currency}}`;
}

function lotAnnotation(
  scanner: Scanner,
  scope: Scope,
  posting: WrittenPosting,
  units: Amount,
): string | undefined {
  if (scanner.accept('{')) return lotPrice(scanner, scope, posting, units);
  if (scanner.peek() === '[') {
    const date = scanner.match(/\[[^\]]*\]/y)?.slice(1, -1) ?? scanner.rest;
    return `[${readDate(date.trim(), scope.format, scope.year)}]`;
  }
  if (scope.format === 'ledger' && scanner.match(/\(\(/y))
    throw new NotSupported('a lot valuation expression, ((…))');
  return scanner.match(/\((?!@)[^)]*\)/y);
}

function readLot(scanner: Scanner, scope: Scope, posting: WrittenPosting, units: Amount): boolean {
  const annotation = lotAnnotation(scanner, scope, posting, units);
  if (annotation === undefined) return false;
  // The order in which they are written does not count.
  posting.lot = [...(posting.lot?.split('\t') ?? []), annotation].sort().join('\t');
  return true;
}

function readLots(scanner: Scanner, scope: Scope, posting: WrittenPosting, units: Amount): void {
  const next = (): string => {
    // hledger ignores a valuation expression.
    if (scope.format === 'hledger') scanner.match(/\(\([^)]*\)\)/y);
    return scanner.peek();
  };
  let seen = '';
  for (let opening = next(); readLot(scanner, scope, posting, units); opening = next()) {
    if (seen.includes(opening))
      throw new DirectiveError('An amount may have only one lot price, one lot date and one lot note');
    seen += opening;
  }
}

function readPrice(scanner: Scanner, scope: Scope, posting: WrittenPosting, units: Amount): void {
  const sign = scanner.match(/@@?|\(@@?\)/y);
  if (!sign) return;
  if (scope.format === 'ledger') scanner.accept('=');
  const price = amountOrExpression(scanner, scope, false);
  if (scope.format === 'ledger' && price.number.sign < 0)
    throw new DirectiveError("A posting's cost may not be negative");
  posting.cost = forAllUnits(price, units.number, sign.includes('@@'));
  if (scope.format === 'hledger') posting.pricePlaces = price.number.places;
  if (scope.format === 'ledger' && scanner.peek() !== '') {
    const annotated = { ...posting, lot: undefined };
    readLots(scanner, scope, annotated, price);
    posting.costLot = annotated.lot;
  }
  if (scope.format === 'ledger' && price.currency === units.currency && posting.lot === posting.costLot)
    throw new DirectiveError("A posting's cost must be in another commodity than its amount");
}

function readAmounts(scanner: Scanner, scope: Scope, posting: WrittenPosting, isTemplate: boolean): void {
  const isLedger = scope.format === 'ledger';
  if (isTemplate && !isLedger) scanner.accept('*');
  if (isTemplate && isLedger && scanner.peek() === '(') {
    posting.formula = scanner.match(/[^;]*\)/y) ?? scanner.rest;
  } else if (!';='.includes(scanner.peek())) {
    const units = amountOrExpression(scanner, scope, isLedger);
    posting.units = units;
    if (scanner.peek() === '') return;
    readLots(scanner, scope, posting, units);
    readPrice(scanner, scope, posting, units);
    if (!isLedger) readLots(scanner, scope, posting, units);
  }
  if (scanner.accept('=')) {
    const sole = !isLedger && scanner.accept('=');
    const inclusive = !isLedger && scanner.accept('*');
    const amount = amountOrExpression(scanner, scope, isLedger);
    const priced = blankPosting(posting.account, posting.kind, posting.line);
    priced.lot = posting.lot;
    if (!isLedger) readPrice(scanner, scope, priced, amount);
    else if (readLot(scanner, scope, priced, amount)) throw new NotSupported('a lot in a balance assertion');
    if (inclusive && priced.cost && !posting.units)
      throw new NotSupported('a price in an assignment with =*');
    posting.assertion = { amount, sole, inclusive, cost: priced.cost };
  }
  if (scanner.accept(';')) posting.comment = scanner.rest.trim();
  else if (scanner.peek() !== '')
    throw scanner.unexpected('a price, an assertion, a comment or the end of the line after the amount');
}

function kindOf(brackets: string): PostingKind {
  if (brackets === '()') return 'virtual';
  if (brackets === '[]') return 'balanced-virtual';
  return 'real';
}

/** A posting's line, without its indent. In a template, the posting of an automated transaction, amounts may be factors. */
export function readPosting(text: string, line: number, scope: Scope, isTemplate: boolean): WrittenPosting {
  const status = text[0] === '*' || text[0] === '!' ? text[0] : undefined;
  const isHledger = scope.format === 'hledger';
  const body = status ? text.slice(1).replace(isHledger ? /^\s+/ : /^[ \t]+/, '') : text;
  const end = body.search(ACCOUNT_END[scope.format]);
  let name = end === -1 ? body : body.slice(0, end);
  if (isHledger) name = withPlainSpaces(name).trimEnd();
  if (name === '' || name[0] === ';') throw new DirectiveError('Syntax error: the posting has no account');
  const brackets = name[0] === '(' || name[0] === '[' || name[0] === '<' ? name[0] + name.at(-1) : '';
  const kind = kindOf(brackets);
  if (brackets === '<>' && scope.format === 'ledger') throw new NotSupported('a deferred posting, <…>');
  if (!isHledger && name.includes('::')) throw new NotSupported('an account name with an empty part, "::"');
  if (kind !== 'real') name = name.slice(1, -1);
  // hledger takes off inner pairs of brackets too.
  while (isHledger && kind !== 'real' && kindOf(name.charAt(0) + name.at(-1)) !== 'real')
    name = name.slice(1, -1);
  const account = fullAccount(name, scope);
  const posting = blankPosting(account, kind, line, status);
  if (end !== -1) readAmounts(new Scanner(body.slice(end), isHledger), scope, posting, isTemplate);
  return posting;
}
