import { statSync } from 'node:fs';
import { extname } from 'node:path';

/** A longer list, such as the shell makes of `*.json`, would bury the finding. */
const MAX_CHARACTERS = 120;

const isShort = (inputs: readonly string[]): boolean => inputs.join(' ').length <= MAX_CHARACTERS;
const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() === true;
const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;

/** Whether an origin, such as `sbom.json:12`, is a place in this file. */
function isIn(origin: string, file: string): boolean {
  return origin.startsWith(file) && /^(?:$|[:,] ?| )/.test(origin.slice(file.length));
}

/**
 * The inputs for a command that shows a finding again. A long list loses the files that are like the finding's own,
 * and keeps the others, such as a schema. Gives nothing if it is still too long, or if a pipe cannot be read again.
 */
export function rerunInputs(inputs: readonly string[], origin = ''): readonly string[] | undefined {
  if (inputs.some((input) => input === '-' || !(isFile(input) || isFolder(input)))) return undefined;
  if (isShort(inputs)) return inputs;
  const [own] = inputs.filter((input) => isIn(origin, input)).sort((a, b) => b.length - a.length);
  if (own === undefined) return undefined;
  const kept = inputs.filter((input) => input === own || isFolder(input) || extname(input) !== extname(own));
  return isShort(kept.filter((input) => input !== own)) ? kept : undefined;
}
