import { CalendarDate, isoDate } from '../../dates.js';
import { Decimal } from '../../decimal.js';
import { checkLimit, limited } from '../../limits.js';
import { DirectiveError, quote } from '../../problem.js';
import { type Cell, QueryError } from './cells.js';

/** Operators are calls too, by their symbols or words. */
export type Expression = { value: Cell } | { column: string } | { call: string; args: Expression[] };

export interface Select {
  distinct: boolean;
  /** `undefined` for `SELECT *`. */
  targets?: { name: string; expression: Expression }[];
  /** A table, or a condition on postings. */
  from?: Expression;
  where?: Expression;
  groupBy: Expression[];
  having?: Expression;
  orderBy: { expression: Expression; descending: boolean }[];
  limit?: number;
}

const TOKEN =
  /(?:\s|\/\*.*?\*\/|;[^\n]*)*(\d{4}-\d\d-\d\d|\d+\.\d*|\.?\d+|'(?:[^']|'')*'|"[^"]*"|#?[a-z_]\w*|[<>!]=|[!?]~|\S|$)/isy;
const RESERVED =
  /^(and|as|asc|by|desc|distinct|false|from|group|having|in|is|limit|not|or|order|pivot|select|true|where|balances|journal|print)$/;
const COMPARISONS = ['<', '<=', '>', '>=', '=', '!=', '~', '!~', '?~', 'in'];

/** How many calls deep each expression is. */
const heights = new WeakMap<Expression, number>();

function callWith(name: string, args: Expression[]): Expression {
  const expression = { call: name, args };
  const height = 1 + args.reduce((most, arg) => Math.max(most, heights.get(arg) ?? 0), 0);
  checkLimit('operations', height);
  heights.set(expression, height);
  return expression;
}

const call = (name: string, ...args: Expression[]): Expression => callWith(name, args);

class Parser {
  /** The token in lower case, and as written. */
  #token = '';
  #text = '';
  #end = 0;
  #previousEnd = 0;
  #depth = 0;

  constructor(private readonly source: string) {
    this.#next();
  }

  statement(): Select {
    const select = this.#accept('select') ? this.#select() : this.#shorthand();
    if (this.#token === 'pivot') throw new QueryError('PIVOT BY is not supported', true);
    if (this.#token !== '') throw this.#unexpected('the end of the query');
    return select;
  }

  #next(): string {
    const text = this.#text;
    this.#previousEnd = this.#end;
    TOKEN.lastIndex = this.#end;
    this.#text = TOKEN.exec(this.source)?.[1] ?? '';
    this.#token = this.#text.toLowerCase();
    this.#end = TOKEN.lastIndex;
    return text;
  }

  #accept(token: string): boolean {
    return this.#token === token && this.#next() !== '';
  }

