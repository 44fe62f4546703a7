import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { InputError } from '@conformkit/core';
import { JVM_OPTIONS, wordsFor } from '../jvm.js';
import type { BuildFailure, Language, Unit } from '../language.js';
import { programFor } from '../line-program.js';
import { runTool } from '../run-tool.js';
import { sourceFiles } from '../source-files.js';
import { Templates } from '../templates.js';
import { withAgrona } from './java-agrona.js';
import { className, findPackage } from './java-package.js';

const KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while`.split(/\s+/),
);
/** The method of `TokenWriter` for each primitive that is not simply signed in Java. */
const WRITERS: Record<string, string> = {
  char: 'character',
  uint64: 'uint64',
  float: 'floating',
  double: 'floating',
};
/** Agrona 2 needs this. */
const OPENS = '--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED';

const templates = new Templates('java', {
  class: className,
  property(name: string) {
    const property = name.charAt(0).toLowerCase() + name.slice(1);
    return KEYWORDS.has(property) ? `${property}_` : property;
  },
  writer: (primitive: string) => WRITERS[primitive] ?? 'signed',
});

/** The command of the one JVM that compiles and runs the code of every schema. */
async function hostIn(shared: string, libraries: readonly string[]): Promise<string[]> {
  const host = join(shared, 'host');
  const classPath = [host, ...libraries].join(delimiter);
  if (!existsSync(host)) {
    const options = [
      ...JVM_OPTIONS.map((option) => `-J${option}`),
      '-proc:none',
      '-cp',
      classPath,
      '-d',
      host,
    ];
    const { code, stderr } = await runTool([
      'javac',
      ...options,
      ...sourceFiles(templates.path('.'), '.java'),
    ]);
    if (code !== 0)
      throw new InputError(`the glue needs JDK 17 or later, and an Agrona that fits it:\n${stderr}`);
  }
  return [
    'java',
    ...JVM_OPTIONS,
    '-Xms256m',
    OPENS,
    '-cp',
    classPath,
    'conformkit.Host',
    join(shared, 'classes'),
  ];
}

async function startCompiling(unit: Unit, folder: string, host: string[]): Promise<BuildFailure | undefined> {
  const found = findPackage(unit);
  if (typeof found === 'string') return { side: 'glue', text: found };
  const { name, root, files, imports } = found;
  const glue = join(folder, 'ConformkitGlue.java');
  mkdirSync(folder);
  writeFileSync(glue, templates.render('glue.liquid', { ...unit.outline, package: name, imports }));
  const main = name === '' ? 'ConformkitGlue' : `${name}.ConformkitGlue`;
  const request = `compile ${unit.index} ${wordsFor([main, root, glue, ...files])}`;
  const { word, rest } = await programFor(host).ask(request);
  if (word !== 'ok') throw new InputError(`cannot run the glue's JVM: ${rest}`);
  return undefined;
}

async function compiled({ index }: Unit, host: string[]): Promise<BuildFailure | undefined> {
  const { word, rest } = await programFor(host).ask(`compiled ${index}`);
  if (word === 'ok') return undefined;
  if (word === 'missing')
    throw new InputError(`the generated code needs a library: ${rest}; give it with --classpath`);
  return { side: word === 'generated' ? 'generated' : 'glue', text: rest };
}

export const java: Language = {
  name: 'java',
  extension: '.java',
  sbeToolProperties: (packageName) => ({
    'sbe.target.language': 'Java',
    'sbe.target.namespace': packageName,
    'sbe.keyword.append.token': '_',
  }),
  async build(units, { folder, shared, libraries }) {
    const command = await hostIn(shared, withAgrona(libraries, units[0]?.code ?? folder));
    const failures = new Map<number, BuildFailure>();
    for (const unit of units) {
      const failure = await startCompiling(unit, join(folder, String(unit.index)), command);
      if (failure) failures.set(unit.index, failure);
    }
    for (const unit of units) {
      const failure = failures.get(unit.index) ?? (await compiled(unit, command));
      if (failure) failures.set(unit.index, failure);
    }
    return { command, failures };
  },
};
