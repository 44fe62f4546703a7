import { checkLimit } from '../../limits.js';
import { userPattern } from '../../pattern.js';
import { DirectiveError, quote } from '../../problem.js';
import { NotSupported } from '../entries.js';

const CLASSES: Record<string, string> = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  blank: ' \\t',
  cntrl: '\\0-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@\\[-`{-~',
  space: ' \\t-\\r',
  upper: 'A-Z',
  word: '\\w',
  xdigit: '0-9A-Fa-f',
};
const ANCHORS: Record<string, string> = {
  b: '\\b',
  B: '\\B',
  '<': '\\b(?=\\w)',
  '>': '\\b(?<=\\w)',
  '`': '^',
  "'": '$',
};
/** A bracket expression, an escape, a repetition with any that follows it, or a character that JavaScript reads otherwise. */
const TOKEN =
  /\[\^?\]?(?:\[([:.=]).*?\1\]|[^\]])*\]|\\.|(?:[*+?]|\{\d+(?:,\d*)?\})\??|\(\?|\{(?!\d)|[}\]]/gsu;

const literal = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;

function bracket(token: string): string {
  const inside = token.slice(1, -1).replace(/\[([:.=])(.*?)\1\]|[\\\]]/g, (found, kind, name) => {
    if (!kind) return literal(found);
    const members = kind === ':' ? CLASSES[name] : undefined;
    if (!members) throw new NotSupported(`${found} in the pattern of an alias`);
    return members;
  });
  return `[${inside}]`;
}

function translated(token: string): string {
  if (token[0] === '[') return bracket(token);
  if (token[0] === '\\') return ANCHORS[token.slice(1)] ?? literal(token.slice(1));
  if (token.length > 1 && token.endsWith('?')) throw new SyntaxError(token);
  return /^[{}\]]$/.test(token) ? literal(token) : token;
}

function compiled(pattern: string): RegExp {
  try {
    return userPattern(pattern.replace(TOKEN, translated), 'giu');
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new DirectiveError(`${quote(pattern)} is not a POSIX regular expression`);
  }
}

/** Of the matches that start at one place, POSIX takes the longest, and JavaScript the first that it finds. */
function longest(first: RegExpExecArray, { source }: RegExp): RegExpExecArray {
  if (!source.includes('|')) return first;
  let best = first;
  for (;;) {
    const after = [...best.input.slice(best.index + best[0].length)].length;
    const longer = userPattern(`(?:${source})(?!.{${after}})`, 'iuy');
    longer.lastIndex = best.index;
    const match = longer.exec(best.input);
    if (!match) return best;
    best = match;
  }
}

function expanded(replacement: string, match: RegExpExecArray): string {
  return replacement.replace(/\\(\d+)/g, (reference, group) => {
    if (Number(group) >= match.length)
      throw new DirectiveError(`An alias refers to ${reference}, and its pattern has no such group`);
    return match[Number(group)] ?? '';
  });
}

/** hledger's `alias /PATTERN/ = REPLACEMENT`. The pattern is a POSIX one that ignores case, so `\d` is the letter d. */
export function regexAlias(pattern: string, replacement: string): (account: string) => string {
  const regex = compiled(pattern);
  return (account) => {
    let name = '';
    let done = 0;
    regex.lastIndex = 0;
    for (let first = regex.exec(account); first; first = regex.exec(account)) {
      const match = longest(first, regex);
      name += account.slice(done, match.index) + expanded(replacement, match);
      checkLimit('aliasLength', name.length);
      done = match.index + match[0].length;
      regex.lastIndex = match[0] ? done : done + String.fromCodePoint(account.codePointAt(done) ?? 0).length;
    }
    return name + account.slice(done);
  };
}
