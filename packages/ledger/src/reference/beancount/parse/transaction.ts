import { Decimal } from '../../decimal.js';
import { DirectiveError, type Located, quote } from '../../problem.js';
import {
  type CostSpec,
  type Meta,
  type MetaValue,
  NO_META,
  NONE,
  type ParsedPosting,
  type PartialAmount,
  type Transaction,
} from '../entries.js';
import type { ValueReader } from './values.js';

const FLAGS = ['*', '!', '&', '#', '?', '%'];

export function flagOf(reader: ValueReader): string | undefined {
  const { kind } = reader;
  if (kind === 'account') return undefined;
  const isLetter = kind === 'currency' && reader.text.length === 1;
  return isLetter || FLAGS.includes(kind) ? reader.take(kind, '') : undefined;
}

function costNumbers(reader: ValueReader, inTotal: boolean): CostSpec {
  const first = reader.atNumber ? reader.number() : undefined;
  if (reader.accept('#')) {
    const total = reader.atNumber ? reader.number() : undefined;
    if (inTotal) reader.report('A cost in double braces is a total, and cannot have a part for each unit');
    return { each: inTotal ? Decimal.ZERO : first, total, currency: reader.currency() };
  }
  const currency = first && !reader.is('currency') ? undefined : reader.currency();
  return inTotal ? { each: Decimal.ZERO, total: first, currency } : { each: first, total: null, currency };
}

/** One of the comma-separated parts between a cost's braces. */
function costPart(reader: ValueReader, inTotal: boolean): { part: string; value: Partial<CostSpec> } {
  if (reader.is('date')) return { part: 'date', value: { date: reader.date() } };
  if (reader.is('string')) return { part: 'label', value: { label: reader.string() } };
  if (reader.accept('*')) return { part: 'merge', value: {} };
  return { part: 'cost', value: costNumbers(reader, inTotal) };
}

function costSpec(reader: ValueReader): CostSpec {
  const closing = reader.take(reader.kind, '') === '{' ? '}' : '}}';
  let spec: CostSpec = { total: null };
  const seen = new Set<string>();
  reader.accept(',');
  for (let more = !reader.is(closing); more; more = reader.accept(',')) {
    const { part, value } = costPart(reader, closing === '}}');
    if (part === 'merge') reader.report('Cost merging is not supported by Beancount');
    if (seen.has(part)) reader.report(`Duplicate ${part} in a cost`);
    else spec = { ...spec, ...value };
    seen.add(part);
  }
  reader.take(closing, `"${closing}"`);
  return spec;
}

function priceOf(reader: ValueReader, units: Decimal | undefined): PartialAmount | undefined {
  const isTotal = reader.take(reader.kind, '') === '@@';
  let number = reader.atNumber ? reader.number() : undefined;
  const currency = reader.is('currency') ? reader.currency() : undefined;
  if (number && number.sign < 0) reader.report(`Negative prices are not allowed: ${number}`);
  if (isTotal && !units) return void reader.report('A total price needs a number of units');
  if (isTotal && units && number) number = units.sign === 0 ? Decimal.ZERO : number.dividedBy(units.abs());
  return { number: number?.abs(), currency };
}

function posting(reader: ValueReader): ParsedPosting {
  const { line } = reader;
  const flag = flagOf(reader);
  const account = reader.account();
  const number = reader.atNumber ? reader.number() : undefined;
  const currency = reader.is('currency') ? reader.currency() : undefined;
  const cost = reader.is('{') || reader.is('{{') ? costSpec(reader) : undefined;
  const price = reader.is('@') || reader.is('@@') ? priceOf(reader, number) : undefined;
  if (cost?.currency && price?.currency && cost.currency !== price.currency) {
    reader.report(
      `Cost and price currencies must match, and these are ${cost.currency} and ${price.currency}`,
    );
  }
  return { account, flag, line, meta: NO_META, number, currency, cost, price };
}

/** Beancount finds a duplicate by object identity, and Python has one object for each of these values. */
function mayRepeat(value: MetaValue): boolean {
  if (typeof value === 'string') return value.length <= 1 && value <= '\xff';
  return value === null || typeof value === 'boolean';
}

function addMeta(reader: ValueReader, owner: { meta: Meta }): void {
  const key = reader.metaKey();
  const isAccount = reader.is('account');
  const value = reader.metaValue();
  if (owner.meta.get(key) === value && (isAccount || mayRepeat(value))) return;
  if (owner.meta === NO_META) owner.meta = new Map();
  if (owner.meta.has(key)) reader.report(`Duplicate metadata field ${quote(key)}`);
  else (owner.meta as Map<string, MetaValue>).set(key, value);
}

/** A copy without repeats. It also lacks the spare room of an array that was pushed to. */
export function distinct(labels: string[]): string[] {
  return labels.length > 1 ? [...new Set(labels)] : labels.slice();
}

/** Turns a transaction's postings, as they were read, into those that its entry keeps. */
export type Finish<P> = (postings: ParsedPosting[], date: string) => P[];

/** The rest of a transaction, after its flag. `tags` holds the pushed tags, and gains the transaction's own. */
export function transaction<P>(
  reader: ValueReader,
  { file, line }: Located,
  date: string,
  flag: string,
  tags: string[],
  finish: Finish<P>,
): Transaction<P> {
  const strings: string[] = [];
  while (reader.is('string') || reader.is('|')) {
    if (!reader.accept('|')) strings.push(reader.string());
    else if (!reader.options.given.has('allow_pipe_separator'))
      reader.report('A "|" between payee and narration is no longer allowed');
  }
  if (strings.length > 2)
    throw new DirectiveError('Too many strings: a transaction has a payee and a narration at most');
  const links: string[] = [];
  reader.labels(tags, links);
  reader.endOfLine();

  const head = { meta: NO_META };
  const postings: ParsedPosting[] = [];
  while (reader.accept('indent')) {
    if (reader.is('key')) addMeta(reader, postings.at(-1) ?? head);
    else if (reader.is('tag') || reader.is('link')) {
      if (postings.length > 0) reader.report('Tags and links are not allowed after the first posting');
      reader.labels(tags, links);
    } else if (!reader.is('eol') && !reader.is('end')) postings.push(posting(reader));
    reader.endOfLine();
  }
  return {
    type: 'transaction',
    file,
    line,
    date,
    meta: head.meta,
    flag,
    payee: strings.length === 2 ? reader.shared(strings[0] as string) : undefined,
    narration: strings.at(-1) ?? '',
    tags: tags.length > 0 ? distinct(tags) : NONE,
    links: links.length > 0 ? distinct(links) : NONE,
    // A copy of just the right size.
    postings: finish(postings, date).slice(),
  };
}
