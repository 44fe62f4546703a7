import { basename, dirname, resolve } from 'node:path';
import { readText } from '@conformkit/core';
import type { Unit } from '../language.js';
import type { Part } from '../outline.js';
import { sourceFiles } from '../source-files.js';

export interface JavaPackage {
  name: string;
  files: string[];
  /** The folder that package names start from. */
  root: string;
  /** The enums and the header, where they are in other packages. */
  imports: string[];
}

export const className = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

const packageOf = (file: string): string => /^\s*package\s+([^;\s]+)\s*;/m.exec(readText(file))?.[1] ?? '';

const enumsIn = (parts: readonly Part[]): string[] =>
  parts.flatMap(({ kind, typeName, members }) => (kind === 'enum' ? [typeName] : enumsIn(members)));

/** The package that holds a schema's messages, or why there is none. */
export function findPackage({ code, outline }: Unit): JavaPackage | string {
  const all = sourceFiles(code, '.java');
  const named = (name: string): string[] =>
    all.filter((file) => basename(file) === `${className(name)}.java`);
  const first = `${outline.messages[0]?.name ?? outline.header.typeName}Decoder`;
  const found = named(first);
  const meant = found.length > 1 ? found.filter((file) => packageOf(file) === outline.package) : found;
  const [decoder] = meant;
  if (found.length === 0) return `there is no ${className(first)}.java`;
  if (!decoder || meant.length > 1) return `${found.join(' and ')} both fit; give the folder of one`;

  const folder = dirname(decoder);
  const name = packageOf(decoder);
  const used = [
    ...['Encoder', 'Decoder'].map((side) => outline.header.typeName + side),
    ...outline.messages.flatMap(({ members }) => enumsIn(members)),
  ];
  const imports = [...new Set(used)].flatMap((type) => {
    const files = named(type);
    if (!files[0] || files.some((file) => dirname(file) === folder)) return [];
    return [`${packageOf(files[0])}.${className(type)}`];
  });
  const root = resolve(folder, ...name.split('.').filter(Boolean).fill('..'));
  return { name, root, imports, files: all.filter((file) => dirname(file) === folder) };
}
