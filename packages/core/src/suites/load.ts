import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { validate as validateErrata } from '#schemas/errata';
import { JsonDocument } from '../json/document.js';
import type { Case, Suite, SuiteCase } from '../model/case.js';
import type { Kit } from '../model/kit.js';
import { contentHashOf, fingerprintOf, numberRepeatedIds } from './identity.js';
import { gatherCases, noCasesError } from './read-path.js';
import { withSource } from './source.js';

type Notice = (message: string) => void;

function applyErrata(kit: Kit, cases: readonly (Case & Partial<SuiteCase>)[]): void {
  const file = fileURLToPath(new URL('errata.json', kit.root));
  if (cases.length === 0 || !existsSync(file)) return;
  const document = JsonDocument.read(file);
  const { errata } = document.check(validateErrata);
  const places = new Map(errata.map(({ fingerprint }, index) => [fingerprint, index]));
  for (const testCase of cases) {
    const index = places.get(fingerprintOf(testCase));
    if (index === undefined) continue;
    testCase.erratum = errata[index]?.evidence;
    testCase.disputedAnswers = document.at(['errata', index, 'answers']) as SuiteCase['disputedAnswers'];
  }
}

function loadSuite(kit: Kit, source: string | undefined, notice: Notice): Promise<Suite> {
  return withSource(kit, source, notice, async ({ path, name, version: published, shown }) => {
    const { cases, upstream, versions } = await gatherCases(kit, path, (message) => notice(shown(message)));
    if (cases.length === 0) throw await noCasesError(kit, path);
    const version = published ?? (versions.join('+') || 'unversioned');
    applyErrata(kit, upstream);
    const sha256 = contentHashOf(cases);
    const isModified = source === 'official' && sha256 !== kit.official?.sha256;
    if (isModified) notice(`${path} differs from the official suite at ${version}, which this kit pins`);
    return {
      name,
      version: isModified ? `${version}+modified` : version,
      sha256,
      cases: cases.map((testCase) => Object.assign(testCase, { suite: name })),
    };
  });
}

/** Loads each source in turn, or the kit's own suite if none is given. Ids are unique across the suites. */
export async function loadSuites(kit: Kit, sources: readonly string[], notice: Notice): Promise<Suite[]> {
  const suites: Suite[] = [];
  for (const source of sources.length > 0 ? new Set(sources) : [undefined])
    suites.push(await loadSuite(kit, source, notice));
  numberRepeatedIds(suites.flatMap(({ cases }) => cases));
  return suites;
}
