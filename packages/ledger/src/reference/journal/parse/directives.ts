import type { Amount } from '../../amount.js';
import { DirectiveError, quote } from '../../problem.js';
import { commoditiesListedIn } from '../commodity-assertions.js';
import { NotSupported } from '../entries.js';
import type { LedgerBooks } from '../ledger-books.js';
import { readAmount, readSymbol, scanAmount } from './amounts.js';
import { readDate } from './dates.js';
import { Scanner } from './scanner.js';
import { fullAccount, nestedAccount, type Scope } from './scope.js';

/** A directive's first word, the rest of its line, and its indented lines. */
export interface Directive {
  word: string;
  argument: string;
  body: string[];
  /** The spaces at the end of its line. */
  trailing: string;
}

export function splitWord(text: string): [word: string, rest: string] {
  const [, word = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(text) ?? [];
  return [word, rest];
}

function yearOf(text: string): number {
  if (!/^\d{4}(\s|$)/.test(text)) throw new DirectiveError(`Invalid year ${quote(text)}`);
  return Number.parseInt(text, 10);
}

/** A sample amount fixes a commodity's precision and decimal mark. Gives the commodity. */
function declareStyle(text: string, scope: Scope): string {
  const scanner = new Scanner(text);
  const { amount, mark } = scanAmount(scanner, scope) ?? {};
  if (!amount) throw scanner.unexpected('a sample amount, such as $1,000.00');
  scope.commodities.declare(amount);
  if (mark) scope.commodities.marks.set(amount.currency, mark);
  return amount.currency;
}

function apply(argument: string, scope: Scope): void {
  const kinds = ['account', 'tag', 'year'];
  const [kind, value] = splitWord(argument);
  if (value !== '' && !kinds.includes(kind))
    throw new NotSupported(`the unknown directive ${quote(`apply ${kind}`)}`);
  if (value === '') throw new DirectiveError(`Syntax error: "apply" takes ${kinds.join(', ')}, and a value`);
  scope.applied.push({ kind, value, yearBefore: scope.year });
  if (kind === 'year') scope.year = yearOf(value);
}

function end(argument: string, scope: Scope): void {
  const kind = argument.replace(/^apply\s*/, '');
  const open = scope.applied.pop();
  if (!open || (kind !== '' && splitWord(kind)[0] !== open.kind))
    throw new DirectiveError(`"end ${argument}" has no "apply" to end`);
  if (open.kind === 'year') scope.year = open.yearBefore;
}

const TIME = {
  ledger: /\d\d?:\d\d(?::\d\d)?\S*/y,
  hledger: /(?:[01]\d|2[0-3])(?::[0-5]\d){1,2}(?:[+-]\d{4})?/y,
};

/** Checks a `P` directive, and gives its price. */
export function marketPrice(argument: string, scope: Scope): Amount {
  const scanner = new Scanner(argument, scope.format === 'hledger');
  readDate(scanner.match(/\S+/y) ?? '', scope.format, scope.year);
  const time = scanner.match(TIME[scope.format]);
  if (scope.format === 'ledger' && time?.split(':').length === 2)
    throw new DirectiveError(`Invalid time ${quote(time)}; expected one with seconds, such as 10:30:00`);
  const symbol = scanner.match(/"[^"]*"|[^\s\d]+/y);
  if (!symbol) throw scanner.unexpected('a commodity');
  const price = readAmount(scanner, scope, false);
  if (scope.format === 'ledger' && price.currency === symbol.replaceAll('"', ''))
    throw new DirectiveError(`The price of ${quote(price.currency)} must be in another commodity`);
  return price;
}

const UNSUPPORTED_LEDGER_DIRECTIVES = /^(C|i|I|o|O|b|h|python|import|eval|expr|value)$/;

/** The only words that may stand alone on a line under these directives. */
const BARE_WORDS: Record<string, string[]> = {
  account: ['default'],
  commodity: ['default', 'nomarket'],
  payee: [],
};

function ledgerAlias(alias: string, account: string, scope: Scope): void {
  if (alias === account) throw new DirectiveError(`The alias ${quote(alias)} stands for itself`);
  scope.aliases.addName(alias, account);
}

function assertedCommodities(expression: string): string[] {
  const listed = commoditiesListedIn(expression);
  if (!listed) throw new NotSupported('"assert" under the directive "account"');
  return listed;
}

function ledgerAccount({ argument, body }: Directive, scope: Scope, books: LedgerBooks): void {
  const account = fullAccount(argument, scope);
  for (const [word, value] of body.map(splitWord)) {
    if (word === 'alias') ledgerAlias(value, account, scope);
    else if (word === 'default') books.bucket = account;
    else if (word === 'payee') books.payeeAccounts.push({ pattern: value, account });
    else if (word === 'assert') books.commodityAssertions.add(account, assertedCommodities(value));
  }
}

export function ledgerDirective(directive: Directive, scope: Scope, books: LedgerBooks): void {
  const { word, argument, body } = directive;
  if (UNSUPPORTED_LEDGER_DIRECTIVES.test(word)) throw new NotSupported(`the directive "${word}"`);
  if (word.startsWith('-')) throw new NotSupported(`the option ${word}`);
  const lacking = word === 'account' ? /^(eval|expr)$/ : /^(assert|eval|expr)$/;
  const checks = body.map(splitWord).find(([inner]) => lacking.test(inner));
  if (checks) throw new NotSupported(`"${checks[0]}" under the directive "${word}"`);
  if (argument === '' && word !== 'end')
    throw new DirectiveError(`Syntax error: the directive ${quote(word)} needs an argument`);
  const bare = body.find((line) => !/[ \t]/.test(line) && BARE_WORDS[word]?.includes(line) === false);
  if (bare) throw new DirectiveError(`Syntax error: ${quote(bare)} under "${word}" needs an argument`);

  if (word === 'account') ledgerAccount(directive, scope, books);
  else if (word === 'alias') {
    const [, from, to = ''] = /^([^=]*)=(.*)$/.exec(argument) ?? [];
    const account = nestedAccount(to.trim(), scope.applied);
    if (from !== undefined) ledgerAlias(from.trim(), account, scope);
  } else if (word === 'commodity') {
    const symbol = readSymbol(new Scanner(argument), 'ledger') ?? '';
    for (const [inner, value] of body.map(splitWord)) {
      if (inner === 'alias') scope.commodityAliases.set(value, symbol);
      else if (
        inner === 'format' &&
        declareStyle(value, scope) !== (scope.commodityAliases.get(symbol) ?? symbol)
      )
        throw new DirectiveError(`The format ${quote(value)} is not in the commodity ${quote(symbol)}`);
    }
  } else if (word === 'apply' && argument.startsWith('fixed'))
    throw new NotSupported('the directive "apply fixed"');
  else if (word === 'apply') apply(argument, scope);
  else if (word === 'end') end(argument, scope);
  else if (word === 'bucket' || word === 'A') books.bucket = nestedAccount(argument, scope.applied);
  else if (word === 'year' || word === 'Y') scope.year = yearOf(argument);
  else if (word === 'define' || word === 'def') scope.expressions?.define(argument);
  else if (word === 'assert' || word === 'check') books.assert(argument, word === 'assert');
  else if (word === 'D') readAmount(new Scanner(argument), scope, true);
  else if (word === 'P') marketPrice(argument, scope);
  else if (word === 'N') readSymbol(new Scanner(argument), 'ledger');
  else if (!/^(payee|tag)$/.test(word)) {
    // Ledger ignores such a line, or reads it as a one-letter directive; neither is what its writer meant.
    throw new NotSupported(`the unknown directive ${quote(word)} (a posting must be indented)`);
  }
}
