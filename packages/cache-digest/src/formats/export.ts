import type { Case, Export } from '@conformkit/core';
import type { Source } from '#schemas/source';
import { whyUndecided } from '../domain/undecided.js';

function obstacleIn({ op, input, rejects, mayReject, skip, level }: Case): string | undefined {
  if (op !== 'encode') return 'the format has only encoding';
  if (rejects || mayReject || skip !== undefined) return 'the format has no rejections and no skips';
  const source = input as unknown as Source;
  if (source.etags) return 'the format has no validators';
  if (source.uris.includes('')) return 'the format allows no empty URI';
  return (level === 'recommended') === (whyUndecided(source) !== undefined)
    ? undefined
    : 'the format has no levels';
}

export function exportCases(cases: readonly Case[]): Export {
  const leftOut = new Map<Case, string>();
  const tests = cases.flatMap((testCase) => {
    const obstacle = obstacleIn(testCase);
    if (obstacle) leftOut.set(testCase, obstacle);
    const { pbits, uris } = Object(testCase.input);
    return obstacle
      ? []
      : [{ name: testCase.id, pbits, uris, wire: String(testCase.expected).toUpperCase() }];
  });
  return { files: new Map([['cache-digest.json', tests]]), leftOut };
}
