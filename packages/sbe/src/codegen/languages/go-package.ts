import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Unit } from '../language.js';
import type { Outline, Part } from '../outline.js';
import { sourceFiles } from '../source-files.js';

const MARSHALLER = 'SbeMarshalling.go';

export const exported = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

const namesIn = (parts: readonly Part[]): string[] =>
  parts.filter(({ length }) => length > 0).flatMap(({ name, members }) => [name, ...namesIn(members)]);

export type GoPackage = { found: true; files: Map<string, string> } | { found: false; problem: string };

/** The text of the files that sbe-tool wrote for a unit, by name. Files that the user added beside them are left out. */
export function goPackageOf({ code, outline }: Unit): GoPackage {
  const paths = sourceFiles(code, '.go');
  const folders = paths.filter((path) => basename(path) === MARSHALLER).map((path) => dirname(path));
  const named = folders.filter((folder) => basename(folder) === outline.package.replaceAll('.', '_'));
  const [folder, ...others] = named.length > 0 ? named : folders;
  if (folder === undefined)
    return {
      found: false,
      problem: `${code} has no ${MARSHALLER}, which sbe-tool writes with its Go structs`,
    };
  if (others.length > 0)
    return { found: false, problem: `${code} has several generated packages; name one, such as ${folder}` };

  const files = paths
    .filter((path) => dirname(path) === folder)
    .map((path) => [basename(path), readFileSync(path, 'utf8')] as const)
    .filter(([name, text]) => name === MARSHALLER || text.includes('// Generated SBE'));
  if (!files.some(([, text]) => text.includes('type MessageHeader struct')))
    return {
      found: false,
      problem: `${folder} does not hold sbe-tool's Go structs; flyweights are not supported`,
    };
  return { found: true, files: new Map(files) };
}

/** The names of the variables that hold the values of the enums and the bits of the sets. */
export function constantsIn(files: ReadonlyMap<string, string>): string[] {
  return [...files.values()].flatMap((text) => text.match(/(?<=^var )[A-Z]\w*(?= = \w+Values\{)/gm) ?? []);
}

/** A name of the schema that no struct has. The glue finds members by reflection, so the compiler does not miss it. */
export function missingMember({ messages }: Outline, files: ReadonlyMap<string, string>): string | undefined {
  const declared = new Set(
    [...files.values()].flatMap((text) => text.match(/(?<=^[\t ]+)\w+(?= +[[\w])/gm) ?? []),
  );
  return messages
    .flatMap(({ members }) => namesIn(members))
    .map(exported)
    .find((name) => !declared.has(name));
}
