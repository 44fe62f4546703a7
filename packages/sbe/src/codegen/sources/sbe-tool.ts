import { basename, delimiter } from 'node:path';
import { InputError } from '@conformkit/core';
import { jarsIn } from '../jars.js';
import { JVM_OPTIONS, wordsFor } from '../jvm.js';
import type { Language } from '../language.js';
import { programFor } from '../line-program.js';
import { refusalOf } from '../refusal.js';
import { Templates } from '../templates.js';
import type { Source } from './source.js';

/** sbe-tool, in one JVM for all schemas. */
export function sbeTool(classPath: string, language: Language): Source {
  const libraries = jarsIn(classPath);
  const versions = libraries.map((jar) => /^sbe-(?:tool|all)-(.+)\.jar$/.exec(basename(jar))?.[1]);
  const host = new Templates('sbe-tool').path('Generate.java');
  const command = ['java', ...JVM_OPTIONS, '-cp', libraries.join(delimiter), host];
  return {
    name: `sbe-tool's ${language.name}`,
    version: versions.find(Boolean),
    libraries,
    async codeFor({ schema, out, packageName }) {
      const properties = {
        'sbe.xinclude.aware': 'true',
        'sbe.validation.stop.on.error': 'true',
        ...language.sbeToolProperties(packageName),
        'sbe.output.dir': out,
      };
      const reply = await programFor(command).ask(wordsFor([schema, ...Object.entries(properties).flat()]));
      if (reply.word === 'ended')
        throw new InputError(`cannot run sbe-tool from ${classPath}; it needs a JDK 17: ${reply.rest}`);
      if (reply.word === 'missing')
        throw new InputError(
          `--sbe-tool needs sbe-all, or sbe-tool and Agrona; ${classPath} lacks ${reply.rest}`,
        );
      if (reply.word !== 'ok') throw refusalOf(reply);
      return out;
    },
  };
}
