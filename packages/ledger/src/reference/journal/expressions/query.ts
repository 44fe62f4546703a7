import { checkLimit } from '../../limits.js';
import { DirectiveError, quote } from '../../problem.js';
import { NotSupported } from '../entries.js';
import { Scanner } from '../parse/scanner.js';
import { type Node, regexOf } from './syntax.js';

const FIELDS = new Map(
  Object.entries({
    '@': 'payee',
    payee: 'payee',
    desc: 'payee',
    '#': 'code',
    code: 'code',
    note: 'note',
    '%': 'tag',
    tag: 'tag',
    meta: 'tag',
    data: 'tag',
  }),
);
const PATTERN = /\/(?:[^/\\]|\\.)*\/|"[^"]*"|'[^']*'|[^\s()&|!@#%=]+/y;

/** Ledger drops the backslashes between slashes or quotes, so `/\d/` matches the letter d. */
const unescaped = (text: string): string => text.replace(/\\(.)/g, '$1');

/** Whether a text starts with a group in parentheses, and goes on after it. */
function goesOnAfterGroup(text: string): boolean {
  if (text[0] !== '(') return false;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '(') depth++;
    else if (text[at] === ')' && --depth === 0) return at < text.length - 1;
  }
  return false;
}

/** Turns the query of an automated transaction, such as `/Food/ and not @Shop`, into a value expression. */
export function parseQuery(text: string, parseExpression: (text: string) => Node): Node {
  const scanner = new Scanner(text);
  checkLimit('automatedQuery', text.length);
  let groups = 0;

  function pattern(): Node {
    const written = scanner.match(PATTERN);
    if (!written) throw scanner.unexpected('a pattern in the query');
    if (/^(["'/])(\1$|(?!.*\1$))/.test(written))
      throw new DirectiveError(`The pattern ${quote(written)} is empty or not closed`);
    if (/^(show|only|bold|for|since|until)$/.test(written))
      throw new NotSupported(`"${written}" in the query of an automated transaction`);
    return { value: regexOf(/^["'/]/.test(written) ? unescaped(written.slice(1, -1)) : written) };
  }

  /** After an `expr`, Ledger takes a word such as `and` for the start of a pattern. */
  function expression(): Node {
    const quoted = scanner.match(/'[^']*'|"[^"]*"/y);
    const source = quoted ? unescaped(quoted.slice(1, -1)) : (scanner.match(/.*/y) ?? '');
    const isCutShort = quoted ? /\w\s+\S/.test(scanner.rest) : groups > 0 || goesOnAfterGroup(source);
    if (isCutShort)
      throw new NotSupported(
        'an "expr" that is only part of a query, which Ledger misreads; put the whole condition in quotes',
      );
    if (!quoted && source[0] === '!')
      throw new DirectiveError('Syntax error: an "expr" that starts with "!" must be in quotes');
    return parseExpression(source);
  }

  function term(field: string): Node {
    if (scanner.match(/!|not\b/y)) return { name: '!', args: [term(field)] };
    if (scanner.match(/expr\b/y)) return expression();
    if (scanner.peek() === '=')
      throw new NotSupported('"=" for a note in the query of an automated transaction');
    const named = FIELDS.get(scanner.match(/[@#%]|(?:payee|desc|code|note|tag|meta|data)(?=[\s(]|$)/y) ?? '');
    if (named) return term(named);
    if (scanner.accept('(')) {
      groups++;
      const inner = either(field);
      groups--;
      scanner.expect(')');
      return inner;
    }
    if (field !== 'tag') return { first: { name: field }, rest: [['=~', pattern()]] };
    const args = [pattern()];
    if (scanner.peek() === '=')
      throw new NotSupported(
        '"%tag=value" in the query of an automated transaction, where Ledger ignores the value',
      );
    return { name: 'has_tag', args };
  }

  function both(field: string): Node {
    const left = term(field);
    return scanner.match(/&|and\b/y) ? { first: left, rest: [['&', both(field)]] } : left;
  }

  /** Terms side by side are alternatives. */
  function either(field: string): Node {
    const left = both(field);
    const hasMore = scanner.match(/\||or\b/y) || !')'.includes(scanner.peek());
    return hasMore ? { first: left, rest: [['|', either(field)]] } : left;
  }

  const query = either('account');
  if (scanner.peek() !== '') throw scanner.unexpected('the end of the query');
  return query;
}
