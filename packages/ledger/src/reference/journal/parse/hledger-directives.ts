import { DirectiveError, quote } from '../../problem.js';
import { NotSupported } from '../entries.js';
import type { HledgerBooks } from '../hledger-books.js';
import { Aliases } from './aliases.js';
import { readAmount, readSymbol, type Style, scanAmount } from './amounts.js';
import { type Directive, marketPrice } from './directives.js';
import { regexAlias } from './posix-regex.js';
import { Scanner } from './scanner.js';
import { fullAccount, type Scope } from './scope.js';
import { HLEDGER_SPACE, withPlainSpaces } from './spaces.js';
import { accountType } from './tags.js';

/** Ledger's directives that hledger reads and ignores. */
const IGNORED =
  /^(?:--|(?:A|bucket|N|payee|tag) .|(?:assert|capture|check|define|eval|expr|pop|python|value|end tag|(?:end )?apply (?:fixed|tag)|end apply year)\b)/;
const GAP = new RegExp(`${HLEDGER_SPACE}{2,}`);

function expectEnd(scanner: Scanner): void {
  if (!';'.includes(scanner.peek())) throw scanner.unexpected('a comment or the end of the line');
}

function readStyle(scanner: Scanner, scope: Scope): Style {
  const { amount, mark } = scanAmount(scanner, scope) ?? {};
  if (!amount) throw scanner.unexpected('a sample amount, such as $1,000.00');
  if (!mark)
    throw new DirectiveError(
      'The sample amount of a commodity must have a decimal mark, as in 1000.00 or 1000.',
    );
  return { sample: amount, mark };
}

function declareFormat(text: string, scope: Scope): string {
  const scanner = new Scanner(text, true);
  const { sample, mark } = readStyle(scanner, scope);
  expectEnd(scanner);
  scope.commodities.declare(sample);
  scope.commodities.marks.set(sample.currency, mark);
  return sample.currency;
}

function commodity({ argument, body }: Directive, scope: Scope): void {
  if (/\d/.test(argument.replace(/"[^"]*"|;.*/g, ''))) {
    declareFormat(argument, scope);
    if (body.some((line) => !/^[;#*]/.test(line)))
      throw new DirectiveError('Syntax error: only comments may follow a commodity that has a sample amount');
    return;
  }
  const scanner = new Scanner(argument, true);
  const symbol = readSymbol(scanner, 'hledger');
  if (symbol === undefined) throw scanner.unexpected('a commodity');
  expectEnd(scanner);
  const formats = body.flatMap((line) => /^format(.*)/.exec(line)?.[1] ?? []);
  // Each declaration replaces the one before, even if it has no format.
  if (formats.length === 0) scope.commodities.undeclare(symbol);
  for (const format of formats)
    if (declareFormat(format, scope) !== symbol)
      throw new DirectiveError(`The format ${quote(format)} is not in the commodity ${quote(symbol)}`);
}

function account({ argument, body }: Directive, scope: Scope, books: HledgerBooks): void {
  const [name = ''] = argument.split(GAP, 1);
  const rest = new Scanner(argument.slice(name.length), true);
  expectEnd(rest);
  const end = body.findIndex((line) => line[0] !== ';');
  const comments = [rest.rest, ...(end === -1 ? body : body.slice(0, end))];
  const type = accountType(comments.map((line) => line.slice(1)).join('\n'));
  if (type) books.accountTypes.declare(fullAccount(withPlainSpaces(name), scope), type);
}

function alias({ argument, trailing }: Directive, scope: Scope): void {
  const [, pattern, from = '', to] =
    /^(?:\/((?:[^/\\]|\\.)+)\/\s*|([^/=][^=]*))=\s*(.*)$/.exec(argument) ?? [];
  if (to === undefined)
    throw new DirectiveError('Syntax error: expected "alias OLD = NEW" or "alias /PATTERN/ = NEW"');
  // A pattern's replacement runs to the end of the line, with any spaces there.
  if (pattern) scope.aliases.addPattern(regexAlias(pattern, to && to + trailing));
  else scope.aliases.addName(from.trim(), to);
}

function applyAccount(parent: string, scope: Scope): void {
  if (GAP.test(parent))
    throw new DirectiveError('Syntax error: nothing may follow the name in "apply account"');
  if (/^(\(.*\)|\[.*\])$/.test(parent)) throw new NotSupported('brackets in "apply account"');
  scope.applied.push({ kind: 'account', value: withPlainSpaces(parent), yearBefore: scope.year });
}

function conversion(argument: string, scope: Scope): void {
  const scanner = new Scanner(argument, true);
  readAmount(scanner, scope, false);
  scanner.expect('=');
  readAmount(scanner, scope, false);
}

function decimalMark(argument: string): string {
  if (!/^[.,]/.test(argument)) throw new DirectiveError('Syntax error: the decimal mark is "." or ","');
  return argument.charAt(0);
}

export function hledgerDirective(directive: Directive, scope: Scope, books: HledgerBooks): void {
  const { word, argument } = directive;
  const line = `${word} ${argument}`.trimEnd();
  const year = /^(?:Y|year|apply year)\s*(\d{4,})\s*(?:[;#*]|$)/.exec(line)?.[1];
  const parent = /^apply account\s+(.+)/.exec(line)?.[1];
  if (year) scope.year = Number(year);
  else if (parent) applyAccount(parent, scope);
  else if (word === 'alias') alias(directive, scope);
  else if (word === 'commodity') commodity(directive, scope);
  else if (word === 'account' && argument) account(directive, scope, books);
  else if (word === 'decimal-mark') scope.decimalMark = decimalMark(argument);
  else if (word === 'C') conversion(argument, scope);
  else if (word === 'D') scope.defaultStyle = readStyle(new Scanner(argument, true), scope);
  // A market price counts towards the precision of the commodity that it is in.
  else if (/^P[ \d]/.test(line)) scope.commodities.see(marketPrice(line.slice(1), scope));
  else if (/^end aliases\b/.test(line)) scope.aliases = new Aliases();
  else if (/^end apply\s+account\b/.test(line)) {
    if (!scope.applied.pop()) throw new DirectiveError('"end apply account" has no "apply" to end');
  } else if (!IGNORED.test(line)) {
    throw new DirectiveError(
      `Syntax error: ${quote(line)} is not a date or a directive; if this is a posting, indent it`,
    );
  }
}