  #unexpected(expected: string): QueryError {
    const found = this.#text ? quote(this.#text) : 'the end';
    return new QueryError(
      `syntax error at column ${this.#end - this.#text.length + 1}: expected ${expected}, found ${found}`,
    );
  }

  #expect(token: string): true {
    if (!this.#accept(token)) throw this.#unexpected(token.toUpperCase());
    return true;
  }

  #name(): string {
    if (/^"/.test(this.#token)) return this.#next().slice(1, -1);
    if (!/^#?[a-z_]/.test(this.#token) || RESERVED.test(this.#token))
      throw this.#unexpected('a name or a value');
    return this.#next().toLowerCase();
  }

  #list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.#accept(',')) items.push(item());
    return items;
  }

  #clause(word: string): Expression | undefined {
    if (!this.#accept(word)) return undefined;
    const isPeriod = (): boolean => word === 'from' && /^(open|close|clear)$/.test(this.#token);
    const expression = isPeriod() ? undefined : this.#expression();
    if (isPeriod()) throw new QueryError('OPEN, CLOSE and CLEAR are not supported', true);
    return expression;
  }

  /** A result column. Without AS, its name is its text in the query. */
  #target(): { name: string; expression: Expression } {
    const start = this.#end - this.#text.length;
    const expression = this.#expression();
    if (this.#accept('as')) return { expression, name: this.#name() };
    if ('column' in expression) return { expression, name: expression.column };
    return { expression, name: this.source.slice(start, this.#previousEnd) };
  }

  #select(): Select {
    const distinct = this.#accept('distinct');
    const targets = this.#accept('*') ? undefined : this.#list(() => this.#target());
    const select: Select = {
      distinct,
      targets,
      from: this.#clause('from'),
      where: this.#clause('where'),
      groupBy: [],
      orderBy: [],
    };
    if (this.#accept('group') && this.#expect('by')) {
      select.groupBy = this.#list(() => this.#expression());
      select.having = this.#clause('having');
    }
    if (this.#accept('order') && this.#expect('by')) {
      select.orderBy = this.#list(() => ({
        expression: this.#expression(),
        descending: !this.#accept('asc') && this.#accept('desc'),
      }));
    }
    if (this.#accept('limit')) {
      if (!/^\d+$/.test(this.#token)) throw this.#unexpected('a whole number');
      select.limit = Number(this.#next());
    }
    return select;
  }

  /** BALANCES, JOURNAL and PRINT are short for selects, whose columns beanquery names as below. */
  #shorthand(): Select {
    const kind = this.#token;
    if (!['balances', 'journal', 'print'].includes(kind))
      throw this.#unexpected('SELECT, BALANCES, JOURNAL or PRINT');
    this.#next();
    const account = kind === 'journal' && /^['"]/.test(this.#token) ? this.#primary() : undefined;
    const at = kind !== 'print' && this.#accept('at') ? this.#name() : '';
    const from = this.#clause('from');
    const long = (text: string): Select => new Parser(`SELECT ${text}`).statement();
    if (kind === 'print') return { ...long('row AS "ROW(*)" FROM entries'), where: from };
    if (kind === 'balances')
      return {
        ...long(`account, SUM(${at}(position)) GROUP BY 1 ORDER BY account_sortkey(account)`),
        from,
        where: this.#clause('where'),
      };
    const columns = `date, flag, MAXWIDTH(payee, 48), MAXWIDTH(narration, 80), account, ${at}(position), ${at}(balance)`;
    return { ...long(columns), from, where: account && call('~', { column: 'account' }, account) };
  }

  #chain(operators: string[], operand: () => Expression): Expression {
    let left = operand();
    while (operators.includes(this.#token)) left = call(this.#next().toLowerCase(), left, operand());
    return left;
  }

  /** AND and OR take any number of operands, so a long chain of them is not deep. */
  #joined(word: string, operand: () => Expression): Expression {
    const first = operand();
    const operands = [first];
    while (this.#accept(word)) operands.push(operand());
    return operands.length === 1 ? first : callWith(word, operands);
  }

  #expression(): Expression {
    return this.#joined('or', () => this.#joined('and', () => this.#nested(() => this.#comparison())));
  }

  #nested(parse: () => Expression): Expression {
    checkLimit('nesting', this.#depth++);
    const expression = parse();
    this.#depth--;
    return expression;
  }

  #comparison(): Expression {
    if (this.#accept('not'))
      return call(
        'not',
        this.#nested(() => this.#comparison()),
      );
    const sum = (): Expression =>
      this.#chain(['+', '-'], () => this.#chain(['*', '/', '%'], () => this.#primary()));
    const left = sum();
    if (COMPARISONS.includes(this.#token)) return call(this.#next().toLowerCase(), left, sum());
    if (this.#accept('not') && this.#expect('in')) return call('not in', left, sum());
    if (this.#accept('is')) {
      const isNegated = this.#accept('not');
      this.#expect('null');
      const isNull = call('is null', left);
      return isNegated ? call('not', isNull) : isNull;
    }
    if (!this.#accept('between')) return left;
    const low = sum();
    this.#expect('and');
    return call('between', left, low, sum());
  }

  #primary(): Expression {
    if (this.#accept('-'))
      return call(
        'neg',
        this.#nested(() => this.#primary()),
      );
    this.#accept('+');
    let expression = this.#atom();
    while (this.#accept('[')) {
      expression = call('getitem', expression, this.#atom());
      this.#expect(']');
    }
    if (this.#token === '.')
      throw new QueryError('attributes such as position.units are not supported', true);
    return expression;
  }

  #atom(): Expression {
    const token = this.#token;
    if (token === 'select') throw new QueryError('subqueries are not supported', true);
    if (/^(true|false|null)$/.test(token)) return { value: JSON.parse(this.#next().toLowerCase()) };
    if (/^".*"$/s.test(token)) return { value: this.#next().slice(1, -1) };
    if (/^'.*'$/s.test(token)) return { value: this.#next().slice(1, -1).replaceAll("''", "'") };
    if (/^\d{4}-/.test(token))
      return {
        value: new CalendarDate(
          isoDate(...(this.#next().split('-').map(Number) as [number, number, number])),
        ),
      };
    if (/^\.?\d/.test(token))
      return {
        value: /^\d{1,15}$/.test(token)
          ? Number(this.#next())
          : limited(Decimal.parse(this.#next()) ?? Decimal.ZERO),
      };
    if (this.#accept('(')) {
      const items = [this.#expression()];
      const isList = this.#token === ',';
      while (this.#accept(',') && this.#token !== ')') items.push(this.#expression());
      this.#expect(')');
      return isList ? callWith('list', items) : (items[0] as Expression);
    }
    const name = this.#name();
    if (!this.#accept('(')) return { column: name };
    const args = this.#arguments(name);
    this.#expect(')');
    return callWith(name, args);
  }

  #arguments(functionName: string): Expression[] {
    if (functionName === 'count' && this.#accept('*')) return [{ value: true }];
    if (this.#token === ')') return [];
    return this.#list(() => this.#expression());
  }
}

export function parseQuery(text: string): Select {
  try {
    return new Parser(text).statement();
  } catch (error) {
    throw error instanceof DirectiveError ? new QueryError(`syntax error: ${error.message}`) : error;
  }
}
