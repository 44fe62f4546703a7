import { didYouMean, isJsonObject, type Json, stringifyJson } from '@conformkit/core';
import type { Conversion } from '#schemas/conversion';
import { entryOf } from '../../domain/profiles/load.js';
import { Scanner, StepError } from '../steps/scanner.js';
import { readConversion, readTerm, type Term } from '../steps/terms.js';
import { singular, type Type } from '../types.js';
import type { Api } from './api.js';
import { DATA_CONVERSIONS, listIn, partOf, textIn } from './data-conversions.js';
import { type DataExpr, data, type Expr, flow, type Part, type Slot, slotFor } from './model.js';
import { operation } from './operators.js';

/** Lowers a term, in which `$it` is the given value. */
type Lower = (term: Term, it?: Expr) => Expr;

const IT: Term = { kind: 'data', key: 'it' };

/** A list or a map. It stays data if all of its items are. */
export function collection(items: Expr[], hint: string, keys?: string[], declared?: Type): Expr {
  const values = items.flatMap((item) => (item.kind === 'data' ? [item.value] : []));
  if (values.length === items.length && !declared)
    return data(
      keys ? Object.fromEntries(keys.map((key, index) => [key, values[index] ?? null])) : values,
      hint,
    );
  const item = slotFor(singular(hint), { declared });
  for (const value of items) flow(value, item);
  return {
    kind: 'collection',
    items,
    keys,
    slot: slotFor(hint, { holds: { kind: keys ? 'map' : 'list', item } }),
  };
}

function mapItems({ value, slot }: DataExpr, change: (item: DataExpr) => Expr, declared?: Type): Expr {
  const keys = isJsonObject(value) ? Object.keys(value) : undefined;
  const items = isJsonObject(value) ? Object.values(value) : listIn(value);
  return collection(
    items.map((item) => change(data(item, singular(slot.hint)))),
    slot.hint,
    keys,
    declared,
  );
}

/** Whether a term, or any term within it, is `$it`. */
const namesItem = (term: Term): boolean => JSON.stringify(term).includes(JSON.stringify(IT));

/** Turns `each(text)` into `$it | text`. One that names the item, such as `each(entry($it.name))`, stays as it is. */
function onItem(term: Term): Term {
  if (namesItem(term)) return term;
  if (term.kind === 'conversion') return { ...term, of: onItem(term.of) };
  if (term.kind !== 'name' && (term.kind !== 'call' || term.isNew)) return term;
  const args = term.kind === 'call' ? term.args.map((argument) => argument.term) : [];
  return { kind: 'conversion', of: IT, name: term.name.join(''), args };
}

function bare(value: Json): string {
  const text = textIn(value);
  if (/^[\p{L}\w.-]*$/u.test(text)) return text;
  throw new StepError(
    `$text takes only letters, digits, ".", "_" and "-", but the data has ${stringifyJson(value)}`,
  );
}

const needsConversion = (type: Type): boolean =>
  type.kind === 'written' || ('item' in type && needsConversion(type.item));

/** Applies conversions: a track's own, the built-in ones, and the operators of the template set. */
export class Converter {
  readonly #slots = new Map<string, Slot>();

  constructor(private readonly api: Api) {}

  apply(name: string, value: Expr, args: Term[], lower: Lower): Expr {
    const { api } = this;
    const own = api.conversion(name);
    if (own) return this.#write(name, own, value, lower);
    if (name === 'function') return lower(this.#function(textIn(dataIn(value))));
    const builtIn = entryOf(DATA_CONVERSIONS, name);
    if (value.kind === 'data' && (builtIn || name === 'each' || name === 'constant')) {
      if (value.value === null && name !== 'default' && name !== 'lookup' && name !== 'isNumber')
        return value;
      if (builtIn)
        return data(builtIn(value.value, ...args.map((term) => dataIn(lower(term)))), value.slot.hint);
      return name === 'each' ? this.#each(value, args, lower) : this.#constant(value);
    }
    const { operators } = api.conventions.set;
    if (Object.hasOwn(operators, name)) return operation(name, [value, ...args.map((term) => lower(term))]);
    const known = [
      ...Object.keys({ ...api.conventions.conversions, ...DATA_CONVERSIONS, ...operators }),
      'each',
      'constant',
    ];
    if (known.includes(name)) throw new StepError(`${name} works only on a case's data`);
    throw new StepError(`there is no conversion ${name}.${didYouMean(name, known)}`);
  }

  /** Converts data that goes where a conversion's type is declared. */
  coerce(value: Expr, type: Type | undefined, lower: Lower): Expr {
    if (value.kind !== 'data' || !type || !needsConversion(type)) return value;
    if (type.kind === 'written') return this.apply(type.conversion, value, [], lower);
    if (value.value === null || !('item' in type)) return value;
    return mapItems(value, (item) => this.coerce(item, type.item, lower), type.item);
  }

  #each(list: DataExpr, [written]: Term[], lower: Lower): Expr {
    if (!written) throw new StepError('each needs a conversion, as in each(text)');
    const term = onItem(written);
    const declared = term.kind === 'conversion' ? this.api.typeOfConversion(term.name) : undefined;
    return mapItems(list, (item) => lower(term, item), declared);
  }

