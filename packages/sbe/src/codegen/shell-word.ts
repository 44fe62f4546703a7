/** Text as one word of a shell command. */
export function shellWord(text: string): string {
  if (/^[\w./:=@+-]+$/.test(text)) return text;
  if (process.platform === 'win32') return `"${text.replaceAll('"', '\\"')}"`;
  if (text.includes("'") && !/["$`\\!]/.test(text)) return `"${text}"`;
  return `'${text.replaceAll("'", "'\\''")}'`;
}
