// One case as one word of a command line: JSON, or `case1:` and the same JSON in Brotli and base64url.
import { InputError } from '../errors.js';
import { JsonDocument } from '../json/document.js';
import { stringifyJson } from '../json/stringify.js';
import { isJsonObject, type JsonObject } from '../json/value.js';
import type { Case, Suite } from '../model/case.js';
import type { Kit } from '../model/kit.js';
import { contentHashOf } from './identity.js';
import { OwnFormatReader } from './own-format.js';

const FLAG = '--case';
const PACKED = 'case1:';
const MAX_READABLE = 400;
const MAX_UNPACKED = 2 ** 26;
/** The best compression is too slow for more text than this. */
const MAX_THOROUGH = 100_000;
/** An id that only repeats a hash of the case. Any other may mean something to the kit. */
const HASHED_ID = /\/[0-9a-f]{16}(?:~\d+)?$/;
const EXAMPLE = '{"op":…,"input":…,"expected":…}';

const zlib = () => process.getBuiltinModule('node:zlib');
const mistake = (problem: string): InputError => new InputError(problem, { file: FLAG });

function packed(json: string): string {
  const { brotliCompressSync, constants } = zlib();
  const params = { [constants.BROTLI_PARAM_QUALITY]: json.length > MAX_THOROUGH ? 5 : 11 };
  return PACKED + brotliCompressSync(json, { params }).toString('base64url');
}

function unpacked(text: string): string {
  if (!/^case\d+:/.test(text)) return text;
  if (!text.startsWith(PACKED))
    throw mistake('a newer version of conformkit wrote this case; upgrade the kit');
  try {
    const bytes = Buffer.from(text.slice(PACKED.length), 'base64url');
    return zlib().brotliDecompressSync(bytes, { maxOutputLength: MAX_UNPACKED }).toString();
  } catch {
    throw mistake('the compressed case is cut short or damaged; copy the whole command again');
  }
}

/** All that decides a case's verdict, in printable ASCII, as `--case` takes it. */
export function inlineTextOf(testCase: Case, platform = process.platform): string {
  const { id, op, input, expected, rejects, mayReject, files, level, tags, specRef } = testCase;
  const json = stringifyJson({
    id: HASHED_ID.test(id) ? undefined : id,
    op,
    input,
    expected,
    rejects,
    mayReject,
    files,
    level: level === 'required' ? undefined : level,
    tags: tags.length > 0 ? tags : undefined,
    specRef,
  });
  // The quotes of JSON do not survive every Windows shell and launcher.
  if (files || json.length > MAX_READABLE || platform === 'win32') return packed(json);
  return json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function fieldsIn(text: string): JsonObject {
  const { value } = new JsonDocument(FLAG, unpacked(text.trim()));
  if (!isJsonObject(value)) throw mistake(`expected one case, such as ${EXAMPLE}`);
  if ('fixtures' in value) throw mistake('"fixtures" needs a case file; put the texts in "files"');
  return value;
}

function caseOf(kit: Kit, fields: JsonObject): Case {
  const cases = [{ id: 'case', description: '', ...fields }];
  const document = new JsonDocument(FLAG, stringifyJson({ formatVersion: 1, kit: kit.name, cases }));
  try {
    return new OwnFormatReader(kit).read(document)[0] as Case;
  } catch (error) {
    throw error instanceof InputError ? mistake(error.problem.replace(/^cases\[0\](?:\.|: )/, '')) : error;
  }
}

/** Reads a case that may lack an expected answer. Throws `InputError`. */
export function inlineInputOf(kit: Kit, text: string): Case {
  const { expected, rejects, mayReject, ...question } = fieldsIn(text);
  const testCase = caseOf(kit, { ...question, rejects: true });
  return { ...testCase, expected, rejects: rejects ? true : undefined, mayReject: mayReject === true };
}

/** A suite of the one case in the text. Throws `InputError`. */
export function inlineSuiteOf(kit: Kit, text: string): Suite {
  const cases = [{ ...caseOf(kit, fieldsIn(text)), suite: 'inline' }];
  return { name: 'inline', version: 'case', sha256: contentHashOf(cases), cases };
}
