// The reference behind a make-believe compiler. As a module it has no faults; `compiling` gives it some.
import { readFileSync } from 'node:fs';
import { kit } from '../dist/kit.js';

const reference = await kit.reference();

export function compiling({ compiles = () => true, onPrepare = () => {}, onCase = () => {} } = {}) {
  const built = new Map();
  const operation = (op) => (input) => {
    const text = readFileSync(input.schema, 'utf8');
    if (!built.has(text)) throw new Error('not announced');
    if (!built.get(text)) throw new Error('the code does not compile');
    const output = reference.operations[op](input);
    return onCase(op, text, output) ?? output;
  };
  return {
    describe: () => ({ name: 'compiling', version: '1', prepare: true, typed: true }),
    prepare({ schemas }) {
      const texts = schemas.map((path) => readFileSync(path, 'utf8'));
      onPrepare(texts);
      for (const text of texts) built.set(text, compiles(text));
    },
    encode: operation('encode'),
    decode: operation('decode'),
    respond: operation('respond'),
    isRejection: reference.isRejection,
  };
}

export default compiling();
