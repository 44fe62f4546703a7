import type { GeneratedCase, Generator } from '@conformkit/core';
import { Arbitrary, type Random, Stream, Value } from 'fast-check';
import { drawBook, plainerBooks, smallerBooks } from './book.js';
import { caseOf, type Draft } from './case.js';
import { Chance } from './chance.js';
import { invalidQueries } from './invalid.js';
import { drawStatement, simplerStatements } from './statement.js';
import { ACCOUNTS } from './vocabulary.js';

/** The order of BALANCES is only recommended, so its books have accounts whose names sort as their types do. */
const BALANCES_ACCOUNTS = ACCOUNTS.slice(0, 6);

function* simplerDrafts({ book, statement }: Draft): Iterable<Draft> {
  for (const simpler of simplerStatements(statement)) yield { book, statement: simpler };
  for (const simpler of smallerBooks(book)) yield { book: simpler, statement };
  for (const simpler of plainerBooks(book)) yield { book: simpler, statement };
}

/** Queries that shrink by their structure: an expression may give way to one inside it. */
class Queries extends Arbitrary<GeneratedCase> {
  generate(random: Random): Value<GeneratedCase> {
    const chance = new Chance(random);
    for (;;) {
      const statement = drawStatement(chance);
      const book = drawBook(chance, statement.kind === 'BALANCES' ? BALANCES_ACCOUNTS : ACCOUNTS);
      const generated = caseOf({ book, statement });
      // An empty result shows little, so most are passed over.
      const { rows } = (generated?.expected ?? {}) as { rows?: unknown[] };
      if (generated && (rows?.length !== 0 || chance.percent(25)))
        return new Value(generated, { book, statement });
    }
  }

  canShrinkWithoutContext(_value: unknown): _value is GeneratedCase {
    return false;
  }

  shrink(_value: GeneratedCase, draft: unknown): Stream<Value<GeneratedCase>> {
    return new Stream(this.#simpler(draft as Draft));
  }

  *#simpler(draft: Draft): IterableIterator<Value<GeneratedCase>> {
    for (const simpler of simplerDrafts(draft)) {
      const generated = caseOf(simpler);
      if (generated) yield new Value(generated, simpler);
    }
  }
}

export const queryGenerators: Generator[] = [
  { name: 'beancount-query', cases: new Queries(), weight: 18 },
  { name: 'beancount-query-invalid', cases: invalidQueries },
];
