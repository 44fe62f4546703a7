import { Inventory, type Position } from '../inventory.js';

/** The `balance` column. A row's balance costs nothing for each lot in it, unless the query looks into it. */
export class RunningBalance {
  /** The positions of an earlier balance, then those added since. Only ever appended to, or replaced. */
  #history: Position[] = [];
  #mergeAt = 0;

  /** The balance with this position added. */
  after(position: Position): Inventory {
    const history = this.#history;
    const length = history.push(position);
    const balance = Inventory.deferred(() => history.slice(0, length));
    if (length > this.#mergeAt) {
      this.#history = balance.positions;
      this.#mergeAt = this.#history.length * 1.25;
    }
    return balance;
  }
}
