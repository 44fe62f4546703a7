import type { Message, Model } from '../../reference/model.js';
import type { Pair } from './pairing.js';

/** The heading of the standard that each kind of finding rests on. */
export const HEADING_OF = {
  'schema-id': 'Message header schema',
  'byte-order': 'Constraints',
  header: 'Constraints',
  version: 'Schema version',
  'template-id': 'Constraints',
  removed: 'Constraints',
  moved: 'Constraints',
  inserted: 'Constraints',
  type: 'Constraints',
  null: 'Constraints',
  constant: 'Constraints',
  code: 'Constraints',
  'character-encoding': 'Constraints',
  range: 'Constraints',
  dimensions: 'Constraints',
  replaced: 'Constraints',
  'block-length': 'Block size',
  'since-version': 'Since version',
  'cannot-skip': 'Number of repeating groups and variable data',
} as const;

export type Kind = keyof typeof HEADING_OF;

/** A difference between two versions of a schema. A warning leaves them compatible. */
export interface Finding {
  severity: 'break' | 'warning';
  kind: Kind;
  /** The names from the message down to the element: the new ones, unless it was removed. Empty for the schema. */
  path: readonly string[];
  problem: string;
  /** The message that holds the element. */
  message?: Pair<Message>;
  /** The valid value or choice concerned, by its old name. */
  value?: string;
  /** The named types that the element has or lies in, the outermost first. */
  types: readonly TypeUse[];
}

/** A named type of the element whose path has `depth` names. */
export interface TypeUse {
  names: Pair<string>;
  depth: number;
}

/** What all places of one comparison share. */
interface Comparison {
  /** Those of the two schemas. */
  versions: Pair<number>;
  findings: Finding[];
  /** The elements that the new version adds, on which its version number has to rise. */
  additions: string[];
}

/** Collects the findings about one element and those within it. */
export class Place {
  private constructor(
    readonly comparison: Comparison,
    private readonly where: Pick<Finding, 'path' | 'message' | 'types'>,
  ) {}

  static root({ older, newer }: Pair<Model>): Place {
    const versions = { older: older.version, newer: newer.version };
    return new Place({ versions, findings: [], additions: [] }, { path: [], types: [] });
  }

  at(name: string, message = this.where.message): Place {
    return new Place(this.comparison, { ...this.where, path: [...this.where.path, name], message });
  }

  /** The same place, for findings about the element's type. */
  inType({ older: { typeName: older }, newer: { typeName: newer } }: Pair<{ typeName?: string }>): Place {
    if (older === undefined || newer === undefined) return this;
    const use = { names: { older, newer }, depth: this.where.path.length };
    return new Place(this.comparison, { ...this.where, types: [...this.where.types, use] });
  }

  breaks(kind: Kind, problem: string, value?: string): void {
    this.comparison.findings.push({ ...this.where, severity: 'break', kind, problem, value });
  }

  warns(kind: Kind, problem: string): void {
    this.comparison.findings.push({ ...this.where, severity: 'warning', kind, problem });
  }

  isAdded(): void {
    this.comparison.additions.push(this.where.path.join('.'));
  }
}
