import { Decimal } from '../decimal.js';
import { DirectiveError, type Located, quote } from '../problem.js';

export const BOOKING_METHODS = [
  'STRICT',
  'STRICT_WITH_SIZE',
  'FIFO',
  'LIFO',
  'HIFO',
  'NONE',
  'AVERAGE',
] as const;

export type BookingMethod = (typeof BOOKING_METHODS)[number];

const ROOT_OPTIONS = ['name_assets', 'name_liabilities', 'name_equity', 'name_income', 'name_expenses'];
const ACCOUNT_OPTIONS =
  /^account_(previous_(balances|earnings|conversions)|current_(earnings|conversions)|unrealized_gains|rounding)$/;
const FREE_OPTIONS = [
  'title',
  'conversion_currency',
  'operating_currency',
  'render_commas',
  'long_string_maxlines',
  'insert_pythonpath',
];

/** The options of the main file. Those of an included file apply only to parsing it. */
export interface Options {
  /** The values of each option, as written. */
  given: Map<string, string[]>;
  /** The names of Assets, Liabilities, Equity, Income and Expenses. */
  roots: string[];
  booking: BookingMethod;
  toleranceMultiplier: Decimal;
  /** By currency, with `*` for the rest. */
  defaultTolerances: Map<string, Decimal>;
  toleranceFromCost: boolean;
  preciseInterpolation: boolean;
  /** Whether padding, balance assertions and documents are left unprocessed. */
  raw: boolean;
  plugins: (Located & { name: string; config?: string })[];
  documentFolders: (Located & { path: string })[];
}

export function defaultOptions(): Options {
  return {
    given: new Map(),
    roots: ['Assets', 'Liabilities', 'Equity', 'Income', 'Expenses'],
    booking: 'STRICT',
    toleranceMultiplier: new Decimal(5n, 1),
    defaultTolerances: new Map(),
    toleranceFromCost: false,
    preciseInterpolation: false,
    raw: false,
    plugins: [],
    documentFolders: [],
  };
}

export function bookingMethod(name: string): BookingMethod {
  const method = BOOKING_METHODS.find((known) => known === name);
  if (!method)
    throw new DirectiveError(
      `Invalid booking method ${quote(name)}; expected one of ${BOOKING_METHODS.join(', ')}`,
    );
  return method;
}

/** Throws `DirectiveError` for an unknown option, a bad value, or a deprecated option, which still takes effect. */
export function setOption(options: Options, name: string, value: string, place: Located): void {
  const bad = (expected: string): never => {
    throw new DirectiveError(`Error for option ${quote(name)}: expected ${expected}, found ${quote(value)}`);
  };
  const number = (text: string): Decimal => Decimal.parse(text.replace(/[, ]/g, '')) ?? bad('a number');
  const isOn = /^(true|on|1)$/i.test(value);
  if (!options.given.get(name)?.push(value)) options.given.set(name, [value]);

  if (ROOT_OPTIONS.includes(name)) {
    if (!/^\p{Lu}[\p{L}\p{Nd}-]*$/u.test(value)) bad('one account component that starts with a capital');
    options.roots[ROOT_OPTIONS.indexOf(name)] = value;
  } else if (ACCOUNT_OPTIONS.test(name)) {
    if (!/^[\p{Lu}\p{Nd}][\p{L}\p{Nd}-]*(:[\p{Lu}\p{Nd}][\p{L}\p{Nd}-]*)*$/u.test(value))
      bad('account components');
  } else if (name === 'inferred_tolerance_default' || name === 'display_precision') {
    const [, currency = '', text = ''] = /^(.*):(.*)$/.exec(value) ?? bad('CURRENCY:NUMBER');
    const tolerance = number(text);
    if (name === 'inferred_tolerance_default') options.defaultTolerances.set(currency, tolerance);
  } else if (name === 'tolerance_multiplier' || name === 'inferred_tolerance_multiplier') {
    options.toleranceMultiplier = number(value);
    if (name !== 'tolerance_multiplier')
      throw new DirectiveError('This option is now named "tolerance_multiplier"');
  } else if (name === 'booking_method') options.booking = bookingMethod(value);
  else if (name === 'infer_tolerance_from_cost') options.toleranceFromCost = isOn;
  else if (name === 'use_precise_interpolation') options.preciseInterpolation = /^(true|yes|1)$/i.test(value);
  else if (name === 'documents') options.documentFolders.push({ ...place, path: value });
  else if (name === 'plugin_processing_mode')
    options.raw = value === 'raw' || (value !== 'default' && bad('raw or default'));
  else if (name === 'allow_pipe_separator' || name === 'allow_deprecated_none_for_tags_and_links') {
    throw new DirectiveError(`The option ${quote(name)} is deprecated`);
  } else if (!FREE_OPTIONS.includes(name)) throw new DirectiveError(`Invalid option ${quote(name)}`);
}
