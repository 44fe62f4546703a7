import { Amount } from '../../amount.js';
import { limitAt } from '../../limits.js';
import { DirectiveError, type LedgerError, type Located, quote } from '../../problem.js';
import { besideFile, unlessOnlyCr } from '../../source.js';
import { type Entry, type MetaValue, NO_META } from '../entries.js';
import { bookingMethod, defaultOptions, type Options, setOption } from '../options.js';
import { Pushed } from './pushed.js';
import { distinct, type Finish, flagOf, transaction } from './transaction.js';
import { ValueReader } from './values.js';

export interface ParsedFile<P> {
  entries: Entry<P>[];
  options: Options;
  includes: (Located & { pattern: string })[];
}

type Body<E = Entry> = E extends Entry ? Omit<E, keyof Located | 'date' | 'meta'> : never;

/** Reads the directives of one file. After a mistake it goes on with the next directive. */
class FileParser<P> {
  readonly parsed: ParsedFile<P>;
  readonly #tags = new Pushed<null>();
  readonly #meta = new Pushed<MetaValue>();

  constructor(
    private readonly reader: ValueReader,
    private readonly finish: Finish<P>,
  ) {
    this.parsed = { entries: [], options: reader.options, includes: [] };
    while (!reader.is('end')) {
      try {
        if (!reader.accept('eol')) this.#declaration({ file: reader.file, line: reader.line });
      } catch (error) {
        if (!(error instanceof DirectiveError)) throw limitAt(error, reader);
        reader.report(error.message, error.line);
        do {
          while (!reader.is('end') && !reader.accept('eol')) reader.next();
        } while (reader.is('indent'));
      }
    }
    for (const { name: tag, line } of this.#tags.remaining())
      reader.report(`Unbalanced pushed tag #${tag}: it is never popped`, line);
    for (const { name: key, line } of this.#meta.remaining())
      reader.report(`Unbalanced pushed metadata ${quote(key)}: it is never popped`, line);
  }

  #declaration(place: Located): void {
    const { reader, parsed } = this;
    if (reader.is('date')) return void parsed.entries.push(this.#entry(place));
    const keyword = reader.is('word') ? reader.text : '';
    if (!/^(option|include|plugin|(push|pop)(tag|meta))$/.test(keyword))
      throw reader.unexpected('a date or a directive at the start of the line');
    reader.next();
    if (keyword === 'option') {
      setOption(parsed.options, reader.string(), reader.string(), place);
      reader.forgetAccounts();
    } else if (keyword === 'include') parsed.includes.push({ ...place, pattern: reader.string() });
    else if (keyword === 'plugin') {
      const name = reader.string();
      parsed.options.plugins.push({
        ...place,
        name,
        ...(reader.is('string') && { config: reader.string() }),
      });
    } else if (keyword === 'pushtag')
      this.#tags.push(reader.take('tag', 'a #tag').slice(1), null, place.line);
    else if (keyword === 'poptag') {
      const tag = reader.take('tag', 'a #tag').slice(1);
      if (!this.#tags.pop(tag)) throw new DirectiveError(`Attempting to pop absent tag #${tag}`);
    } else if (keyword === 'pushmeta') {
      const [key, value] = reader.keyValue();
      this.#meta.push(key, value, place.line);
    } else {
      const key = reader.take('key', 'a metadata key, such as "name:"');
      reader.take(':', 'a colon');
      if (!this.#meta.pop(key))
        throw new DirectiveError(`Attempting to pop absent metadata key ${quote(key)}`);
    }
    reader.endOfLine();
  }

  #pushedTags(): string[] {
    return this.#tags.isEmpty ? [] : this.#tags.names();
  }

  #entry(place: Located): Entry<P> {
    const { reader } = this;
    const date = reader.date();
    const flag = reader.is('word') && reader.text === 'txn' && reader.accept('word') ? '*' : flagOf(reader);
    if (flag) {
      const entry = transaction(reader, place, date, flag, this.#pushedTags(), this.finish);
      if (!this.#meta.isEmpty) entry.meta = new Map([...this.#meta.entries(), ...entry.meta]);
      return entry;
    }
    const body = this.#body();
    reader.endOfLine();
    const meta: [string, MetaValue][] = [];
    while (reader.accept('indent')) {
      if (!reader.is('eol') && !reader.is('end')) meta.push(reader.keyValue());
      reader.endOfLine();
    }
    return {
      file: place.file,
      line: place.line,
      date,
      meta: meta.length > 0 ? new Map(meta) : NO_META,
      ...body,
    } as Entry<P>;
  }

  #body(): Body {
    const { reader } = this;
    const type = reader.is('word') ? reader.text : '';
    if (!/^(open|close|commodity|pad|balance|price|note|document|event|query|custom)$/.test(type)) {
      throw reader.unexpected('a flag or a directive such as "open" after the date');
    }
    reader.next();
    switch (type) {
      case 'open':
        return this.#open();
      case 'close':
        return { type, account: reader.account() };
      case 'commodity':
        return { type, currency: reader.currency() };
      case 'pad':
        return { type, account: reader.account(), source: reader.account() };
      case 'balance': {
        const [account, number] = [reader.account(), reader.number()];
        const tolerance = reader.accept('~') ? reader.number() : undefined;
        return { type, account, amount: new Amount(number, reader.currency()), tolerance };
      }
      case 'price':
        return { type, currency: reader.currency(), amount: reader.amount() };
      case 'note':
      case 'document': {
        const [account, text] = [reader.account(), reader.string()];
        const tags = this.#pushedTags();
        const links: string[] = [];
        reader.labels(tags, links);
        const labels = { tags: distinct(tags), links: distinct(links) };
        return type === 'note'
          ? { type, account, comment: text, ...labels }
          : { type, account, path: besideFile(reader.file, text), ...labels };
      }
      case 'event':
      case 'query':
        return { type, name: reader.string(), value: reader.string() };
      default:
        return this.#custom();
    }
  }

  #custom(): Body {
    const { reader } = this;
    const name = reader.string();
    const values: MetaValue[] = [];
    const accounts: string[] = [];
    for (;;) {
      if (reader.is('account')) accounts.push(reader.text);
      const value = reader.customValue();
      if (value === undefined) return { type: 'custom', name, values, accounts };
      values.push(value);
    }
  }

  #open(): Body {
    const { reader } = this;
    const open: Extract<Body, { type: 'open' }> = { type: 'open', account: reader.account(), currencies: [] };
    if (reader.is('currency')) open.currencies.push(reader.currency());
    while (reader.accept(',')) open.currencies.push(reader.currency());
    const { line } = reader;
    const method = reader.is('string') ? reader.string() : '';
    try {
      if (method) open.booking = bookingMethod(method);
    } catch (error) {
      // The account is opened all the same, which spares an error for each use of it.
      reader.report((error as DirectiveError).message, line);
    }
    return open;
  }
}

export function parseFile<P>(
  source: string,
  file: string,
  errors: LedgerError[],
  finish: Finish<P>,
): ParsedFile<P> {
  const text = unlessOnlyCr(source, file, errors);
  const hasMark = text.startsWith('\uFEFF');
  const reader = new ValueReader(hasMark ? text.slice(1) : text, file, defaultOptions(), errors);
  if (hasMark)
    reader.report(
      'Invalid token: the file starts with a byte-order mark (BOM), which Beancount refuses; save it as UTF-8 without one',
      1,
    );
  return new FileParser(reader, finish).parsed;
}
