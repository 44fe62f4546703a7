import type { Reduction } from '@conformkit/core';
import { isValid, withMendedAssertions } from './amounts.js';
import { simplerQueries } from './query.js';
import { reduceDirectives, reduceEntries, type Tidy, withoutUnusedOpens } from './reduce-entries.js';
import { reduceFiles } from './reduce-files.js';
import { elideAmounts, mergeAccounts, reduceLines, reduceTokens, writeAmounts } from './reduce-lines.js';
import { Search } from './search.js';

async function reduceQuery(search: Search): Promise<void> {
  const tried = new Set([search.book.query]);
  for (;;) {
    const query = simplerQueries(search.book.query ?? 'SELECT account').find(
      (simpler) => !tried.has(simpler),
    );
    if (query === undefined) return;
    tried.add(query);
    await search.attempt({ ...search.book, query });
  }
}

const lineCount = ({ book }: Search): number => book.entries.flatMap(({ lines }) => lines).length;

export async function reduce(reduction: Reduction): Promise<void> {
  const search = Search.of(reduction);
  if (!search) return;
  await search.attempt({ ...search.book, query: undefined });
  await reduceFiles(search);
  await reduceDirectives(search);
  // The reference runs in this process, so it is not shown a ledger on which a side hangs.
  const mayAskReference = reduction.result.fault !== 'hang';
  const mend: Tidy = mayAskReference && isValid(search.book) ? withMendedAssertions : (book) => book;
  const opensFollow = await search.attempt(withoutUnusedOpens(search.book));
  const tidy: Tidy = opensFollow ? (book) => mend(withoutUnusedOpens(book)) : mend;

  await reduceEntries(search, tidy, opensFollow);
  await reduceQuery(search);
  // Plainer amounts often leave more entries unneeded.
  for (let before = Infinity; lineCount(search) < before; ) {
    await reduceFiles(search);
    await reduceLines(search, tidy);
    if (mayAskReference) await elideAmounts(search);
    await reduceTokens(search, tidy);
    before = lineCount(search);
    await reduceEntries(search, tidy, opensFollow);
  }
  if (opensFollow) await mergeAccounts(search, tidy);
  await search.attempt({
    ...search.book,
    entries: search.book.entries.filter(({ type }) => type === 'open'),
  });
  if (search.book.entries.every(({ type }) => type === 'open')) await reduceEntries(search, mend, false);
  if (mayAskReference) await writeAmounts(search);
}