  /** A function's text in the data is only a key into the profile, and never becomes code. */
  #function(text: string): Term {
    const written = entryOf(this.api.conventions.profile.code?.functions, text);
    if (written === undefined)
      throw new StepError(`the profile's code.functions has no ${JSON.stringify(text)}`);
    return readTerm(new Scanner(written));
  }

  #constant({ value, slot }: DataExpr): Expr {
    const name = this.api.constantName(textIn(value));
    return {
      kind: 'constant',
      name,
      slot: slotFor(slot.hint, { sources: [this.api.constant(name, textIn(value))] }),
    };
  }

  /** The same placeholder has the same type wherever its conversion is used. */
  #part(name: string, placeholder: string, value: Expr): Part {
    const key = `${name} ${placeholder}`;
    const slot = this.#slots.get(key) ?? slotFor(value.slot.hint);
    this.#slots.set(key, slot);
    flow(value, slot);
    return { value, slot };
  }

  #write(name: string, conversion: Conversion, value: Expr, lower: Lower): Expr {
    let pattern = conversion.value ?? '$value';
    if (value.kind === 'data' && value.value === null) {
      if (conversion.null === undefined) return value;
      pattern = conversion.null;
    } else if (value.kind === 'data') {
      const key = typeof value.value === 'string' ? value.value : stringifyJson(value.value);
      pattern = entryOf(conversion.values, key) ?? pattern;
    }
    const placeholders = [...pattern.matchAll(/\$(\d|[a-z]\w*)/gi)].map(([, key = '']) => key);
    const parts = Object.fromEntries(
      placeholders.map((key) => {
        if (key === 'text') return [key, [bare(dataIn(this.#converted(conversion, key, value, lower)))]];
        const filled = this.#converted(conversion, key, this.#select(name, key, value), lower);
        const values = key === 'items' ? itemsIn(filled).map((item) => item.value) : [filled];
        return [key, values.map((item) => this.#part(name, key, item))];
      }),
    );
    const slot = slotFor(value.slot.hint, { declared: this.api.typeOfConversion(name) });
    return { kind: 'written', conversion, pattern, parts, slot };
  }

  #select(name: string, key: string, value: Expr): Expr {
    const part = value.kind === 'data' ? partOf(value.value, key) : undefined;
    if (part !== undefined) return data(part, key);
    if (key === 'value' || key === 'items') return value;
    if (value.kind === 'data') return data(null, key);
    throw new StepError(`the conversion ${name} has $${key}, so it works only on a case's data`);
  }

  #converted({ parts }: Conversion, key: string, value: Expr, lower: Lower): Expr {
    const written = entryOf(parts, key);
    if (written === undefined) return value;
    const scanner = new Scanner(written);
    let term: Term = scanner.take(/(?=\$it\b)/) ? readTerm(scanner) : readConversion(scanner, IT);
    while (scanner.take(/\|/)) term = readConversion(scanner, term);
    return scanner.rest ? scanner.fail('the end of the conversion') : lower(term, value);
  }
}

export function dataIn(value: Expr): Json {
  if (value.kind === 'data') return value.value;
  throw new StepError("expected a case's data or a literal, found something that only the test can work out");
}

/** The items of a list or the values of an object, as `...` spreads them. */
export function itemsIn(whole: Expr): { value: Expr; key?: string }[] {
  if (whole.kind === 'collection')
    return whole.items.map((value, index) => ({ value, key: whole.keys?.[index] }));
  const value = dataIn(whole) ?? [];
  if (isJsonObject(value))
    return Object.entries(value).map(([key, part]) => ({ key, value: data(part, key) }));
  return listIn(value).map((item) => ({ value: data(item, singular(whole.slot.hint)) }));
}
