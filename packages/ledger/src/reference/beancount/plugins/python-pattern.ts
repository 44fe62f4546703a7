import { quote } from '../../problem.js';
import { UnreadableConfig } from './plugin.js';

/** An escape, a set of characters, or the start of a special group. */
const SPECIAL = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?(?:[:=!]|<[=!](?=[\w:-]*\)))?/gsu;
const CLASSES: Record<string, string> = { d: '\\p{Nd}', w: '\\p{L}\\p{N}_', s: '\\s' };

/**
 * A Python pattern as `re.match` applies it: from the start of a name. Syntax that the two languages may read
 * differently is refused.
 */
export function pythonPattern(pattern: string): RegExp {
  const refusal = new UnreadableConfig(`the pattern ${quote(pattern)} is invalid or needs Python`);
  const inSet = (written: string): string => {
    const letter = written.slice(1);
    if (!/[a-z\d]/i.test(letter)) return `\\u{${letter.codePointAt(0)?.toString(16)}}`;
    const members = CLASSES[letter];
    if (!members) throw refusal;
    return members;
  };
  const translated = (part: string): string => {
    if (part === '(?' || /^\[\^?\]/.test(part)) throw refusal;
    if (/^\\[DWS]$/.test(part)) return `[^${inSet(part.toLowerCase())}]`;
    if (part.startsWith('\\')) return `[${inSet(part)}]`;
    return part.replace(/\\./gsu, inSet);
  };
  const ignoresCase = pattern.startsWith('(?i)');
  const source = pattern.slice(ignoresCase ? 4 : 0).replace(SPECIAL, translated);
  try {
    const alone = new RegExp(source, ignoresCase ? 'iu' : 'u');
    return new RegExp(`^(?:${alone.source})`, alone.flags);
  } catch {
    throw refusal;
  }
}
