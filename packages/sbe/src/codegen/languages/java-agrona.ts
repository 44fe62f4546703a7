import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';
import { InputError, isFolder } from '@conformkit/core';
import { jarsIn } from '../jars.js';
import { sourceFiles } from '../source-files.js';

const CLASS = 'org/agrona/DirectBuffer.class';
const JAR = /^(agrona|sbe-all|aeron-all)(?!.*-(sources|javadoc)\.jar$).*\.jar$/;
const NEAR = ['.', 'lib', 'libs', 'target/dependency'];
const CACHES = ['.m2/repository/org/agrona/agrona', '.gradle/caches/modules-2/files-2.1/org.agrona/agrona'];

/** A jar lists the names of its files as plain text. */
function hasAgrona(entry: string): boolean {
  return isFolder(entry) ? existsSync(join(entry, CLASS)) : readFileSync(entry).includes(CLASS);
}

function* candidates(code: string): Iterable<string> {
  const entries = (process.env.CLASSPATH ?? '').split(delimiter);
  yield* entries.filter((entry) => existsSync(entry.replace(/\*$/, ''))).flatMap(jarsIn);
  const folders = [code, dirname(code), process.cwd()].flatMap((top) => NEAR.map((near) => join(top, near)));
  for (const folder of folders.filter(isFolder)) {
    const jars = readdirSync(folder).filter((name) => JAR.test(name));
    yield* jars.map((name) => join(folder, name));
  }
  const caches = CACHES.map((cache) => join(homedir(), cache)).filter(isFolder);
  const cached = caches
    .flatMap((cache) => sourceFiles(cache, '.jar'))
    .filter((jar) => JAR.test(basename(jar)));
  yield* cached.sort((a, b) => basename(b).localeCompare(basename(a), 'en', { numeric: true }));
}

/** The libraries, and Agrona if they lack it. */
export function withAgrona(libraries: readonly string[], code: string): readonly string[] {
  if (libraries.some(hasAgrona)) return libraries;
  for (const candidate of candidates(code)) if (hasAgrona(candidate)) return [...libraries, candidate];
  throw new InputError(
    'generated Java needs Agrona (org.agrona:agrona), which is not in CLASSPATH, beside the code, or in the caches ' +
      'of Maven and Gradle; give its jar with --classpath',
  );
}
