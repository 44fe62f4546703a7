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
    '=': 'note',
    note: 'note',
    '%': 'tag',
    tag: 'tag',
    meta: 'tag',
    data: 'tag',
  }),
);
const PATTERN = /\/(?:[^/\\]|\\.)*\/|"[^"]*"|'[^']*'|[^\s()&|!@#%=]+/y;

/** Turns the query of an automated transaction, such as `/Food/ and not @Shop`, into a value expression. */
export function parseQuery(text: string, parseExpression: (text: string) => Node): Node {
  const scanner = new Scanner(text);
  checkLimit('automatedQuery', text.length);

  function pattern(): Node {
    const written = scanner.match(PATTERN);
    if (!written) throw scanner.unexpected('a pattern in the query');
    if (/^(["'/])(\1$|(?!.*\1$))/.test(written))
      throw new DirectiveError(`The pattern ${quote(written)} is empty or not closed`);
    if (/^(show|only|bold|for|since|until)$/.test(written))
      throw new NotSupported(`"${written}" in the query of an automated transaction`);
    return { value: regexOf(/^["'/]/.test(written) ? written.slice(1, -1) : written) };
  }

  function term(field: string): Node {
    if (scanner.match(/!|not\b/y)) return { name: '!', args: [term(field)] };
    if (scanner.match(/expr\b/y))
      return parseExpression(scanner.match(/'[^']*'|"[^"]*"/y)?.slice(1, -1) ?? scanner.match(/.*/y) ?? '');
    const named = FIELDS.get(scanner.match(/[@#=%]|(?:payee|desc|code|note|tag|meta|data)(?=\s)/y) ?? '');
    if (named) return term(named);
    if (scanner.accept('(')) {
      const inner = either(field);
      scanner.expect(')');
      return inner;
    }
    if (field !== 'tag') return { first: { name: field }, rest: [['=~', pattern()]] };
    return { name: 'has_tag', args: [pattern(), ...(scanner.accept('=') ? [pattern()] : [])] };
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
