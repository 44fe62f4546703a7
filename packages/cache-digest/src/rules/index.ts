import { type Case, type Rule, rfcRule } from '@conformkit/core';

/** The source of the draft, at the tag draft-ietf-httpbis-cache-digest-02. */
const DRAFT =
  'https://github.com/httpwg/http-extensions/blob/5f90fcc8093e4d5253970943248b5a262f6769d0/draft-ietf-httpbis-cache-digest.md';

/** GitHub puts a heading's own label, such as `{#hash}`, at the end of its anchor. */
const ANCHORS = new Map([
  ['2', 'the-cache_digest-frame'],
  ['2.1', 'client-behavior'],
  ['2.1.1', 'computing-the-digest-value-computing'],
  ['2.1.2', 'computing-a-hash-value-hash'],
  ['2.2', 'server-behavior'],
  ['2.2.1', 'querying-the-digest-for-a-value-querying'],
  ['Appendix A', 'encoding-the-cache_digest-frame-as-an-http-header'],
]);

/** For a case that cites nothing. */
const SECTIONS_BY_OPERATION: Record<string, string> = {
  encode: '2.1.1, 2.1.2',
  decode: '2.2.1',
  contains: '2.2.1',
  parseHeader: 'Appendix A',
  formatHeader: 'Appendix A',
  encodeFrame: '2',
  decodeFrame: '2',
};

function rulesIn(source: string): Rule[] {
  const [, sections] = /^cache-digest-02 (.+)$/.exec(source) ?? [];
  if (!sections) return [rfcRule(source)];
  return sections.split(', ').map((section) => {
    const text = `cache-digest-02 ${section}`;
    return ANCHORS.has(section) ? { text, url: `${DRAFT}#${ANCHORS.get(section)}` } : { text };
  });
}

export function rulesOf({ op, specRef = `cache-digest-02 ${SECTIONS_BY_OPERATION[op]}` }: Case): Rule[] {
  return specRef.split('; ').flatMap(rulesIn);
}
