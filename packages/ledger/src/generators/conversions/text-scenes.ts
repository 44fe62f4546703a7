// Text and directives that change no balance, unless a converter takes them for something else.
import { DIALECTS } from '../../domain/dialects.js';
import { JOURNALS, type Scene, type Sheet } from './sheet.js';

const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

function described(text: string, formats = DIALECTS): Scene {
  const head = (sheet: Sheet) => `${sheet.date()} * ${sheet.format === 'beancount' ? quoted(text) : text}`;
  return { formats, write: (sheet) => sheet.transaction(sheet.move(), head(sheet).trimEnd()) };
}

/** The first posting gets a piece of metadata. */
function noted(key: string, text: string, formats = DIALECTS): Scene {
  const line = ({ format }: Sheet) =>
    format === 'beancount' ? `${key}: ${quoted(text)}` : `; ${key}: ${text}`;
  return { formats, write: (sheet) => sheet.transaction(sheet.move({ tail: `\n    ${line(sheet)}` })) };
}

/** A transaction after something that must leave no trace in the balances. */
function after(formats: Scene['formats'], text: (sheet: Sheet) => string): Scene {
  return {
    formats,
    write(sheet) {
      sheet.write(text(sheet));
      sheet.transaction(sheet.move());
    },
  };
}

function headed(formats: Scene['formats'], head: (sheet: Sheet) => string): Scene {
  return { formats, write: (sheet) => sheet.transaction(sheet.move(), head(sheet)) };
}

export const TEXT_SCENES: Record<string, Scene> = {
  'quote-in-description': described('A 5" nail'),
  'backslash-in-description': described('Copied to D:\\'),
  'non-ascii-description': described('Thé à 東京 🍵'),
  'empty-description': described(''),
  'bracket-in-description': described('(half of it', ['beancount']),
  'newline-in-description': described('Two\nlines', ['beancount']),
  'quote-in-metadata': noted('size', '5" wide'),
  'backslash-in-metadata': noted('folder', 'D:\\'),
  'newline-in-metadata': noted('address', 'Elm Road\nOakham', ['beancount']),
  // To hledger, that is the posting's date.
  'date-in-metadata': noted('date', 'early June', ['beancount', 'ledger']),
  'odd-metadata-key': noted('Größe/cm', '12', ['ledger', 'hledger']),
  'payee-and-tags': headed(['beancount'], (sheet) => `${sheet.date()} ! "Elm; Oak" "Tea | cake" #a-b/c ^d.1`),
  'code-and-status': headed(JOURNALS, (sheet) => `${sheet.date()} ! (No. 7) Elm | Tea  ; paid "late"`),
  'secondary-date': headed(JOURNALS, (sheet) => `${sheet.date()}=${sheet.date(3)} Entry`),
  'posting-status': {
    formats: DIALECTS,
    write: (sheet) => sheet.transaction(sheet.move({ name: `! ${sheet.asset}` })),
  },
  'comment-block': after(JOURNALS, (sheet) => `comment\n${sheet.text(sheet.move())}\nend comment`),
  periodic: after(JOURNALS, (sheet) => sheet.text(sheet.move(), '~ monthly')),
  'market-price': after(DIALECTS, (sheet) => {
    const price = `${sheet.spelling.symbolOf('OAK')} ${sheet.amount(sheet.money)}`;
    return sheet.format === 'beancount' ? `${sheet.date()} price ${price}` : `P ${sheet.date()} ${price}`;
  }),
  'other-directives': after(['beancount'], (sheet) =>
    [
      `note ${sheet.asset} "Counted\nagain"`,
      'event "place" "Oakham"',
      `custom "budget" ${sheet.asset} ${sheet.amount(sheet.money)}`,
    ]
      .map((rest) => `${sheet.date()} ${rest}`)
      .join('\n'),
  ),
};
