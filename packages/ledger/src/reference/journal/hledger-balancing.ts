import type { Amount } from '../amount.js';
import { Imbalance, remainderOf } from './balancing.js';
import { Commodities } from './commodities.js';
import { type AccountTypes, withoutRedundantCosts } from './conversions.js';
import type { PostingKind, Precision, WrittenPosting } from './entries.js';

interface Rules {
  precision: Precision;
  /** With the precisions of the whole journal. */
  commodities: Commodities;
  accountTypes: AccountTypes;
}

/** What the real and the balanced virtual posting with no amount have to hold. */
export interface Remainders {
  real: Amount[];
  virtual: Amount[];
}

const ALTERNATIVES = {
  journal: {
    precision: 'transaction',
    hint: 'It balances at the precision of its own amounts, as in hledger 1.50 and later; use --precision transaction for that rule',
  },
  transaction: {
    precision: 'journal',
    hint: 'It balances at the precision of the whole journal, as before hledger 1.50; use --precision journal for that rule',
  },
} as const;

function ownPrecisions(postings: WrittenPosting[]): Commodities {
  const commodities = new Commodities();
  for (const { units } of postings) if (units) commodities.see(units);
  return commodities;
}

function attempt(
  postings: WrittenPosting[],
  commodities: Pick<Commodities, 'looksZero'>,
): Remainders | Imbalance {
  const remainder = (wanted: PostingKind): Amount[] =>
    remainderOf(
      postings.filter(({ kind }) => kind === wanted),
      'hledger',
      commodities,
    );
  try {
    if (postings.every(({ kind }) => kind === 'real'))
      return { real: remainderOf(postings, 'hledger', commodities), virtual: [] };
    return { real: remainder('real'), virtual: remainder('balanced-virtual') };
  } catch (error) {
    if (error instanceof Imbalance) return error;
    throw error;
  }
}

function outcome(postings: WrittenPosting[], rules: Rules, precision: Precision): Remainders | Imbalance {
  const commodities = precision === 'journal' ? rules.commodities : ownPrecisions(postings);
  const asWritten = attempt(postings, commodities);
  if (!(asWritten instanceof Imbalance)) return asWritten;
  return attempt(withoutRedundantCosts(postings, rules.accountTypes), commodities);
}

const EXACT = { looksZero: ({ number }: Amount): boolean => number.sign === 0 };

/** The remainders of postings that balance at any precision, whatever the rest of the journal declares. */
export function exactRemainders(postings: WrittenPosting[]): Remainders | undefined {
  const found = attempt(postings, EXACT);
  return found instanceof Imbalance ? undefined : found;
}

/** Checks that real and balanced virtual postings each balance on their own. */
export function remainders(postings: WrittenPosting[], rules: Rules): Remainders {
  const found = outcome(postings, rules, rules.precision);
  if (!(found instanceof Imbalance)) return found;
  const { precision, hint } = ALTERNATIVES[rules.precision];
  if (outcome(postings, rules, precision) instanceof Imbalance) throw found;
  throw new Imbalance(`${found.message}. ${hint}`, found.line);
}
