import type { Rule } from '@conformkit/core';

interface Manual {
  /** Its source, at the commit of that release. */
  url: string;
  /** The line of each topic's heading, or of the nearest one where the manual has another name for it. */
  lines: Record<string, number>;
}

const MANUALS: Record<string, Manual> = {
  'Ledger 3.3 manual': {
    url: 'https://github.com/ledger/ledger/blob/86aaf75cb95279d88144a4607d3e10a7781865a4/doc/ledger3.texi',
    lines: {
      'automated transactions': 3760,
      'auxiliary dates': 2880,
      'balance assertions': 3234,
      'balance assignments': 3287,
      'balance verification': 3209,
      'command directives': 2178,
      commodities: 1760,
      'commodities and currencies': 1026,
      'effective dates': 3971,
      'eliding amounts': 2838,
      'journal format': 2074,
      'lot prices': 3467,
      'posting cost': 3343,
      transactions: 2786,
      'transactions and comments': 2086,
      'value expressions': 7950,
      'virtual postings': 3161,
    },
  },
  'hledger 1.25 manual': {
    url: 'https://github.com/simonmichael/hledger/blob/d60ebcbd6d00f3200e62c03abbe72d15042cf19b/hledger/hledger.m4.md?plain=1',
    lines: {
      'account names': 2198,
      'account types': 3052,
      amounts: 2210,
      'assertions and commodities': 2523,
      'assertions and ordering': 2493,
      'assertions and precision': 2606,
      'assertions and subaccounts': 2586,
      'auto postings': 3548,
      'balance assertions': 2466,
      'balance assignments': 2614,
      'balance assignments and prices': 2643,
      'command directives': 2658,
      commodities: 2279,
      'declaring accounts': 2984,
      'declaring commodities': 2836,
      'default commodity': 2923,
      'default year': 2786,
      directives: 2658,
      'including other files': 2758,
      'journal format': 1817,
      'lot prices': 2455,
      'periodic transactions': 3408,
      'posting cost': 2382,
      'posting dates': 1966,
      postings: 2145,
      'regex aliases': 3216,
      'regular expressions': 300,
      'secondary dates': 1928,
      'simple dates': 1916,
      'transaction prices': 2382,
      transactions: 1888,
      'virtual postings': 2163,
    },
  },
};

/** Nothing if the `specRef` does not cite a manual. */
export function manualRules(specRef: string): Rule[] | undefined {
  const [name, manual] = Object.entries(MANUALS).find(([title]) => specRef.startsWith(`${title}: `)) ?? [];
  if (!manual) return undefined;
  const topics = specRef.slice(`${name}: `.length).split('; ');
  return topics.map((topic) => {
    const text = `${name}: ${topic}`;
    const line = manual.lines[topic.toLowerCase()];
    return typeof line === 'number' ? { text, url: `${manual.url}#L${line}` } : { text };
  });
}
