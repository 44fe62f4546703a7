import type { Result } from '../model/report.js';
import type { Clue } from './cluster.js';
import { groupedBy } from './join.js';
import { scopeOf } from './passes.js';

/** A main kind has more than this share of an operation's failures, so there are three at most. */
const MAIN_SHARE = 1 / 4;
/** Fewer cases than this may share a kind by chance. */
const MIN_CASES = 8;

/** Where most cases of an operation fail, too few pass to tell its bugs apart. Its main kinds of mistake do so instead. */
export function markMainKinds(clues: readonly Clue[], results: readonly Result[]): void {
  const passedScopes = results.filter(({ status }) => status === 'pass').map(scopeOf);
  for (const failures of groupedBy(clues, ({ result }) => scopeOf(result))) {
    const scope = scopeOf((failures[0] as Clue).result);
    if (passedScopes.filter((other) => other === scope).length >= failures.length) continue;
    for (const alike of groupedBy(failures, ({ signs }) => signs.kind ?? '')) {
      if (alike.length < MIN_CASES || alike.length <= MAIN_SHARE * failures.length) continue;
      for (const { signs } of alike) signs.mainKind = signs.kind;
    }
  }
}
