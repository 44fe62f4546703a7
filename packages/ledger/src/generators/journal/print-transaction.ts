import { dateText, daysAfter, yearOf } from './dates.js';
import { pick } from './draft.js';
import { figure } from './figures.js';
import type { Journal, Posting, Transaction } from './model.js';
import type { Amount } from './names.js';
import { AmountPrinter } from './print-amount.js';
import { expressionFor } from './print-expression.js';

/** Comments that look like something else. */
const COMMENTS = ['paid', '5 USD @ 2 EUR = 7 USD', 'a; b  "c', 'Ünï 🍜', 'Assets  (3)', ''];

const BRACKETS = { real: ['', ''], virtual: ['(', ')'], 'balanced-virtual': ['[', ']'] };

/** Writes transactions, which it must be given in the order in which they are read. */
export class Printer {
  readonly #amounts: AmountPrinter;

  constructor(private readonly journal: Journal) {
    this.#amounts = new AmountPrinter(journal);
  }

  print(transaction: Transaction): string {
    const written = transaction.postings.filter(({ omitted }) => omitted !== 'posting');
    return [
      ...this.#header(transaction),
      ...written.flatMap((posting) => this.#posting(posting, transaction)),
    ].join('\n');
  }

  #tag(choice: number): string {
    return pick(
      this.journal.isLedger ? [':trip:', 'trip: Oslo', ':work:trip:'] : ['trip:', 'trip: Oslo, update:5'],
      choice,
    );
  }

