import type { Books } from './books.js';

/** Other names for the parts of accounts and for currencies. Some start like a keyword or like another name. */
const ALIASES: Record<string, Record<string, string>> = {
  Bank: { 'non-ascii-account': 'Bänk東京', 'dashed-account': 'Bank-of-X', 'non-ascii-initial': 'Банк' },
  Jar: { 'numeric-account': '2024', 'one-letter-account': 'J', 'deep-account': 'A:B:C:D:E:F:G:H:Jar' },
  Fund: { 'numeric-account': '401k', 'upper-case-account': 'TRUE', 'long-account': `F${'u'.repeat(260)}nd` },
  Food: { 'non-ascii-account': 'Café', 'root-as-component': 'Income' },
  OAK: {
    'punctuated-currency': "O.A-K_'1",
    'long-currency': 'OAK456789012345678901234',
    'keyword-currency': 'TRUEX',
  },
  EUR: { 'similar-currency': 'USDT', 'punctuated-currency': 'EU.R', 'two-letter-currency': 'E5' },
};

const ROOTS = {
  Assets: 'Aktiva',
  Liabilities: 'Dettes-1',
  Equity: 'Capital',
  Income: 'Erträge',
  Expenses: 'Расходы',
};

/** A ledger is built with plain names, which are replaced at the end. */
export function renaming(books: Books): { preamble: string[]; rename(text: string): string } {
  const dice = books.dice.at('names');
  const words = new Set(
    [...books.accounts].flatMap(([name, { currencies }]) => [...name.split(':'), ...currencies]),
  );
  const names = new Map<string, string>();
  const preamble: string[] = [];
  for (const [word, aliases] of Object.entries(ALIASES)) {
    const alias = words.has(word) && dice.variant(word, 10, aliases);
    if (alias) names.set(word, alias);
  }
  for (const [root, name] of Object.entries(ROOTS)) {
    if (!words.has(root) || !dice.at(root).has('renamed-root', 4)) continue;
    names.set(root, name);
    preamble.push(`option "name_${root.toLowerCase()}" "${name}"`);
  }
  if (names.size === 0) return { preamble, rename: (text) => text };
  // Bank2 has to go on starting like Bank.
  const pattern = new RegExp(`\\b(${[...names.keys()].join('|')})(?![A-Za-z])`, 'g');
  return { preamble, rename: (text) => text.replace(pattern, (word) => names.get(word) ?? word) };
}
