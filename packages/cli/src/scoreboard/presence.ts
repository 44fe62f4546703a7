import type { Cause } from '@conformkit/core';
import { isFailure, type Report, type Status } from '@conformkit/core/internal';
import type { PageCell } from '../page/data.js';
import { plural } from '../terminal/text.js';

/** What one run says about a cause. */
export type Presence =
  | { kind: 'has'; cause: Cause; report: Report }
  | { kind: 'fails' | 'known' | 'passes'; count: number; total: number }
  | { kind: 'not-judged' | 'not-found' };

/** For a run that was not found to have a cause: what its statuses on the cause's cases show. */
export function presenceFrom(statuses: readonly (Status | undefined)[]): Presence {
  const counts = [
    ['fails', statuses.filter((status) => status && isFailure(status, true)).length],
    ['known', statuses.filter((status) => status === 'known').length],
    ['passes', statuses.filter((status) => status === 'pass').length],
  ] as const;
  const found = counts.find(([, count]) => count > 0);
  return found ? { kind: found[0], count: found[1], total: statuses.length } : { kind: 'not-judged' };
}

export function wordsFor(presence: Presence): PageCell {
  switch (presence.kind) {
    case 'has': {
      const { count, example } = presence.cause;
      return { mark: example.status, text: plural(count, 'case'), meaning: 'It has this cause' };
    }
    case 'fails': {
      const text = `fails ${presence.count} of ${presence.total}`;
      return {
        mark: 'other',
        text,
        meaning: 'It fails these cases, but they are listed under another cause',
      };
    }
    case 'known': {
      const text = `${presence.count} known`;
      return { mark: 'known', text, meaning: 'Its baseline lists these cases as failures' };
    }
    case 'passes': {
      const { count, total } = presence;
      if (count === total)
        return { mark: 'pass', text: 'passes', meaning: 'It passes all cases of this cause' };
      return {
        mark: 'unsupported',
        text: `passes ${count} of ${total}`,
        meaning: 'It was not judged on the rest',
      };
    }
    case 'not-judged':
      return { mark: 'unclaimed', text: 'not judged', meaning: 'It was judged on no case of this cause' };
    case 'not-found':
      return {
        mark: 'unclaimed',
        text: 'not found',
        meaning: 'Its search did not find this, but may have missed it',
      };
  }
}
