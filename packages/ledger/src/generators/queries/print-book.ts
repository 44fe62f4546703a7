import { type Book, byDate, pairOf, type Transaction } from './book.js';
import { FUND } from './vocabulary.js';

const GAINS = 'Equity:Gains';

/** The units that are left of each lot, by its commodity and cost. */
type Lots = Map<string, number>;

/** A lot's label follows from its cost, so a sale that gives cost and date names exactly one lot. */
function purchase(transaction: Transaction, lots: Lots): string[] {
  const { rate, date, from } = transaction;
  const [commodity, currency] = pairOf(transaction);
  const lot = `${commodity} {${rate} ${currency}, ${date}${rate === '2.5' ? ', "gift"' : ''}}`;
  lots.set(lot, (lots.get(lot) ?? 0) + 4);
  return [`${FUND} 4 ${lot}`, from];
}

/** Sells some or all of a lot. With nothing to sell, it buys. */
function sale(transaction: Transaction, lots: Lots): string[] {
  const [commodity, currency] = pairOf(transaction);
  const [lot, held] = [...lots].find(([name, units]) => name.startsWith(commodity) && units > 0) ?? [];
  if (!lot || !held) return purchase(transaction, lots);
  const units = transaction.currency === 'USD' ? 2 : held;
  lots.set(lot, held - units);
  const proceeds = `${transaction.to} ${units * 3} ${currency}`;
  return [`${FUND} -${units} ${lot} @ ${transaction.rate} ${currency}`, proceeds, GAINS];
}

function postingsOf(transaction: Transaction, lots: Lots): string[] {
  const { kind, from, to, number, currency, rate } = transaction;
  const amount = `${number} ${currency}`;

  switch (kind) {
    case 'transfer':
      return [`${to} ${amount}`, `${from} -${amount}`];
    case 'split':
      return [`${to} ${amount}`, from, `${to} ${amount}`];
    case 'exchange':
      return [
        `${to} 8 EUR ${currency === 'USD' ? `@ ${rate}` : `@@ ${(8 * Number(rate)).toFixed(2)}`} USD`,
        from,
      ];
    case 'buy':
      return purchase(transaction, lots);
    case 'sell':
      return sale(transaction, lots);
  }
}

function linesOf(transaction: Transaction, [first, ...rest]: string[]): string[] {
  const { date, flag, payee, narration, labels, pushedTag, meta, postingMeta, postingFlag } = transaction;
  const lines = [
    [date, flag, payee && `"${payee}"`, `"${narration}"`, ...labels].filter(Boolean).join(' '),
    ...meta.map((line) => `  ${line}`),
    postingFlag ? `  ${postingFlag} ${first}` : `  ${first}`,
    ...postingMeta.map((line) => `    ${line}`),
    ...rest.map((line) => `  ${line}`),
  ];
  return pushedTag ? [`pushtag #${pushedTag}`, ...lines, `poptag #${pushedTag}`] : lines;
}

const PAD = ['2023-06-01 pad Assets:Till Equity:Opening', '2023-06-02 balance Assets:Till 10 USD'];

export function printBook({ transactions, prices, extras }: Book): string {
  const lots: Lots = new Map();

  const postings = new Map(
    byDate(transactions).map((transaction) => [transaction, postingsOf(transaction, lots)]),
  );
  const body = [
    ...(extras.includes('pad') ? PAD : []),
    ...transactions.flatMap((transaction) => linesOf(transaction, postings.get(transaction) ?? [])),
    ...prices.map(({ date, pair: [base, quote], rate }) => `${date} price ${base} ${rate} ${quote}`),
  ];
  const accounts = [...new Set(body.join('\n').match(/\b[A-Z]\w+(?::\w+)+/g))];
  const opens = accounts.flatMap((account, index) => [
    `2023-01-${String(index + 10)} open ${account}`,
    ...(extras.includes('open-metadata') && index % 2 === 0 ? ['  room: "hall"'] : []),
  ]);
  return `${[
    ...(extras.includes('commodity-metadata') ? ['2023-01-01 commodity USD', '  room: "attic"'] : []),
    ...opens,
    ...body,
    ...(extras.includes('note') ? [`2024-01-01 note ${accounts[0]} "Tea"`] : []),
    ...(extras.includes('close') ? [`2025-06-01 close ${accounts.at(-1)}`] : []),
  ].join('\n')}\n`;
}
