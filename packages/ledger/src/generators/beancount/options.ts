import { Decimal } from '../../reference/decimal.js';
import type { Dice } from './dice.js';
import { decimal } from './numbers.js';

export const METHODS = ['STRICT', 'FIFO', 'LIFO', 'HIFO', 'STRICT_WITH_SIZE', 'NONE'] as const;

export type Method = (typeof METHODS)[number];

export interface Options {
  /** The `option` and `plugin` lines that say all this. Their order matters. */
  lines: string[];
  method: Method;
  multiplier: Decimal;
  /** Tolerances by currency, with `*` for the rest. */
  defaults: Map<string, Decimal>;
  fromCost: boolean;
  precise: boolean;
  autoAccounts: boolean;
  /** Options for an included file, where they have no effect. */
  ignored: string[];
}

/** Options that change no answer. */
const INERT = [
  ['title', 'Books; 2024'],
  ['operating_currency', 'USD'],
  ['operating_currency', 'CHF'],
  ['render_commas', 'TRUE'],
  ['conversion_currency', 'NOTHING'],
  ['long_string_maxlines', '128'],
  ['plugin_processing_mode', 'default'],
  ['account_previous_balances', 'Start'],
  ['account_previous_earnings', 'Earned:Before'],
  ['account_current_conversions', 'Swaps:Now'],
] as const;

/** `percent` is how likely each option about tolerances is. */
export function optionsOf(dice: Dice, percent: number): Options {
  const options: Options = {
    lines: [],
    ignored: [],
    method: 'STRICT',
    multiplier: new Decimal(5n, 1),
    defaults: new Map(),
    fromCost: dice.has('tolerance-from-cost', percent),
    precise: dice.has('precise-interpolation', percent / 3),
    autoAccounts: dice.has('auto-accounts', 8),
  };
  const set = (name: string, value: string, overridden?: string): void => {
    if (overridden && dice.at(name).has('option-twice', 10)) set(name, overridden);
    if (overridden) options.ignored.push(`option "${name}" "${overridden}"`);
    options.lines.push(`option "${name}" "${value}"`);
  };
  if (dice.has('booking-option', 30)) {
    options.method = dice.pick('method', METHODS);
    set('booking_method', options.method, options.method === 'FIFO' ? 'LIFO' : 'FIFO');
  } else options.ignored.push('option "booking_method" "NONE"');
  if (dice.has('tolerance-multiplier', percent)) {
    options.multiplier = decimal(dice.pick('multiplier', ['1', '1.2', '0.6', '0.1', '2']));
    set('tolerance_multiplier', String(options.multiplier), '0.3');
  }
  // The standards and Beancount disagree on a default that is wider than a written precision, so none is.
  const defaults = { JPY: ['1', '0.5'], USD: ['0.000005'], '*': ['0.005', '0.5', '0.01'] };
  for (const [currency, values] of Object.entries(defaults)) {
    if (!dice.at(currency).has(currency === '*' ? 'star-tolerance' : 'default-tolerance', percent)) continue;
    const value = dice.at(currency).pick('tolerance', values);
    options.defaults.set(currency, decimal(value));
    set('inferred_tolerance_default', `${currency}:${value}`);
  }
  if (options.fromCost)
    set('infer_tolerance_from_cost', dice.pick('true', ['TRUE', 'true', 'True']), 'FALSE');
  else if (dice.has('option-off', percent)) set('infer_tolerance_from_cost', 'FALSE', 'TRUE');
  if (options.precise) set('use_precise_interpolation', 'TRUE');
  if (options.autoAccounts) options.lines.push('plugin "beancount.plugins.auto_accounts"');
  if (dice.has('inert-option', 20)) {
    const inert = new Set(dice.some('inert', 4).map((one) => one.pick('name', INERT)));
    for (const [name, value] of inert) set(name, value);
  }
  return options;
}
