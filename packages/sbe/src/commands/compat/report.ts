import { type Json, type Rule, stringifyJson } from '@conformkit/core';
import { toJson } from '../../domain/json-values.js';
import type { Value } from '../../reference/model.js';
import { extensionRule } from '../../rules/index.js';
import { compareSchemas } from './compare.js';
import { type Example, Examples } from './example.js';
import { type Finding, HEADING_OF, type Kind } from './finding.js';
import type { Pair } from './pairing.js';
import { type Change, changesOf } from './shared-types.js';
import type { Source } from './source.js';

interface Entry {
  kind: Kind;
  element: string;
  /** If the element is a named type or a member of one: the fields, groups and var-data that the change affects. */
  usedBy?: string[];
  file?: string;
  line?: number;
  problem: string;
  rule: Rule;
  example?: {
    writer: 'old' | 'new';
    message: string;
    hex: string;
    path?: string;
    written?: Json;
    read?: Json;
    error?: string;
  };
}

/** The result, as `--json` prints it. */
export interface Report {
  version: 1;
  compatible: boolean;
  old: { file?: string; version: number };
  new: { file?: string; version: number };
  breaks: Entry[];
  warnings: Entry[];
}

const MAX_SHOWN = 200;
const MAX_USES_SHOWN = 10;

const jsonOf = (value: Value | undefined): Json | undefined =>
  value === undefined ? undefined : toJson(value);

function exampleEntry(example: Example): Entry['example'] {
  const writer = example.writer === 'older' ? 'old' : 'new';
  if ('error' in example) return { ...example, writer };
  return { ...example, writer, written: jsonOf(example.written), read: jsonOf(example.read) };
}

export function reportOf(sources: Pair<Source>): Report {
  const examples = new Examples({ older: sources.older.model, newer: sources.newer.model });
  const changes = changesOf(compareSchemas(sources), sources);
  function exampleOf(findings: Finding[]): Example | undefined {
    for (const finding of findings) {
      const example = examples.of(finding);
      if (example) return example;
    }
    return undefined;
  }
  function entryOf({ findings, type }: Change): Entry {
    const [finding] = findings;
    const { kind, path, problem } = finding;
    const { file, line } = type?.element ?? sources.newer.elementAt(path) ?? oldElement(finding) ?? {};
    const example = exampleOf(findings);
    const rule = extensionRule(HEADING_OF[kind]);
    return {
      kind,
      element: (type?.path ?? path).join('.') || 'messageSchema',
      usedBy: type?.usedBy,
      file,
      line,
      problem,
      rule,
      example: example && exampleEntry(example),
    };
  }
  const oldElement = ({ message, path }: Finding) =>
    message && sources.older.elementAt([message.older.name, ...path.slice(1)]);
  const [breaks = [], warnings = []] = ['break', 'warning'].map((wanted) =>
    changes.filter(({ findings }) => findings[0].severity === wanted).map(entryOf),
  );
  const about = (source: Source) => ({ file: source.elementAt([])?.file, version: source.model.version });
  return {
    version: 1,
    compatible: breaks.length === 0,
    old: about(sources.older),
    new: about(sources.newer),
    breaks,
    warnings,
  };
}

const shortened = (text: string): string =>
  text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN).toWellFormed()}… (--json has it all)` : text;
const valueText = (value: Json | undefined): string =>
  value === undefined ? 'nothing' : shortened(stringifyJson(value));

function exampleLines({
  writer,
  message,
  hex,
  path,
  written,
  read,
  error,
}: NonNullable<Entry['example']>): string[] {
  const reader = writer === 'old' ? 'new' : 'old';
  return [
    `  example  ${message}, written with the ${writer} schema: ${shortened(hex)}`,
    error === undefined
      ? `           ${path}: written as ${valueText(written)}, but the ${reader} schema reads ${valueText(read)}`
      : `           the ${reader} schema refuses it: ${error}`,
  ];
}

function usesText(uses: string[]): string {
  const shown = uses.slice(0, MAX_USES_SHOWN).join(', ');
  const more = uses.length - MAX_USES_SHOWN;
  return more > 0 ? `${shown} and ${more} more (--json has them all)` : shown;
}

function entryLines(label: string, { element, usedBy, file, line, problem, rule, example }: Entry): string[] {
  return [
    `${label}  ${element}: ${problem}`,
    ...(file ? [`  at       ${file}:${line}`] : []),
    ...(usedBy ? [`  used by  ${usesText(usedBy)}`] : []),
    `  rule     ${rule.text}  ${rule.url}`,
    ...(example ? exampleLines(example) : []),
    '',
  ];
}

const counted = ({ length }: Entry[], noun: string): string => `${length} ${noun}${length === 1 ? '' : 's'}`;

export function reportText(report: Report): string {
  const [older, newer] = [report.old, report.new].map(({ file, version }) => `${file} (version ${version})`);
  const verdict = `${newer} is ${report.compatible ? '' : 'not '}a compatible extension of ${older}`;
  return [
    ...report.warnings.flatMap((entry) => entryLines('WARNING', entry)),
    ...report.breaks.flatMap((entry) => entryLines('BREAK', entry)),
    `${verdict}: ${counted(report.breaks, 'break')}, ${counted(report.warnings, 'warning')}\n`,
  ].join('\n');
}
