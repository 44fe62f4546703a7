import type { Language } from '../language.js';
import type { RecordType } from '../types.js';

export function recordsView(records: readonly RecordType[], language: Language): Record<string, unknown>[] {
  return records.map(({ name, fields }) => ({
    name,
    hasReservedKey: fields.some(({ key, renamed }) => language.set.reserved?.includes(renamed ?? key)),
    fields: fields.map((field) => ({
      key: language.string(field.renamed ?? field.key),
      name: field.renamed ?? language.field(field.key),
      type: language.type(language.fieldType(field)),
      optional: field.optional,
    })),
  }));
}
