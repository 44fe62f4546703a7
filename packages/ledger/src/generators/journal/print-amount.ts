import { type PostingDraft, pick } from './draft.js';
import { digitsOf } from './figures.js';
import type { Journal } from './model.js';
import { type Amount, type Commodity, type Mark, NO_COMMODITY } from './names.js';
import type { Scope } from './scope.js';

export const symbolOf = ({ name, quoted }: Commodity): string => (quoted ? `"${name}"` : name);

/** Writes amounts in the styles that were drawn, as far as they have only one reading at that line. */
export class AmountPrinter {
  /** The commodities that Ledger has seen with a decimal comma in a posting. */
  readonly #learned = new Set<Commodity>();

  constructor(private readonly journal: Journal) {}

  /** `teaches` says that this is a posting's own amount, from which Ledger learns how the commodity is written. */
  print({ value, commodity }: Amount, draft: PostingDraft, scope: Scope, teaches = false): string {
    const { journal } = this;
    const { features } = draft;
    const uses = (feature: PostingDraft['features'][number]): boolean => journal.uses(features, feature);
    // After a bare number, hledger would take a bracket for the commodity.
    const isBeforeBracket = draft.priceFeatures.some(
      (name) => name === 'lot-date' || name === 'virtual-price',
    );
    const isDefault =
      !isBeforeBracket &&
      commodity === scope.defaultCommodity &&
      (draft.choice % 2 === 0 || features.includes('no-commodity'));
    const isBare = commodity === NO_COMMODITY || isDefault;
    const leads = !isBare && Boolean(commodity.leads) !== uses('other-side');
    const number = this.#number({ value, commodity }, draft, scope, leads);
    if (teaches && /,\d+$/.test(number) && commodity.mark === ',') this.#learned.add(commodity);
    let sign = value < 0n ? '-' : '';
    if (!sign && uses('plus-sign')) sign = '+';
    if (sign && uses('spaced-sign')) sign += ' ';
    if (isDefault) journal.traits.add('no-commodity');
    if (isBare) return sign + number;
    if (commodity.trait) journal.traits.add(commodity.trait);
    const symbol = !commodity.quoted && uses('needless-quotes') ? `"${commodity.name}"` : symbolOf(commodity);
    const space = leads === uses('other-spacing') ? ' ' : '';
    if (!leads) return sign + number + space + symbol;
    return sign && uses('sign-before-symbol')
      ? sign + symbol + space + number
      : symbol + space + sign + number;
  }

  /** The decimal mark to write, and whether the reader is sure to know it beforehand. */
  #markOf(commodity: Commodity, scope: Scope): { mark: Mark; isKnown: boolean } {
    const { decimalMark, defaultCommodity, declared, lasting } = scope;
    const { mark } = commodity;
    const wasDeclared = lasting.everDeclared.includes(commodity);
    if (this.journal.isLedger)
      return { mark, isKnown: mark === '.' || wasDeclared || this.#learned.has(commodity) };
    if (decimalMark) return { mark: decimalMark, isKnown: true };
    // hledger reads undeclared commodities with the mark of the `D` directive.
    if (defaultCommodity && !wasDeclared)
      return { mark: defaultCommodity.mark, isKnown: commodity === defaultCommodity };
    return { mark, isKnown: declared.includes(commodity) };
  }

  #number(
    { value, commodity }: Amount,
    { features, choice }: PostingDraft,
    scope: Scope,
    leads: boolean,
  ): string {
    const { journal } = this;
    const { isLedger } = journal;
    const { mark, isKnown } = this.#markOf(commodity, scope);
    let { whole, fraction } = digitsOf(value);
    if (commodity.places) return whole + mark + fraction.padEnd(commodity.places, '0');
    if (fraction && mark === ',') journal.traits.add('decimal-comma');
    if (value !== 0n && journal.uses(features, 'exponent')) return scientific(whole, fraction, mark, choice);
    const isGrouped = whole.length > 3 && features.includes('digit-groups');
    if (journal.uses(features, 'padded-number')) {
      if (choice % 3 === 2 && !isGrouped) whole = `0${whole}`;
      else fraction += pick(['0', '00'], choice);
    }
    // To Ledger, a comma before three digits groups them.
    if (isLedger && !isKnown && fraction && fraction.length % 3 === 0) fraction += '0';
    if (isGrouped) {
      const grouped = this.#grouped(whole, mark, choice);
      const isClear = isKnown || fraction !== '' || (!isLedger && !/^\d+[.,]\d+$/.test(grouped));
      if (isClear && journal.uses(features, 'digit-groups')) whole = grouped;
    }
    const mayStartWithMark = mark === '.' && (leads || !isLedger);
    if (whole === '0' && fraction && mayStartWithMark && journal.uses(features, 'bare-mark')) whole = '';
    if (!fraction && !isLedger && journal.uses(features, 'bare-mark')) return whole + mark;
    return fraction ? whole + mark + fraction : whole;
  }

  /** hledger also has spaces between groups, and groups of any size. */
  #grouped(whole: string, mark: Mark, choice: number): string {
    const style = this.journal.isLedger ? 'usual' : pick(['usual', 'usual', 'spaces', 'indian'], choice >> 3);
    const separator = mark === '.' ? ',' : '.';
    const ends = style === 'indian' ? /\d(?=(\d\d)*\d{3}$)/g : /\d(?=(\d{3})+$)/g;
    return whole.replace(ends, `$&${style === 'spaces' ? ' ' : separator}`);
  }
}

function scientific(whole: string, fraction: string, mark: Mark, choice: number): string {
  const letter = pick(['E', 'e'], choice >> 1);
  if (choice % 2 === 0 && fraction) return `${BigInt(whole + fraction)}${letter}-${fraction.length}`;
  const rest = (whole.slice(1) + fraction).replace(/0+$/, '');
  return `${whole.charAt(0)}${rest && mark}${rest}${letter}${pick(['', '+'], choice >> 2)}${whole.length - 1}`;
}
