import { DirectiveError } from '../../problem.js';
import type { ParsedPosting } from '../entries.js';
import type { Holdings } from './holdings.js';

/** A posting all of whose currencies are known. */
export type Resolved = ParsedPosting & { currency: string };

export const isElided = ({ number, currency, cost, price }: ParsedPosting): boolean =>
  !number && !currency && !cost && !price;

/** The currency of a posting's weight, which is what it adds to its transaction's sum. */
function weightCurrency({ currency, cost, price }: ParsedPosting): string | undefined {
  return cost || price ? (cost?.currency ?? price?.currency) : currency;
}

function resolved(posting: ParsedPosting, weight: string, holdings: Holdings): Resolved {
  const { cost, price } = posting;
  if (!cost && !price) return posting.currency ? (posting as Resolved) : { ...posting, currency: weight };
  const currency = posting.currency ?? holdings.soleCurrency(posting.account);
  if (!currency) throw new DirectiveError('Could not resolve the currency of the units', posting.line);
  return {
    ...posting,
    currency,
    cost: cost && { ...cost, currency: weight },
    price: price && { number: price.number, currency: price.currency ?? weight },
  };
}

/**
 * Groups postings by the currency of their weight, inferring the currencies that were left out. A posting
 * with no amount at all joins every group.
 */
export function groupByCurrency(
  postings: readonly ParsedPosting[],
  holdings: Holdings,
): Map<string, Resolved[]> {
  const weights = postings.map(weightCurrency);
  const open: number[] = [];
  for (let index = 0; index < postings.length; index++)
    if (!weights[index] && !isElided(postings[index] as ParsedPosting)) open.push(index);
  const known = open.length > 0 ? [...new Set(weights.filter(Boolean))] : [];
  for (const index of open) {
    const { account, cost, price, line } = postings[index] as ParsedPosting;
    const fromAccount = (): string | undefined =>
      cost || price ? holdings.soleCostCurrency(account) : holdings.soleCurrency(account);
    const weight = open.length === 1 && known.length === 1 ? known[0] : fromAccount();
    if (!weight)
      throw new DirectiveError(
        `Failed to categorize the posting to ${account}: its currency cannot be inferred`,
        line,
      );
    weights[index] = weight;
  }

  const groups = new Map<string, Resolved[]>();
  for (const weight of weights) if (weight && !groups.has(weight)) groups.set(weight, []);
  let elided = 0;
  for (let index = 0; index < postings.length; index++) {
    const posting = postings[index] as ParsedPosting;
    const weight = weights[index];
    if (weight) groups.get(weight)?.push(resolved(posting, weight, holdings));
    else if (++elided > 1)
      throw new DirectiveError('Only one posting of a transaction may leave out its amount', posting.line);
    else for (const [currency, group] of groups) group.push({ ...posting, currency });
  }
  return groups;
}
