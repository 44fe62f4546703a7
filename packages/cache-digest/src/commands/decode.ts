import { type CommandCall, type CommandOutcome, InputError, readText } from '@conformkit/core';
import { attempt } from '../domain/attempt.js';
import { fromHex, isHex } from '../domain/hex.js';
import { quote } from '../reference/error.js';
import { explainDigest, explainFrame, explainHeader } from './explain.js';
import { type Form, formOption } from './form.js';

const FORM_NAMES: Record<Form, string> = { hex: 'a digest in hex', header: 'a header', frame: 'a frame' };

const digitsOf = (text: string): string => text.replace(/^0x/, '').replace(/\s/g, '');

/** Base64url can consist of hex digits alone, as the draft's `AfdA` does, but hex does not mix cases. */
function formOf(text: string): Form {
  const digits = digitsOf(text);
  if (/[^0-9a-f]/.test(digits) && /[^0-9A-F]/.test(digits)) return 'header';
  const isFrame =
    /^.{6}0d/i.test(digits) && Number.parseInt(digits.slice(0, 6), 16) === digits.length / 2 - 9;
  return isFrame ? 'frame' : 'hex';
}

function explain(text: string, form: Form): Iterable<string> {
  // Several lines of one header mean what their values do when joined by commas.
  if (form === 'header') return explainHeader(text.replace(/^cache-digest:/gim, '').replace(/[\r\n]+/g, ','));
  const digits = digitsOf(text);
  if (!isHex(digits)) {
    throw new InputError(
      `expected hex digits, two to a byte, found ${quote(text)}; for base64url, use --as header`,
    );
  }
  if (form === 'frame') return explainFrame(fromHex(digits));
  return explainDigest(fromHex(digits));
}

export function decodeCommand({ args, options, notice }: CommandCall): CommandOutcome {
  const { file } = options;
  if (file !== undefined && args.length > 0) throw new InputError('give the text or --file, not both');
  const text = (file === undefined ? args.join(' ') : readText(String(file))).trim();
  if (text === '')
    throw new InputError(
      'nothing to decode; give hex such as 09D650E0, or a header such as "AfdA; complete"',
    );
  const form = formOption(options) ?? formOf(text);
  let output = '';
  const result = attempt(() => {
    for (const line of explain(text, form)) output += `${line}\n`;
  });
  if (!result.ok) notice(`error: ${result.problem} (read as ${FORM_NAMES[form]})`);
  return { output, faulty: !result.ok };
}
