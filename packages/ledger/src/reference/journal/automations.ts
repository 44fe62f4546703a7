import type { JournalPosting, WrittenPosting } from './entries.js';
import { binary } from './expressions/operators.js';
import type { Node } from './expressions/syntax.js';

/** One of Ledger's automated transactions. */
export interface Automation {
  query: Node;
  postings: { template: WrittenPosting; amount?: Node }[];
}

/** The automations that may match an account's postings, by position, among the first `tried`. */
interface Candidates {
  tried: number;
  positions: number[];
}

/** Whether a query is sure to fail for every posting to an account, judging by its patterns for accounts alone. */
function rulesOut(query: Node, account: string): boolean {
  if (!('first' in query) || query.rest.length > 1) return false;
  const left = query.first;
  const [operator, right] = query.rest[0] ?? [];
  if (!right) return false;
  if (operator === '&') return rulesOut(left, account);
  if (operator === '|') return rulesOut(left, account) && rulesOut(right, account);
  const isOnAccount = operator === '=~' && 'name' in left && left.name === 'account';
  return isOnAccount && 'value' in right && binary('=~', account, right.value) === false;
}

/** The automated transactions so far. A pattern for accounts is tried once on each account, not on each posting. */
export class Automations {
  readonly #all: Automation[] = [];
  readonly #byAccount = new Map<string, Candidates>();

  get isEmpty(): boolean {
    return this.#all.length === 0;
  }

  add(automation: Automation): void {
    this.#all.push(automation);
  }

  /** Those that may match one of the postings, in the order of the journal. */
  candidatesFor(postings: readonly JournalPosting[]): Automation[] {
    const found = new Set<number>();
    for (const { account } of postings)
      for (const position of this.#positionsFor(account)) found.add(position);
    return [...found].sort((a, b) => a - b).map((position) => this.#all[position] as Automation);
  }

  #positionsFor(account: string): number[] {
    const known = this.#byAccount.get(account) ?? { tried: 0, positions: [] };
    if (known.tried === 0) this.#byAccount.set(account, known);
    for (let next = this.#all[known.tried]; next; next = this.#all[++known.tried])
      if (!rulesOut(next.query, account)) known.positions.push(known.tried);
    return known.positions;
  }
}
