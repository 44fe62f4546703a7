import type { FoundPurl } from './found.js';

const PURL_FIELDS = new Set(['purl', 'packageUrl', 'software_packageUrl']);
const KIND_FIELDS = new Set(['referenceType', 'externalIdentifierType']);
const REFERENCE_FIELDS = new Set(['referenceLocator', 'identifier']);

/** Whether an SPDX reference type, as a word or a URI, is that of a PURL. */
export const isPurlKind = (kind: string): boolean => /(?:^|[/#])(?:purl|packageUrl)$/i.test(kind);

/** Whether a JSON key or an XML element plays a part in giving a PURL. */
export const isPurlField = (name: string): boolean =>
  PURL_FIELDS.has(name) || KIND_FIELDS.has(name) || REFERENCE_FIELDS.has(name);

/** The fields of one JSON object or XML element. An SPDX reference may give its kind before or after its value. */
export class Fields {
  #isPurlReference = false;
  readonly #references: FoundPurl[] = [];

  /** Gives the PURLs that are known once this field is. */
  add(name: string, value: FoundPurl): FoundPurl[] {
    if (PURL_FIELDS.has(name)) return [value];
    if (KIND_FIELDS.has(name)) this.#isPurlReference = isPurlKind(value.purl);
    if (REFERENCE_FIELDS.has(name)) this.#references.push(value);
    return this.#isPurlReference ? this.#references.splice(0) : [];
  }
}
