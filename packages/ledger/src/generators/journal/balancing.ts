import { digitsOf, figure, magnitude, ONE } from './figures.js';
import { negated, nonZero, sumsOf } from './holdings.js';
import type { Journal, Kind, Posting, Transaction } from './model.js';
import { type Amount, NO_COMMODITY } from './names.js';
import { postingOf } from './postings.js';
import { hasAssignment } from './transactions.js';

/** The amount, wrong by the least that every version of the tool notices. */
export function slightlyOff({ value, commodity }: Amount, choice: number, journal: Journal): Amount {
  const written = digitsOf(value).fraction.length;
  const step = figure(choice % 2 ? -1 : 1, journal.declared.has(commodity) ? Math.min(written, 2) : written);
  // If the last digit became a zero it would not be written, and the amount would be less precise than its error.
  const keepsPlaces = digitsOf(value + step).fraction.length === written;
  return { value: keepsPlaces ? value + step : value - step, commodity };
}

function canOmit(owed: Amount[], kind: Kind, { scope, postings }: Transaction, journal: Journal): boolean {
  if (!journal.isLedger) return true;
  if (kind !== 'real' && postings.some((posting) => posting.kind === 'real')) return false;
  // ledger 3.3.0 refuses to fill in nothing. Of several commodities it automates only one, and drops small amounts.
  const amounts = nonZero(owed);
  if (amounts.length === 0 || (owed.length > 1 && scope.lasting.rules.length > 0)) return false;
  const isAlone = owed.length === 1 && postings.every((posting) => posting.kind !== 'balanced-virtual');
  return isAlone || amounts.every(({ value }) => magnitude(value) >= ONE);
}

function balancingOf(group: Posting[], kind: Kind, transaction: Transaction, journal: Journal): Posting[] {
  const { draft, flaw, scope, postings } = transaction;
  const owed = sumsOf(group.flatMap(({ weight, amounts }) => weight ?? amounts)).map(negated);
  if (owed.length === 0) return [];
  const posting = (amounts: Amount[]): Posting =>
    postingOf(draft.balancing, kind, amounts, transaction, journal);
  if (flaw === (kind === 'real' ? 'unbalanced' : 'unbalanced-virtual')) {
    const wrong = draft.choice % owed.length;
    return owed.map((amount, index) =>
      posting([index === wrong ? slightlyOff(amount, draft.balancing.choice, journal) : amount]),
    );
  }
  const mayDropZeros = !scope.lasting.bucket && draft.choice % 2 === 0;
  // Under a `D` directive there is no way to write an amount without a commodity.
  const mustOmit = scope.defaultCommodity && owed.some(({ commodity }) => commodity === NO_COMMODITY);
  if (flaw || !canOmit(owed, kind, transaction, journal) || !(mustOmit || draft.features.includes('elided')))
    return (mayDropZeros ? nonZero(owed) : owed).map((amount) => posting([amount]));
  const omitted = { ...posting(nonZero(owed)), assertion: undefined };
  const { bucket } = scope.lasting;
  // ledger 3.3.0 does not automate the bucket's posting.
  if (bucket && scope.lasting.rules.length === 0 && postings.length === 1 && kind === 'real') {
    journal.traits.add('single-posting');
    return [{ ...omitted, account: bucket, omitted: 'posting' }];
  }
  journal.traits.add('elided');
  if (omitted.amounts.length > 1) journal.traits.add('elided-commodities');
  return [{ ...omitted, omitted: 'amount' }];
}

/** Adds the postings that make a transaction balance, and returns them. */
export function balance(transaction: Transaction, journal: Journal): Posting[] {
  const { postings, complete, draft, flaw } = transaction;
  if (complete) return [];
  const reals = postings.filter(({ kind }) => kind === 'real');
  const virtuals = postings.filter(({ kind }) => kind === 'balanced-virtual');
  const together = virtuals.length > 0 && !flaw && journal.uses(draft.features, 'real-against-virtual');
  const added = together
    ? balancingOf([...reals, ...virtuals], 'real', transaction, journal)
    : [
        ...balancingOf(virtuals, 'balanced-virtual', transaction, journal),
        ...balancingOf(reals, 'real', transaction, journal),
      ];
  const comeFirst =
    added.length > 0 && !hasAssignment(transaction) && journal.uses(draft.features, 'balancing-first');
  postings.splice(comeFirst ? draft.choice % postings.length : postings.length, 0, ...added);
  return added;
}
