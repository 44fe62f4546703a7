import type { Message } from '../../reference/model.js';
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
}

/** Collects the findings about one element and those within it. */
export class Place {
  constructor(
    readonly findings: Finding[] = [],
    /** The elements that the new version adds, on which its version number has to rise. */
    readonly additions: string[] = [],
    readonly path: readonly string[] = [],
    readonly message?: Pair<Message>,
  ) {}

  at(name: string, message = this.message): Place {
    return new Place(this.findings, this.additions, [...this.path, name], message);
  }

  breaks(kind: Kind, problem: string, value?: string): void {
    this.findings.push({ severity: 'break', kind, path: this.path, problem, message: this.message, value });
  }

  warns(kind: Kind, problem: string): void {
    this.findings.push({ severity: 'warning', kind, path: this.path, problem });
  }

  isAdded(): void {
    this.additions.push(this.path.join('.'));
  }
}
