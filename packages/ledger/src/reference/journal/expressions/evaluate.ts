import type { Amount } from '../../amount.js';
import { CalendarDate } from '../../dates.js';
import { checkLimit } from '../../limits.js';
import { DirectiveError, quote } from '../../problem.js';
import { type JournalPosting, type JournalTransaction, NotSupported } from '../entries.js';
import type { AmountContext } from '../parse/amounts.js';
import { Scanner } from '../parse/scanner.js';
import { amountIn, binary, isTrue, OF_AMOUNT } from './operators.js';
import { type Chain, ExpressionParser, type Node, type Value } from './syntax.js';

/** The posting that an automated transaction is looking at. */
export interface Subject {
  posting: JournalPosting;
  transaction: JournalTransaction<unknown>;
}

/** The tags in one line of a comment: `name: value`, or `:one:two:`. */
export function tagsIn(line: string): [name: string, value: string][] {
  const [, name, value = ''] = /^([^\s:]\S*?)::?(?:\s+(.*))?$/.exec(line) ?? [];
  if (name) return [[name, value]];
  const lists = line.match(/(?<!\S):\S+:(?!\S)/g) ?? [];
  const names = lists.flatMap((list) => list.split(':')).filter(Boolean);
  return names.map((tag) => [tag, '']);
}

/** The tags of the posting and its transaction. */
function tagsOf({ posting, transaction }: Subject): Map<string, string> {
  return new Map(`${transaction.comment}\n${posting.comment}`.split('\n').flatMap(tagsIn));
}

const OF_SUBJECT = new Map<string, (subject: Subject) => Value>([
  ['account', ({ posting }) => posting.account],
  ['amount', ({ posting }) => posting.units],
  ['commodity', ({ posting }) => posting.units.currency],
  ['payee', ({ transaction }) => transaction.description],
  ['code', ({ transaction }) => transaction.code ?? ''],
  ['note', ({ posting, transaction }) => posting.comment + transaction.comment],
  ['comment', ({ posting, transaction }) => posting.comment + transaction.comment],
  ['date', ({ posting, transaction }) => new CalendarDate(posting.date ?? transaction.date)],
  ['real', ({ posting }) => posting.kind === 'real'],
  ['virtual', ({ posting }) => posting.kind !== 'real'],
  ['cleared', ({ posting, transaction }) => (posting.status ?? transaction.status) === '*'],
  ['pending', ({ posting, transaction }) => (posting.status ?? transaction.status) === '!'],
]);

/** Names that Ledger has and this reader lacks. Any other unknown name is a mistake. */
const LEDGER_NAMES =
  /^(account(_base)?|actual|all|amount_expr|ansify_if|any|aux_date|beg_line|clear_commodity|cost|count|depth|display_\w+|end_line|filename|format(_date(time)?)?|get_at|has_(cost|meta)|id|index|int|is_seq|join|justify|lot_\w+|market|meta|min|max|nail_down|now|options|percent|post|price|print|quoted|rounded|roundto|scrub|set_commodity_price|state|status|str|strip|to_\w+|today|total(_expr)?|trim|truncated?|uncleared|unround(ed)?|uuid|value(_date)?|xact|[a-zA-Z])$/;

/** Evaluates Ledger's value expressions, with the names that a journal defines. */
export class Expressions {
  readonly #definitions = new Map<string, string | undefined>();
  /** The names met in the current expression, so that each is worked out once. No value yet means that it is under way. */
  readonly #values = new Map<string, Value | undefined>();
  #depth = 0;

  constructor(private readonly context: AmountContext) {}

  /** As in Ledger, a definition is worked out only where it is used. */
  define(text: string): void {
    const [, name, parameters, body] = /^(\w+)\s*(\([^)]*\))?\s*=(.+)$/.exec(text) ?? [];
    if (!name) throw new DirectiveError('Syntax error: expected "define NAME=EXPRESSION"');
    // Report syntax errors early, but only in arithmetic: Ledger also accepts names joined by colons.
    if (!parameters && /[(+*/-]/.test(body ?? '')) this.parse(body ?? '');
    this.#definitions.set(name, parameters ? undefined : body);
  }

  parse(text: string): Node {
    const scanner = new Scanner(text);
    const node = new ExpressionParser(scanner, this.context).expression();
    if (scanner.peek() !== '') throw scanner.unexpected('the end of the expression');
    return node;
  }

  /** An amount in parentheses. */
  amount(scanner: Scanner, learns: boolean): Amount {
    return amountIn(this.evaluate(new ExpressionParser(scanner, this.context, learns).term()), 'a posting');
  }

  evaluate(node: Node, subject?: Subject): Value {
    if ('value' in node) return node.value;
    try {
      checkLimit('operations', ++this.#depth);
      return 'first' in node ? this.#chain(node, subject) : this.#call(node.name, node.args, subject);
    } finally {
      if (--this.#depth === 0 && this.#values.size > 0) this.#values.clear();
    }
  }

  #chain({ first, rest }: Chain, subject?: Subject): Value {
    let value = this.evaluate(first, subject);
    for (const [operator, operand] of rest) {
      if (operator === '&') value = isTrue(value) && this.evaluate(operand, subject);
      else if (operator !== '|') value = binary(operator, value, this.evaluate(operand, subject));
      else if (!isTrue(value)) value = this.evaluate(operand, subject);
    }
    return value;
  }

  #call(name: string, args: Node[] | undefined, subject?: Subject): Value {
    const arg = (index: number): Value => this.evaluate(args?.[index] as Node, subject);
    if (name === '?') return arg(isTrue(arg(0)) ? 1 : 2);
    if (name === '!') return !isTrue(arg(0));
    if (this.#definitions.has(name)) return this.#defined(name, subject);

    const [first, second] = (args ?? []).map((_, index) => arg(index));
    const ofAmount = args?.length === 1 && OF_AMOUNT.get(name);
    if (ofAmount) return ofAmount(amountIn(first, name));
    if (!args && (name === 'true' || name === 'false')) return name === 'true';
    const ofSubject = subject && !args && OF_SUBJECT.get(name);
    if (ofSubject) return ofSubject(subject);
    if (subject && first !== undefined && (name === 'has_tag' || name === 'tag')) {
      const matches = (text: string, wanted: Value): boolean =>
        wanted instanceof RegExp ? wanted.test(text) : text === wanted;
      const found = [...tagsOf(subject)].find(
        ([tag, value]) => matches(tag, first) && (second === undefined || matches(value, second)),
      );
      return name === 'tag' ? (found?.[1] ?? '') : found !== undefined;
    }
    if (LEDGER_NAMES.test(name) || OF_SUBJECT.has(name))
      throw new NotSupported(`the value-expression ${args ? 'function' : 'name'} "${name}" here`);
    throw new DirectiveError(`Unknown identifier ${quote(name)} in a value expression`);
  }

  #defined(name: string, subject?: Subject): Value {
    const body = this.#definitions.get(name);
    if (body === undefined) throw new NotSupported(`functions that a journal defines, such as "${name}"`);
    const known = this.#values.get(name);
    if (known !== undefined) return known;
    if (this.#values.has(name)) throw new DirectiveError(`${quote(name)} is defined in terms of itself`);
    this.#values.set(name, undefined);
    const value = this.evaluate(this.parse(body), subject);
    this.#values.set(name, value);
    return value;
  }
}