  #header({ draft, date, description, scope }: Transaction): string[] {
    const { journal } = this;
    const { features, choice } = draft;
    let line = dateText(date, draft, journal, scope.year);
    if (journal.uses(features, 'secondary-date')) {
      const secondary = daysAfter(date, pick([5, -5, 40, -40], choice));
      line += `=${dateText(secondary, draft, journal, journal.isLedger ? undefined : yearOf(date))}`;
    }
    if (journal.uses(features, 'status')) line += pick([' *', ' !'], choice >> 1);
    if (journal.uses(features, 'code')) line += pick([' (101)', ' (a b)', ' (#7-x)'], choice);
    if (description) line += ` ${description}`;
    const lines = [line];
    if (description && journal.uses(features, 'transaction-comment'))
      lines[0] += `  ; ${pick(COMMENTS, choice)}`;
    if (journal.uses(features, 'transaction-tag')) lines.push(`  ; ${this.#tag(choice)}`);
    return lines;
  }

  #posting(posting: Posting, transaction: Transaction): string[] {
    const { journal } = this;
    const { features, choice } = posting.draft;
    let [indent, gap, end] = ['  ', '  ', ''];
    if (journal.uses(features, 'tabs'))
      [indent, gap] = ['\t', pick(['\t\t', journal.isLedger ? '\t' : ' \t'], choice)];
    else if (journal.uses(features, 'odd-spacing'))
      [indent, gap, end] = [pick([' ', '         '], choice), '       ', '  '];
    const status = journal.uses(features, 'posting-status') ? pick(['* ', '! ', '*'], choice) : '';
    const [before, after] = BRACKETS[posting.kind];
    const [comment, ...moreComments] = this.#comments(posting, transaction);
    const parts = [
      `${indent}${status}${before}${posting.written}${after}`,
      this.#figures(posting, transaction),
      comment === undefined ? '' : `; ${comment}`,
    ];
    const lines = [
      parts.filter(Boolean).join(gap) + end,
      ...moreComments.map((text) => `${indent}; ${text}`),
    ];
    if (journal.uses(features, 'comment-line')) lines.push(`${indent};${pick(COMMENTS, choice >> 1)}`);
    return lines;
  }

  #comments({ draft: { features, choice }, date }: Posting, transaction: Transaction): string[] {
    const { journal } = this;
    const { isLedger } = journal;
    const text = (day: string): string =>
      dateText(day, transaction.draft, journal, isLedger ? undefined : yearOf(transaction.date));
    const isBracketed = isLedger || choice % 2 === 1;
    const comments: string[] = [];
    if (journal.uses(features, 'posting-comment')) comments.push(pick(COMMENTS, choice));
    if (date)
      comments.push(
        isBracketed ? `[${text(date)}]` : `${pick(['', 'a:b, '], choice >> 1)}date:${text(date)}`,
      );
    if (journal.uses(features, 'secondary-posting-date')) {
      const secondary = dateText(
        daysAfter(transaction.date, pick([9, -9], choice >> 1)),
        transaction.draft,
        journal,
      );
      comments.push(isBracketed ? `[=${secondary}]` : `date2:${secondary}`);
    }
    if (journal.uses(features, 'posting-tag')) comments.push(this.#tag(choice));
    return comments;
  }

  #amount(amount: Amount, { draft }: Posting, { scope }: Transaction, teaches = false): string {
    const { mark, name, places } = amount.commodity;
    // Inside an expression a comma separates values, and not every symbol can be told from a name.
    const fits = mark === '.' && !places && /^(\$|[A-Z]+)$/.test(name);
    // Ledger drops the commodity of a result of zero, which these two values would lead to.
    const passesZero = amount.value === 0n || amount.value === figure(-2);
    if (!fits || passesZero || !this.journal.uses(draft.features, 'expression'))
      return this.#amounts.print(amount, draft, scope, teaches);
    const plain = { ...draft, features: [] };
    const write = (value: bigint): string => this.#amounts.print({ ...amount, value }, plain, scope);
    return expressionFor(amount.value, draft.choice, scope.lasting.rate, write);
  }

  #figures(posting: Posting, transaction: Transaction): string {
    const { amounts, omitted, assertion, price, draft } = posting;
    const parts: string[] = [];
    const lot = price && !omitted ? this.#lot(posting, transaction) : [];
    const [units] = amounts as [Amount];
    // Ledger takes no lot after an expression.
    if (lot.length > 0) parts.push(this.#amounts.print(units, draft, transaction.scope, true), ...lot);
    else if (!omitted) parts.push(this.#amount(units, posting, transaction, true));
    if (!omitted && price) parts.push(this.#price(price, posting, transaction));
    if (assertion?.amount) {
      const sign = `=${assertion.sole ? '=' : ''}${assertion.inclusive ? '*' : ''}`;
      const space = draft.features.includes('odd-spacing') ? '' : ' ';
      parts.push(sign + space + this.#amount(assertion.amount, posting, transaction));
      if (!assertion.assigns && this.journal.uses(draft.features, 'assertion-price')) parts.push('@ 2 CHF');
    }
    if (omitted && price) parts.push(this.#price(price, posting, transaction));
    return parts.join(' ');
  }

  #price(price: NonNullable<Posting['price']>, posting: Posting, transaction: Transaction): string {
    const sign = price.total ? '@@' : '@';
    const isVirtual = !posting.omitted && this.journal.uses(posting.draft.priceFeatures, 'virtual-price');
    return `${isVirtual ? `(${sign})` : sign} ${this.#amount(price, posting, transaction)}`;
  }

  #lot({ lotPrice, draft }: Posting, { scope }: Transaction): string[] {
    const { journal } = this;
    const { priceFeatures, choice } = draft;
    const parts: string[] = [];
    if (lotPrice) {
      const text = this.#amounts.print(lotPrice, draft, scope);
      if (lotPrice.total) parts.push(`{{${text}}}`);
      else parts.push(priceFeatures.includes('fixed-lot-price') ? `{=${text}}` : `{${text}}`);
    }
    if (journal.uses(priceFeatures, 'lot-date')) parts.push('[2023-06-01]');
    if (journal.uses(priceFeatures, 'lot-note')) parts.push('(first lot)');
    return choice % 2 ? parts.reverse() : parts;
  }
}
