import { shellWord } from './shell.js';

/** Follows one token of a POSIX command. `open` holds the quotes and brackets that have not been closed. */
function follow(open: string[], token: string): void {
  const inside = open.at(-1);
  const closes = inside === '(' ? token === ')' : token === inside;
  if (closes) open.pop();
  else if (inside === "'") return;
  else if (token === '$(') open.push('(');
  else if (token === '`' || (inside !== '"' && ['"', "'", '('].includes(token))) open.push(token);
}

function fillPosix(command: string, valueFor: (token: string) => string | undefined): string {
  const open: string[] = [];
  let isEscaped = false;
  return command.replace(/\$?\{\w+\}|\$\(|./gs, (token) => {
    const inside = open.at(-1);
    const value = valueFor(token);
    if (!isEscaped) follow(open, token);
    isEscaped = token === '\\' && !isEscaped && inside !== "'";
    if (value === undefined) return token;
    const word = shellWord(value, 'linux');
    const isQuoted = inside === '"' || inside === "'";
    return isQuoted && word !== value ? `${inside}${word}${inside}` : word;
  });
}

function fillWindows(command: string, valueFor: (token: string) => string | undefined): string {
  let isQuoted = false;
  return command.replace(/\{\w+\}|"/g, (token) => {
    if (token === '"') isQuoted = !isQuoted;
    const value = valueFor(token);
    if (value === undefined) return token;
    const word = shellWord(value, 'win32');
    return isQuoted ? word.replace(/^"(.*)"$/s, '$1') : word;
  });
}

/** Replaces each `{name}` so that the shell passes its value on unchanged, whatever quotes are around it. */
export function fillPlaceholders(
  command: string,
  values: Readonly<Record<string, string>>,
  platform = process.platform,
): string {
  const byToken = new Map(Object.entries(values).map(([name, value]) => [`{${name}}`, value]));
  return (platform === 'win32' ? fillWindows : fillPosix)(command, (token) => byToken.get(token));
}
