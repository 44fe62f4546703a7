import type { Case, Export } from '@conformkit/core';
import type { Source } from '#schemas/source';
import { whyUndecided } from '../domain/undecided.js';

function obstacleIn({ op, input, rejects, mayReject, skip, level }: Case): string | undefined {
  if (op !== 'encode') return 'the format has only encoding';
  if (rejects || mayReject || skip !== undefined) return 'the format has no rejections and no skips';
  const source = input as unknown as Source;
  if (source.etags) return 'the format has no validators';
  if (source.uris.includes('')) return 'the format allows no empty URI';
  // The level of an imported test follows from its URIs, so no other level can be written.
  const impliedLevel = whyUndecided(source) === undefined ? 'required' : 'recommended';
  if ((level ?? 'required') !== impliedLevel) return 'the format has no levels';
  return undefined;
}

export function exportCases(cases: readonly Case[]): Export {
  const leftOut = new Map<Case, string>();
  const tests: object[] = [];
  for (const testCase of cases) {
    const obstacle = obstacleIn(testCase);
    if (obstacle) {
      leftOut.set(testCase, obstacle);
      continue;
    }
    const { pbits, uris } = testCase.input as unknown as Source;
    tests.push({ name: testCase.id, pbits, uris, wire: String(testCase.expected).toUpperCase() });
  }
  return { files: new Map([['cache-digest.json', tests]]), leftOut };
}
