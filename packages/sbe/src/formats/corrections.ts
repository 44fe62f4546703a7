import { hash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { JsonDocument } from '@conformkit/core';

/** How one of the official plans is corrected as it is read. */
export interface Correction {
  /** The hash of the plan's content, ignoring white space. */
  sha256: string;
  /** The real file for each schema name. */
  schemas: Record<string, string>;
  /** The right tag for each wrong one in the injected messages. */
  injectedTags: Record<string, string>;
  evidence: string[];
}

export function correctionFor(plan: JsonDocument): Correction | undefined {
  const errata = JsonDocument.read(fileURLToPath(new URL('../errata.json', import.meta.url)));
  const sha256 = hash('sha256', JSON.stringify(plan.value));
  return (errata.at(['corrections']) as unknown as Correction[]).find(
    (correction) => correction.sha256 === sha256,
  );
}
