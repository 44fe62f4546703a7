/** Characters that a terminal would act on, or not show. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu;

function posixWord(word: string): string {
  return /^[\w@%+:,./-][\w@%+=:,./~-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Quotes for cmd.exe, and for the C runtime, which splits the line into arguments after it. */
function windowsWord(word: string): string {
  if (/^[\w+:./\\-][\w@+=:./\\~-]*$/.test(word)) return word;
  // A doubled quote, unlike \", keeps cmd.exe inside the quotes.
  const quoted = (part: string): string => `"${part.replace(/\\+(?="|$)/g, '$&$&').replaceAll('"', '""')}"`;
  if (!/%.*%/.test(word)) return quoted(word);
  // cmd.exe expands %NAME% even in quotes.
  return word
    .split('%')
    .map((part) => part && quoted(part))
    .join('^%');
}

/** A text as one word for the shell that runs commands: `sh`, or cmd.exe on Windows. */
export function shellWord(word: string, platform = process.platform): string {
  return platform === 'win32' ? windowsWord(word) : posixWord(word);
}

function printableWord(word: string, platform: NodeJS.Platform): string {
  if (word.search(UNPRINTABLE) === -1) return shellWord(word, platform);
  // cmd.exe has no way to write these characters.
  if (platform === 'win32') return windowsWord(word.replace(UNPRINTABLE, '?'));
  const bytes = [...Buffer.from(word)].map((byte) => {
    const character = String.fromCharCode(byte);
    return /[\w ./-]/.test(character) ? character : `\\x${byte.toString(16).padStart(2, '0')}`;
  });
  return `$'${bytes.join('')}'`;
}

/** Words as a command that the user's shell reads back unchanged, and that is safe to print. */
export function shellCommand(words: readonly string[], platform = process.platform): string {
  return words.map((word) => printableWord(word, platform)).join(' ');
}
